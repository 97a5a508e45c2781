package org.matchfit.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.row;
import static org.matchfit.testing.Fields.rows;

import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.matchfit.store.Digest;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;
import org.matchfit.testing.Twins;

class TraceIT extends ClientCase {

  @Test
  void aSerialLeadsToItsFileRunsPlanApproverAndMates() {
    String serial = ApiClient.unique("C");
    String engine = ApiClient.unique("E");
    Shop shop = Shop.of(serial + "=80.120", Shop.PISTONS);
    shop.run("excluded", Map.of("cylinder", List.of(serial)));
    long run = shop.run();
    long plan = Shop.approved(quality().makePlan(run));
    Map<String, String> parts = Map.of("cylinder", serial, "piston", "P1");
    quality()
        .post(
            "station/builds",
            Map.of("plan", plan, "number", 1, "parts", parts, "productSerial", engine))
        .expect(201);
    shop.revise("cylinder", "bore", serial + "=80.121");

    List<JsonObject> found = auditor().list("parts?serial=" + serial);

    assertThat(found).hasSize(1);
    JsonObject history = found.get(0);
    assertThat(
            row(
                history,
                "part/state",
                "measurements/0/values/bore",
                "measurements/1/values/bore",
                "measurements/1/files/0/name",
                "runs"))
        .isEqualTo("BUILT 80.121 80.120 lot.csv [" + run + "]");
    assertThat(
            row(
                history,
                "plans/0/assembly/plan",
                "plans/0/assembly/assembly/parts/piston",
                "plans/0/signatures/2/username"))
        .isEqualTo(plan + " P1 " + supervisor().read("users/me").getString("username"));
    assertThat(auditor().read("parts/" + shop.part("cylinder", serial).get("id")))
        .isEqualTo(history);
    assertThat(each(auditor().list("parts?serial=" + engine), "part/serial"))
        .containsExactly(serial, "P1");
    assertThat(auditor().list("parts?serial=" + ApiClient.unique("none"))).isEmpty();
  }

  @Test
  void theEvidenceHoldsTheOriginalsAndChecksItself() throws IOException {
    String original = "serial;bore\r\nC1;80,120\r\n";
    long cylinders = quality().uploadLot("../缸体.csv", original);
    Shop shop = Shop.of(Shop.LIMITS, cylinders, Shop.lot("skirt", Shop.PISTONS));
    long plan =
        Shop.approved(
            shop.plan("solver", "nsga2", "seed", 7, "parameters", Map.of("generations", 5)));

    shop.change("piston", "P1", "hold").expect(200);

    Map<String, String> files = unzip(auditor().get("plans/" + plan + "/evidence.zip").expect(200));

    assertThat(files).containsEntry("lots/" + cylinders + "/1-.._缸体.csv", original);
    assertThat(files.get("assemblies.csv"))
        .isEqualTo(auditor().get("plans/" + plan + "/assemblies.csv").text());
    assertThat(row(Reply.parse(files.get("run.json")), "solver", "seed", "parameters/generations"))
        .isEqualTo("nsga2 7 5");
    assertThat(row(Reply.parse(files.get("plan.json")), "status", "signatures/2/meaning"))
        .isEqualTo("APPROVED APPROVED");
    assertThat(files.get("events.json"))
        .containsSubsequence(
            "LOT_UPLOADED", "SPEC_CREATED", "RUN_FINISHED", "PLAN_APPROVED", "PART_HELD");
    assertThat(
            quality().post("specs", files.get("specification.json")).expect(201).json().get("fits"))
        .isEqualTo(quality().read("specs/" + shop.spec()).get("fits"));
    assertThat(files.remove("SHA256SUMS").lines())
        .containsExactlyElementsOf(
            files.keySet().stream().map(name -> sha256(files.get(name)) + "  " + name).toList());
  }

  @Test
  void theEvidenceNamesPinnedAndExcludedPartsByTheirPlaceInTheLot() throws IOException {
    Shop shop = Shop.ofThreePairs();
    long plan =
        shop.plan(
            "pinned",
            List.of(Map.of("cylinder", "C2", "piston", "P2")),
            "excluded",
            Map.of("piston", List.of("P3")));

    String run =
        unzip(auditor().get("plans/" + plan + "/evidence.zip").expect(200)).get("run.json");

    assertThat(
            row(
                Reply.parse(run),
                "pinned/0/0/partNumber",
                "excluded/0/lot",
                "excluded/0/partNumber"))
        .isEqualTo("2 " + shop.lot("piston") + " 3");
  }

  @Test
  void anEnginesHistoryAndEvidenceHaveItsPositionsGradesAndLabels() throws IOException {
    Twins twins = Twins.upload("10", "10");
    String engine = ApiClient.unique("E");
    long shims = twins.shop().lot("shim");
    long plan = twins.approvedPlan();
    twins.build(plan, 3, "productSerial", engine).expect(201);
    twins.shop().change("shim", "thin", "hold").expect(200);

    assertThat(
            rows(
                auditor().list("parts?serial=" + twins.p() + 6),
                "plans/0/places/0/component",
                "plans/0/places/0/position",
                "plans/0/assembly/build/productSerial",
                "measurements/0/labels/batch"))
        .containsExactly("piston 2 " + engine + " A");
    List<JsonObject> whole = auditor().list("parts?serial=" + engine);
    assertThat(each(whole, "part/serial"))
        .containsExactly(twins.b() + 3, twins.p() + 5, twins.p() + 6, "thick");
    assertThat(row(whole.get(3), "graded", "plans/0/places/1/position")).isEqualTo("true 2");

    Map<String, String> files = unzip(auditor().get("plans/" + plan + "/evidence.zip").expect(200));

    assertThat(files.get("pieces.csv").lines())
        .hasSize(16)
        .contains("3,shim,2,,thick," + shims)
        .anyMatch(line -> line.startsWith("3,piston,2," + twins.p() + "6,,"));
    assertThat(files.get("grades.csv").lines()).contains(shims + ",thick,4,0,2,2");
    assertThat(files.get("lots/" + shims + "/movements.csv"))
        .contains("thick,USE,-2,-2,8,2," + plan + ",3,");
    assertThat(files.get("lots/" + twins.shop().lot("piston") + "/labels.csv"))
        .contains(twins.p() + "3,B");
    assertThat(files.get("events.json"))
        .containsSubsequence("STOCK_RESERVED", "STOCK_USED", "PART_HELD");
  }

  @Test
  void aLotThatServesTwoComponentsCountsOnce() throws IOException {
    String upper = ApiClient.unique("upper");
    long shells = EngineShop.lot("shells.csv", "grade,wall (mm),quantity\nred,2.0,7\nblue,2.5,2\n");
    String specification =
        """
        {"name": "shells", "components": ["%1$s", "lower"], "quantities": {"lower": 2}, "fits": [
          {"name": "walls", "lower": 3.9, "upper": 4.1, "terms": [
            {"component": "%1$s", "characteristic": "wall", "factor": 1},
            {"component": "lower", "characteristic": "wall", "factor": 1}]}]}"""
            .formatted(upper);
    Shop shop = EngineShop.of(specification, Map.of(upper, shells, "lower", shells));
    long plan = Shop.approved(shop.plan("parameters", Map.of("generations", 5)));

    Map<String, String> files = unzip(auditor().get("plans/" + plan + "/evidence.zip").expect(200));

    JsonObject run = Reply.parse(files.get("run.json"));
    assertThat(run.getJsonArray("lots")).hasSize(1);
    assertThat(row(run, "lots/0/components/1/component", "lots/0/supplies/red/free"))
        .isEqualTo("lower 7");
    assertThat(files.get("events.json")).containsOnlyOnce("LOT_UPLOADED");
    assertThat(auditor().read("parts/" + shop.part("lower", "red").get("id")).getJsonArray("runs"))
        .hasSize(1);
    assertThat(rows(auditor().list("overview/stock"), "component", "lots", "available"))
        .filteredOn(line -> line.contains(upper))
        .containsExactly("lower + " + upper + " 1 3");
    assertThat(rows(auditor().list("overview/yield"), "plan", "assemblies", "possible"))
        .contains(plan + " 2 3");

    List.of("red", "blue").forEach(grade -> shop.change("lower", grade, "hold").expect(200));
    assertThat(rows(auditor().list("overview/stock"), "component", "lots", "available"))
        .contains("lower + " + upper + " 1 0");
  }

  private static String sha256(String text) {
    return HexFormat.of().formatHex(Digest.sha256().digest(text.getBytes(UTF_8)));
  }

  private static Map<String, String> unzip(Reply reply) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(reply.bytes()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return files;
  }
}
