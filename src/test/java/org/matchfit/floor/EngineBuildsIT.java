package org.matchfit.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.rows;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.EngineShop;
import org.matchfit.testing.Race;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;
import org.matchfit.testing.Twins;

class EngineBuildsIT extends ClientCase {

  @Test
  void anEngineIsFoundByAnySerialOrItsCodeAndBuiltOnceWithItsGrades() {
    Twins twins = Twins.upload("10", "10");
    String p = twins.p();
    long plan = twins.approvedPlan();

    JsonObject kit = scan(p + 4).items().get(0);
    assertThat(rows(pieces(kit), "component", "position", "serial", "graded"))
        .containsExactly(
            "block 1 " + twins.b() + "2 false",
            "piston 1 " + p + "3 false",
            "piston 2 " + p + "4 false",
            "shim 1 thin true",
            "shim 2 thick true");
    assertThat(scan(kit.getString("code")).items()).containsExactly(kit);
    assertThat(scan(kit.getString("code") + "&plan=" + (plan + 1)).problem(409))
        .contains("takes only plan");
    scan("PLAN-" + plan + "-4").problem(404);
    assertThat(scan("p" + p.substring(1).toUpperCase(Locale.ROOT) + 4).problem(404))
        .contains("differs from “" + p + "4” only in capitals", "Caps Lock");
    assertThat(scan("thin").problem(409)).contains("is a grade", "build sheet");

    List<Reply> replies = Race.of(3, any -> twins.build(plan, 3));

    assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(201, 409, 409);
    assertThat(shims(twins)).containsExactly("thin 10 2 0", "thick 8 2 2");
    assertThat(twins.shop().part("piston", p + 6).getString("state")).isEqualTo("BUILT");
    JsonObject build = quality().list("plans/" + plan + "/builds").get(0);
    assertThat(build.getJsonArray("warnings")).isEmpty();
    assertThat(each(auditor().list("audit?subject=build/" + build.get("id")), "detail").get(0))
        .contains("piston 2: " + p + 6, "shim 1: thick, shim 2: thick");
  }

  @Test
  void aWrongOrderOrCountIsRefusedAndRecordedAndUsesNothing() {
    Twins twins = Twins.upload("10", "10");
    String p = twins.p();
    long plan = twins.approvedPlan();
    long pistons = twins.shop().lot("piston");

    assertThat(buildWith(twins, plan, "piston", List.of(p + 2, p + 1)).problem(409))
        .contains("Wrong position", p + "2” belongs at piston 2");
    assertThat(buildWith(twins, plan, "shim", List.of("thick", "thin")).problem(409))
        .contains("Wrong grade", "belongs at shim 2");
    assertThat(buildWith(twins, plan, "piston", List.of(p + 1, p + 4)).problem(409))
        .contains("Wrong part", "Its piston 2 is");
    assertThat(buildWith(twins, plan, "piston", p + 1).problem(422))
        .contains("2 positions", "1 serial was");
    assertThat(twins.build(plan, 1, "lots", Map.of("piston", pistons)).problem(422))
        .contains("1 lot was");
    assertThat(
            twins
                .build(
                    plan, 1, "lots", Map.of("piston", List.of(pistons, twins.shop().lot("shim"))))
                .problem(409))
        .contains("piston 2", "not another part");
    assertThat(twins.build(plan, 1, "productSerial", "thick").problem(422)).contains("a grade");
    assertThat(twins.build(plan, 1, "productSerial", "PLAN-1-2").problem(422)).contains("sheet");
    assertThat(twins.build(plan, 3, "productSerial", "thin").problem(422))
        .contains("“thin” is the name of a grade");
    assertThat(buildWith(twins, plan, "shim", List.of("THIN", "thick")).problem(409))
        .contains("differs from “thin” only in capitals");

    assertThat(supervisor().list("station/stops?plan=" + plan)).hasSize(10);
    assertThat(shims(twins)).containsExactly("thin 10 2 0", "thick 10 4 0");
    JsonObject line = quality().list("plans/" + plan + "/assemblies").get(0);
    quality()
        .post(
            "station/builds",
            "{\"plan\": %s, \"number\": 1, \"parts\": %s, \"lots\": %s}"
                .formatted(plan, line.get("parts"), line.get("lots")))
        .expect(201);
  }

  @Test
  void aHeldOrRemeasuredGradeOrAChangedLabelStopsJustTheEnginesThatHaveIt() {
    Twins twins = Twins.upload("10", "10");
    Shop shop = twins.shop();
    long plan = twins.approvedPlan();

    shop.change("shim", "thick", "hold").expect(200);
    assertThat(twins.build(plan, 3).problem(409)).containsOnlyOnce("Do not use the grade “thick”");
    shop.change("shim", "thick", "release").expect(200);
    revise(shop.lot("piston"), twins.pistons().replace("410.5,B", "410.5,C"), "false");
    assertThat(twins.build(plan, 2).problem(409)).contains(twins.p() + 4, "no longer");
    revise(shop.lot("shim"), EngineShop.shims("10", "12").replace("2.81", "2.82"), "true");
    assertThat(twins.build(plan, 1).problem(409)).contains("“thin”", "no longer");

    shop.change("block", twins.b() + 1, "scrap").expect(200);
    assertThat(twins.build(plan, 1).problem(409))
        .contains("Assembly 1 of plan " + plan + " needs a part that is scrapped");

    twins.build(plan, 3).expect(201);
  }

  @Test
  void aShortStocktakeStopsTheBuildAndPiecesNotYetReceivedAreAWarning() {
    Twins twins = Twins.upload("", "10");
    long plan = twins.approvedPlan();
    revise(twins.shop().lot("shim"), EngineShop.shims("", "1"), "true");

    assertThat(twins.build(plan, 3).problem(409)).contains("thick");
    assertThat(twins.build(plan, 1).expect(201).texts("warnings"))
        .singleElement()
        .asString()
        .contains("thin");
  }

  private static Reply buildWith(Twins twins, long plan, String component, Object serials) {
    Map<String, Object> parts = twins.parts(1);
    parts.put(component, serials);
    return twins.build(plan, 1, "parts", parts);
  }

  private static void revise(long lot, String csv, String graded) {
    quality()
        .uploadLot("again.csv", csv, "graded", graded, "replaces", "" + lot, "reason", "Checked");
  }

  private static List<String> shims(Twins twins) {
    List<JsonObject> grades = quality().list("lots/" + twins.shop().lot("shim") + "/grades");
    return rows(grades, "name", "onHand", "reserved", "used");
  }

  private static List<JsonObject> pieces(JsonObject kit) {
    return kit.getJsonArray("pieces").getValuesAs(JsonObject.class);
  }

  private static Reply scan(String serial) {
    return quality().get("station/scan?serial=" + serial);
  }
}
