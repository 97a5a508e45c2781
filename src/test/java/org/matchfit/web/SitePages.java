package org.matchfit.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ServerCase;

/** Every page, with the roles that may open it, on records whose names try to be markup. */
final class SitePages {

  static final String MARKUP = "</script><img src=x onerror=window.ran=1>]]>#{7*7}'\"&amp;";
  static final Set<String> ALL_ROLES = Set.of("quality", "supervisor", "auditor", "admin");

  /** A page and an address that shows it. */
  record Page(String name, String query, Set<String> roles) {
    String address() {
      return "/" + name + query;
    }
  }

  private SitePages() {}

  static Set<String> inTheSource() throws IOException {
    Path webapp = Path.of("src/main/webapp");
    try (Stream<Path> files = Files.walk(webapp)) {
      return files
          .map(file -> webapp.relativize(file).toString())
          .filter(name -> name.endsWith(".xhtml") && !name.startsWith("WEB-INF"))
          .map(name -> name.substring(0, name.length() - ".xhtml".length()))
          .collect(Collectors.toSet());
    }
  }

  /** All but the sign-in page, which needs no role. */
  static List<Page> withRecords() {
    ApiClient quality = ServerCase.quality();
    String serial = MARKUP + ApiClient.unique("");
    long cylinders = lot(quality, List.of(serial, "=1+1", "C3"), "84.000", "84.004", "84.100");
    long pistons = lot(quality, List.of("@P1", "P2", "P3"), "83.881", "83.887", "83.700");
    Map<String, Object> fit =
        Map.of(
            "name", MARKUP,
            "terms", List.of(term(MARKUP, 1), term("piston", -1)),
            "lower", 0.11,
            "upper", 0.13,
            "guardBand", 0.001);
    long spec =
        quality.postSpec(
            Map.of("name", MARKUP, "components", List.of(MARKUP, "piston"), "fits", List.of(fit)));
    Map<String, Object> inputs =
        Map.of("spec", spec, "lots", Map.of(MARKUP, cylinders, "piston", pistons));
    long run = quality.run(inputs);
    long study = quality.post("studies", inputs).expect(201).id();
    quality.awaitEnd("studies/" + study);
    long plan = quality.submit(quality.makePlan(run));
    quality.submit(quality.makePlan(run));
    ServerCase.supervisor()
        .post(
            "plans/" + plan + "/approve", Map.of("password", ApiClient.PASSWORD, "comment", MARKUP))
        .expect(200);

    quality.get("station/scan?plan=" + plan + "&serial=" + ApiClient.encode(MARKUP)).problem(404);
    long bin =
        quality.uploadLot(
            MARKUP + ".csv",
            "grade,wall (mm),quantity\n" + quoted("G" + MARKUP) + ",2.0,5\n",
            "graded",
            "true");
    Set<String> makers = Set.of("quality");
    Set<String> admins = Set.of("admin");
    return List.of(
        new Page("index", "", ALL_ROLES),
        new Page("account", "", ALL_ROLES),
        new Page("password", "", ALL_ROLES),
        new Page("problem", "", ALL_ROLES),
        new Page("search", "?serial=" + ApiClient.encode(serial), ALL_ROLES),
        new Page("lots", "", ALL_ROLES),
        new Page("lot", "?id=" + cylinders, ALL_ROLES),
        new Page("grades", "?id=" + bin, ALL_ROLES),
        new Page("upload", "?replaces=" + cylinders, makers),
        new Page("specs", "", ALL_ROLES),
        new Page("spec", "?id=" + spec, ALL_ROLES),
        new Page("new-spec", "?copy=" + spec, makers),
        new Page("runs", "", ALL_ROLES),
        new Page("run", "?id=" + run, ALL_ROLES),
        new Page("new-run", "?plan=" + plan + "&pins=1", makers),
        new Page("plans", "", ALL_ROLES),
        new Page("plan", "?id=" + plan, ALL_ROLES),
        new Page("assembly", "?plan=" + plan + "&number=1", ALL_ROLES),
        new Page("inbox", "", Set.of("supervisor")),
        new Page("station", "", Set.of("quality", "supervisor")),
        new Page("stops", "?plan=" + plan, Set.of("supervisor", "auditor", "admin")),
        new Page("studies", "", ALL_ROLES),
        new Page("study", "?id=" + study, ALL_ROLES),
        new Page("new-study", "?spec=" + spec, makers),
        new Page("audit", "", Set.of("supervisor", "auditor", "admin")),
        new Page("users", "", admins),
        new Page("backups", "", admins));
  }

  private static Map<String, Object> term(String component, int factor) {
    return Map.of("component", component, "characteristic", MARKUP, "factor", factor);
  }

  private static long lot(ApiClient quality, List<String> serials, String... sizes) {
    StringBuilder csv = new StringBuilder("serial," + quoted(MARKUP) + "\n");
    for (int i = 0; i < sizes.length; i++) {
      csv.append(quoted(serials.get(i))).append(',').append(sizes[i]).append('\n');
    }
    return quality.uploadLot(MARKUP + ".csv", csv.toString());
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }
}
