package org.matchfit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.each;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

/** Paging, sorting and filtering, which the database does. */
class ListIT extends ClientCase {

  @Test
  void pagesCoverALongListInFileOrder() {
    List<String> serials = IntStream.range(0, 10_050).mapToObj(i -> "S" + (20_000 - i)).toList();
    String parts = serials.stream().map(s -> s + "=80.1").collect(Collectors.joining(" "));
    String list = "lots/" + Shop.lot("bore", parts) + "/parts";

    assertThat(each(quality().list(list), "serial")).isEqualTo(serials.subList(0, 10_000));
    assertThat(each(quality().list(list + "?offset=10000"), "serial"))
        .isEqualTo(serials.subList(10_000, 10_050));
    assertThat(quality().get(list).items()).hasSize(1000);
    for (String empty : List.of("?limit=0", "?offset=10050", "?offset=99999999999")) {
      Reply page = quality().get(list + empty).expect(200);
      assertThat(page.items()).isEmpty();
      assertThat(page.json().getInt("total")).isEqualTo(10_050);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lots?limit=10001",
        "lots?limit=-1",
        "lots?offset=x",
        "lots?limit=1&limit=2",
        "lots?sort=colour",
        "lots?from=yesterday",
        "lots?to=%2B999999999-12-31",
        "plans?status=LOST",
        "plans?run=x",
        "plans?flagged=yes",
        "lots?current=false",
        "runs?solver=magic",
        "plans?stauts=DRAFT",
        "overview/stock?sort=lots"
      })
  void aBadParameterIsRefusedRatherThanPassedOver(String path) {
    quality().get(path).problem(422);
  }

  @Test
  void searchTakesWildcardsAsPlainText() {
    String stem = ApiClient.unique("Größe");
    for (String end : List.of("100%", "100x", "a_b", "a!b", "a\\b")) {
      Shop.lot("bore", "C1=80.1", "name", stem + end);
    }

    for (String end : List.of("100%", "a_b", "a!b", "a\\b")) {
      String search = ApiClient.encode(stem.replace("Grö", "gRÖ") + end);
      assertThat(each(quality().list("lots?search=" + search), "name")).containsExactly(stem + end);
    }
    Reply page = quality().get("lots?offset=1&limit=2&search=" + ApiClient.encode(stem));
    assertThat(each(page.items(), "name")).containsExactly(stem + "a!b", stem + "a_b");
    assertThat(page.json().getInt("total")).isEqualTo(5);
    assertThat(quality().list("lots?search=a%00'b")).isEmpty();
  }

  @Test
  void filtersNarrowRunsAndPlans() {
    Shop shop = Shop.ofThreePairs();
    long run = shop.run();
    long draft = quality().makePlan(run, 2);
    long submitted = quality().submit(quality().makePlan(run, 3));
    String plans = "plans?run=" + run;
    LocalDate today = LocalDate.now(ZoneId.systemDefault());

    assertThat(ids("runs?status=done&solver=exact&spec=" + shop.spec())).containsExactly(run);
    assertThat(ids("runs?status=FAILED&spec=" + shop.spec())).isEmpty();
    assertThat(ids(plans)).containsExactly(submitted, draft);
    assertThat(ids(plans + "&sort=assemblies")).containsExactly(draft, submitted);
    assertThat(ids(plans + "&status=SUBMITTED")).containsExactly(submitted);
    assertThat(ids(plans + "&search=clearance&from=" + today.minusDays(1) + "&to=" + today))
        .hasSize(2);
    assertThat(ids(plans + "&from=" + today.plusDays(1))).isEmpty();
  }

  @Test
  void numbersSortAsNumbers() {
    Shop shop = Shop.of("C1=100.125 C2=9.120 C3=20.111", "P1=100.000 P2=9.000 P3=20.000");
    String parts = "lots/" + shop.lot("cylinder") + "/parts?sort=-values.bore";
    String lines = "plans/" + shop.plan() + "/assemblies?sort=fits.clearance";

    assertThat(each(quality().list(parts), "serial")).containsExactly("C1", "C3", "C2");
    assertThat(each(quality().list(lines), "parts/piston")).containsExactly("P3", "P2", "P1");
    assertThat(each(quality().list(lines + "&search=p2"), "parts/cylinder")).containsExactly("C2");
  }

  /** The refusal of an unknown order lists the known ones, so a new one is tried too. */
  @Test
  void everyOrderOfEveryListWorks() {
    Shop shop = Shop.of(Shop.CYLINDERS + " C4=81.000", Shop.PISTONS);
    String plan = "plans/" + shop.plan();
    for (String list :
        List.of(
            "lots",
            "specs",
            "runs",
            "plans",
            "studies",
            "audit",
            "users",
            "tokens",
            "lots/" + shop.lot("piston") + "/parts",
            plan + "/assemblies",
            plan + "/leftovers",
            plan + "/builds")) {
      String refusal = admin().get(list + "?sort=x").problem(422);
      String search = list + (list.equals("tokens") ? "?" : "?search=c&");
      int total = admin().read(search + "limit=0").getInt("total");
      for (String field : refusal.replaceAll(".*from: |\\.$", "").split(", ", -1)) {
        JsonObject page = admin().read(search + "limit=1&sort=-" + field);
        assertThat(page.getJsonArray("items"))
            .as(list + " by " + field)
            .hasSize(Math.min(total, 1));
      }
    }
  }

  private static List<Long> ids(String path) {
    return each(quality().list(path), "id").stream().map(Long::valueOf).toList();
  }
}
