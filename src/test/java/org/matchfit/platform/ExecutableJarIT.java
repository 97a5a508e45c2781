package org.matchfit.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.ApiClient.PASSWORD;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.PageClient;
import org.matchfit.testing.ShimBin;

/** The life of one installation. It is a single story because each start takes many seconds. */
@DisabledIfEnvironmentVariable(named = "MATCHFIT_TEST_DB_URL", matches = ".+")
class ExecutableJarIT {

  private static final Pattern SHOWN_PASSWORD = Pattern.compile("shown only now: (\\S+)");
  private static final int TERMINATED = 143;

  @TempDir private Path folder;
  @TempDir private Path otherMachine;

  private Server server;
  private String adminPassword;
  private Map<String, Object> request;
  private long plan;
  private long shims;
  private long shimmingPlan;
  private List<JsonObject> assemblies;

  @Test
  void isInstalledKilledStoppedAndRestored() throws Exception {
    Files.copy(Server.JAR, folder.resolve(Server.JAR.getFileName()));
    try (Server installed = new Server(folder).quick().set("ADMIN_PASSWORD", "").start()) {
      server = installed;
      hasOnlyAnAdminWithAGeneratedPassword();
      doesTheJob();
      usesGradedStock();
      Path backup = backsUp();
      List<Long> runs = isKilledWhileItWorks();
      startsAgainOnAnotherAddress();
      takesUpItsRuns(runs.get(0), runs.get(1), runs.get(2));
      stopsCleanly();
      isRestoredWithANewAdminPassword(backup);
    }
  }

  private void hasOnlyAnAdminWithAGeneratedPassword() throws IOException {
    assertThat(server.output())
        .containsOnlyOnce(Server.READY + server.address())
        .doesNotContain("WARNING", "SEVERE", "SLF4J");
    assertThat(shownPasswords()).hasSize(1);
    adminPassword = shownPasswords().get(0);
    ApiClient.of(server.address()).get("/health/ready").expect(200);
    assertThat(admin().list("users")).map(u -> u.getString("username")).containsExactly("admin");
    assertThat(admin().list("lots")).isEmpty();
    listensOnlyAtItsAddress();
  }

  private void isSentToChangeThePassword() {
    PageClient admin = new PageClient(server.address()).signedIn("admin", adminPassword);
    assertThat(admin.get("/users").headers().firstValue("Location"))
        .hasValue("/password?next=%2Fusers");
  }

  private void doesTheJob() {
    ApiClient quality = server.as("quality");
    request = Shop.stock(quality, Shop.open(admin()), 151, 1);
    plan = quality.submit(quality.makePlan(quality.run(request), 100));
    server.as("supervisor").approve(plan, PASSWORD);
    assemblies = quality.list("plans/" + plan + "/assemblies");
    assertThat(assemblies).hasSize(100);
    assertThat(quality.get("plans/" + plan + "/plan.pdf").expect(200).text()).startsWith("%PDF");
    assertThat(server.output()).doesNotContain("SEVERE", "SLF4J");
  }

  private void usesGradedStock() {
    ShimBin bin = ShimBin.of(server.as("quality"), "5", "");
    shims = bin.id();
    shimmingPlan = server.as("supervisor").approve(bin.plan(2), PASSWORD);
    bin.build(shimmingPlan, 1).expect(201);
  }

  private Path backsUp() throws IOException {
    server.as("quality").post("backups").problem(403);
    String name = admin().post("backups").expect(201).json().getString("name");
    assertThat(admin().list("backups")).map(b -> b.getString("name")).containsExactly(name);
    admin().get("backups/matchfit.mv.db").problem(404);
    byte[] downloaded = admin().get("backups/" + name).expect(200).bytes();
    assertThat(server.data().resolve("backups").resolve(name)).hasBinaryContent(downloaded);
    assertThat(Shop.count(admin(), "audit?action=BACKUP_MADE&user=admin")).isOne();
    assertThat(Shop.count(admin(), "audit?action=BACKUP_DOWNLOADED&user=admin")).isOne();
    return Files.write(otherMachine.resolve(name), downloaded);
  }

  private List<Long> isKilledWhileItWorks() throws SQLException {
    ApiClient quality = server.as("quality");
    long interrupted = quality.startRun(Shop.lasting(5, request));
    long oftenInterrupted = quality.startRun(Shop.lasting(600, request));
    Shop.awaitRunning(quality, oftenInterrupted);
    long broken = quality.startRun(request);
    quality.uploadLot("last.csv", Shop.pistons(20, 2));
    Shop.awaitRunning(quality, interrupted);
    server.kill();

    // In place of two more kills, and of a fault in the program.
    Databases.execute(server.data(), "UPDATE run SET attempts = 3 WHERE id = " + oftenInterrupted);
    Databases.execute(
        server.data(),
        "UPDATE selection SET pinned = 'x' WHERE id = (SELECT selection_id FROM run WHERE id = %d)"
            .formatted(broken));
    return List.of(interrupted, oftenInterrupted, broken);
  }

  private void startsAgainOnAnotherAddress() throws IOException {
    Path runtime = server.data().resolve("runtime");
    List<Path> leftByTheKill = Folders.in(runtime);
    assertThat(leftByTheKill).hasSize(1);
    // Only Linux has more than one loopback address from the start.
    server.set("BIND", Sockets.canBeListed() ? "127.0.0.2" : "127.0.0.1").start();
    assertThat(server.output()).contains(Server.READY + server.address());
    assertThat(shownPasswords()).isEmpty();
    isSentToChangeThePassword();
    assertThat(Folders.in(runtime)).hasSize(1).doesNotContainAnyElementsOf(leftByTheKill);
    listensOnlyAtItsAddress();
    assertThat(admin().list("lots").get(0).getString("name")).isEqualTo("last");
    hasTheApprovedPlan(admin());
  }

  private void takesUpItsRuns(long interrupted, long oftenInterrupted, long broken) {
    assertThat(admin().awaitEnd("runs/" + interrupted).getString("status")).isEqualTo("DONE");
    assertThat(failure(oftenInterrupted)).contains("3 times", "The server stopped while it ran");
    assertThat(failure(broken)).contains("3 times", "internal fault");
  }

  private void stopsCleanly() throws SQLException {
    long run = server.as("quality").startRun(Shop.lasting(600, request));
    Shop.awaitRunning(admin(), run);
    int before = server.output().length();
    assertThat(server.stop()).isEqualTo(TERMINATED);
    assertThat(server.output().substring(before)).doesNotContain("Exception", "SEVERE");
    assertThat(Databases.rows(Databases.embedded(server.data()), "run WHERE id = " + run))
        .singleElement()
        .satisfies(row -> assertThat(row).containsEntry("status", "QUEUED"))
        .satisfies(row -> assertThat(row).containsEntry("attempts", "0"));
  }

  private void isRestoredWithANewAdminPassword(Path backup) throws IOException {
    try (Server restored =
        new Server(otherMachine).quick().set("RESTORE", backup).set("RESET_ADMIN", "admin")) {
      server = restored.start();
      admin().get("users").problem(401);
      adminPassword = shownPasswords().get(0);
      isSentToChangeThePassword();
      hasTheApprovedPlan(admin());
      assertThat(admin().list("audit").subList(0, 2))
          .map(event -> event.getString("action"))
          .containsExactly("PASSWORD_RESET", "BACKUP_RESTORED");
      assertThat(server.as("quality").uploadLot("next.csv", Shop.pistons(20, 3))).isEqualTo(5);
      goesOnWithItsGradedStock();
    }
  }

  private void goesOnWithItsGradedStock() {
    ShimBin bin = new ShimBin(server.as("quality"), shims);
    assertThat(bin.quantities()).containsExactly("thin 4 1 1 3 0", "thick 0 1 1 0 1");
    bin.build(shimmingPlan, 2).expect(201);
    assertThat(bin.movements("thin"))
        .containsExactly("OPENING 5 0", "RESERVATION 0 2", "USE -1 -1", "USE -1 -1");
  }

  private void hasTheApprovedPlan(ApiClient user) {
    assertThat(user.read("plans/" + plan).getString("status")).isEqualTo("APPROVED");
    assertThat(user.list("plans/" + plan + "/assemblies")).isEqualTo(assemblies);
    Shop.assertIntact(user);
  }

  private void listensOnlyAtItsAddress() throws IOException {
    if (Sockets.canBeListed()) {
      assertThat(Sockets.listening(server.pid())).containsExactly(server.address().getAuthority());
    }
  }

  private String failure(long run) {
    JsonObject ended = admin().awaitEnd("runs/" + run);
    assertThat(ended.getString("status")).isEqualTo("FAILED");
    return ended.getString("error");
  }

  private ApiClient admin() {
    return server.as("admin", adminPassword);
  }

  private List<String> shownPasswords() {
    return SHOWN_PASSWORD.matcher(server.output()).results().map(found -> found.group(1)).toList();
  }
}
