package org.matchfit.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.decimal;
import static org.matchfit.testing.Fields.rows;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Shop;

/** How a lot's columns become the specification's sizes. */
class UnitsAndColumnsIT extends ClientCase {

  /** C1 lies exactly on the upper limit, and C2 one last digit past it. */
  @ParameterizedTest
  @CsvSource({
    "bore (mm),   C1=76.330 C2=76.331,   skirt (inch), 3.0000, mm,   0.110, 0.130",
    "bore (µm),   C1=76330 C2=76331,     skirt (cm),   7.62,   mm,   0.110, 0.130",
    "bore (cm),   C1=7.6330 C2=7.6331,   skirt (mm),   76.2,   µm,   110,   130",
    "bore (mm),   C1=76.327 C2=76.328,   skirt (in),   3.0,    inch, 0.004, 0.005",
    "bore,        C1=3.0050 C2=3.0051,   skirt (mm),   76.2,   inch, 0.004, 0.005",
    "bore,        C1=76330 C2=76331,     skirt,        76200,  um,   110,   130"
  })
  void unitsConvertExactly(
      String bore,
      String cylinders,
      String skirt,
      String size,
      String unit,
      String lower,
      String upper) {
    String limits = "\"unit\": \"%s\", \"lower\": %s, \"upper\": %s".formatted(unit, lower, upper);
    Shop shop =
        Shop.of(limits, Shop.lot(bore, cylinders), Shop.lot(skirt, "P1=" + size + " P2=" + size));

    List<JsonObject> lines = quality().list("plans/" + shop.plan() + "/assemblies");

    assertThat(rows(lines, "parts/cylinder", "loss")).containsExactly("C1 1.0");
    assertThat(decimal(lines.get(0), "fits/clearance")).isEqualByComparingTo(upper);
  }

  @Test
  void aColumnThatIsNoLengthIsRefused() {
    long forces = Shop.lot("bore", Shop.CYLINDERS, "unit.bore", "N");

    assertThat(
            Shop.of(Shop.LIMITS, forces, Shop.lot("skirt", Shop.PISTONS)).tryToRun().problem(422))
        .contains("“N”", "not a length");
  }

  @Test
  void columnsAreMappedByComponentOrByLot() {
    long german = Shop.lot("Bohrung,Hub", "C1=80.120=80.222");
    long chinese = Shop.lot("缸径", "C2=80.222");
    Shop shop = Shop.of(Shop.LIMITS, List.of(german, chinese), Shop.lot("SKIRT", Shop.PISTONS));

    assertThat(shop.tryToRun().problem(422)).contains("“bore”", "Bohrung, Hub", "characteristics");
    Map<String, Object> mapping =
        Map.of("cylinder", Map.of("bore", "Bohrung"), "" + chinese, Map.of("bore", "缸径"));
    assertThat(Shop.pairs(shop.plan("characteristics", mapping))).containsExactly("C1+P1", "C2+P2");
  }

  @Test
  void aMappingThatWouldDoNothingIsRefused() {
    Shop shop = Shop.ofThreePairs();

    assertThat(
            shop.tryToRun("characteristics", Map.of("cylindre", Map.of("bore", "x"))).problem(422))
        .contains("cylindre");
    assertThat(
            shop.tryToRun("characteristics", Map.of("cylinder", Map.of("boor", "x"))).problem(422))
        .contains("boor");
  }

  @Test
  void aGuardBandNarrowsTheLimitsButNotTheLoss() {
    long cylinders = Shop.lot("bore", "C1=80.128 C2=80.129 C3=80.112 C4=80.111");
    long pistons = Shop.lot("skirt", "P1=80.000 P2=80.000 P3=80.000 P4=80.000");

    long plan = Shop.of(Shop.LIMITS + ", \"guardBand\": 0.002", cylinders, pistons).plan();

    assertThat(rows(quality().list("plans/" + plan + "/assemblies"), "fits/clearance", "loss"))
        .containsExactly("0.128 0.64", "0.112 0.64");
  }

  @Test
  void lotsMustCoverEachComponentOnce() {
    Shop shop = Shop.ofThreePairs();
    long cylinders = shop.lot("cylinder");
    long both = Shop.lot("bore,skirt", "A=80.120=80.000");

    assertThat(shop.tryToRun("lots", Map.of("cylinder", cylinders)).problem(422))
        .contains("piston");
    assertThat(
            shop.tryToRun("lots", Map.of("cylinder", cylinders, "piston", List.of())).problem(422))
        .contains("piston");
    assertThat(shop.tryToRun("lots", Map.of("cylinder", cylinders, "piston", 0)).problem(422))
        .contains("Lot 0");
    assertThat(shop.tryToRun("lots", Map.of("cylinder", cylinders, "rod", both)).problem(422))
        .contains("rod");
    Map<String, Object> twice = Map.of("cylinder", List.of(both, both), "piston", both);
    assertThat(shop.tryToRun("lots", twice).problem(422)).contains("twice for “cylinder”");
  }
}
