package org.matchfit.floor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.export.AssemblyCode;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;
import org.matchfit.plan.Assembly;
import org.matchfit.plan.PlanStatus;

class ChecklistTest {

  private static final Specification ENGINE =
      new Specification(
          List.of("cylinder", "shim", "crank", "rod", "piston"),
          List.of(fit("cylinder", "piston"), fit("rod", "piston", "crank"), fit("shim", "crank")),
          Map.of("cylinder", 2, "shim", 2, "rod", 2, "piston", 2));

  /** Each part as its lot and serial. A serial in lower case is a grade. */
  private static final String PARTS = "1:C1 1:C2 2:red 2:red 3:K1 4:R1 4:R2 5:P1 5:P2";

  @Test
  void singlePartsComeFirstAndThenJoinedComponentsPositionByPosition() {
    Checklist list = new Checklist(kit(ENGINE, PARTS));
    List<String> asked = new ArrayList<>();

    for (Kit.Piece next = list.next(); next != null; next = list.next()) {
      asked.add(next.label());
      list.add(next);
    }

    assertThat(String.join(", ", asked))
        .isEqualTo(
            "crank, cylinder 1, rod 1, piston 1, cylinder 2, rod 2, piston 2, shim 1, shim 2");
    assertThat(list.request("").serials()).containsEntry("piston", List.of("P1", "P2"));
  }

  @Test
  void aStageTakesItsPartsInAnyOrderAndNoneOfAnotherPosition() {
    Checklist list = scanned(kit(ENGINE, PARTS), "K1", "P1");

    assertThat(list.due()).map(Kit.Piece::serial).containsExactly("C1", "R1");
    assertThat(list.kit().whyNot("R2", list.due().get(0)).toString())
        .contains("Wrong position", "“R2” belongs at rod 2", "cylinder 1, which is “C1”");
    assertThat(list.kit().whyNot("red", list.due().get(0)).toString())
        .contains("Wrong grade", "shim 1, shim 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1:S1 1:S2", "1:red 1:red", "1:red 2:red"})
  void piecesThatCouldTakeEachOthersPlaceComeInTurn(String parts) {
    Kit kit = kit(new Specification(List.of("upper", "lower"), List.of()), parts);

    assertThat(kit.isPair()).isFalse();
    assertThat(new Checklist(kit).due()).map(Kit.Piece::label).containsExactly("upper");
  }

  @Test
  void aPairComesInEitherOrder() {
    Kit kit = kit(new Specification(List.of("cylinder", "piston"), List.of()), "1:C1 2:P1");

    assertThat(scanned(kit, "P1", "C1").isComplete()).isTrue();
    assertThat(kit.describe("E")).isEqualTo("C1 + P1 → E");
  }

  @Test
  void onlyASerialJustScannedIsARepeat() {
    Checklist list = scanned(kit(ENGINE, PARTS), "K1", "C1", "R1", "P1");
    assertThat(Stream.of("K1", "C1", "P1").filter(list::isRepeat)).containsExactly("P1");

    list = scanned(list.kit(), "K1", "C1", "R1", "P1", "C2", "R2", "P2", "red");
    assertThat(list.isRepeat("red")).isFalse();
  }

  @Test
  void aPartScannedEarlierIsKnownAndMayPassForOneOfItsKind() {
    Checklist list = scanned(kit(ENGINE, PARTS), "K1", "C1", "R1", "P1", "C2");

    assertThat(list.scannedAs("P1").filter(list::couldPassForDue).map(Kit.Piece::label))
        .contains("piston 1");
    assertThat(list.couldPassForDue(list.scannedAs("K1").orElseThrow())).isFalse();
    assertThat(Stream.of("P2", "red", "X").flatMap(code -> list.scannedAs(code).stream()))
        .isEmpty();
  }

  @Test
  void aBookmarkKeepsTheScansInTheirOrderAndWhatWasVouchedFor() {
    Kit kit = kit(ENGINE, PARTS.replace("K1", "K1?"));
    String text = scanned(kit, "K1?", "P1", "C1").bookmark("a/b,1*").text();

    Bookmark read = Bookmark.parse(text).orElseThrow();
    Checklist list = Checklist.resumed(kit, read).orElseThrow();

    assertThat(read.operator()).isEqualTo("a/b,1*");
    assertThat(list.request("").lots().get("crank")).containsExactly(3L);
    assertThat(list.request("").lots().get("piston")).containsOnlyNulls();
    list.stepBack();
    assertThat(list.due()).map(Kit.Piece::serial).containsExactly("C1", "R1");
  }

  @Test
  void aBookmarkFitsNoOtherPartsAndNoImpossibleOrder() {
    Kit kit = kit(ENGINE, PARTS);
    String text = scanned(kit, "K1", "C1").bookmark("ann").text();

    assertThat(Bookmark.parse(text).flatMap(mark -> Checklist.resumed(kit, mark))).isPresent();
    assertThat(
            Bookmark.parse(text)
                .flatMap(mark -> Checklist.resumed(kit(ENGINE, PARTS.replace("P2", "P9")), mark)))
        .isEmpty();
    for (String ticks : List.of("/0,4,/", "/4,4,/", "/4,999,/", "/4,,0/", "/4*0,/", "/x/")) {
      assertThat(
              Bookmark.parse(text.replace("/4,0,/", ticks))
                  .flatMap(mark -> Checklist.resumed(kit, mark)))
          .as(ticks)
          .isEmpty();
    }
  }

  @Test
  void anAssemblysCodeIsReadInEitherCaseAndOnlyWhole() {
    assertThat(AssemblyCode.parse(kit(ENGINE, PARTS).code())).contains(new AssemblyCode(7, 3));
    assertThat(AssemblyCode.parse("plan-7-3")).contains(new AssemblyCode(7, 3));
    assertThat(Stream.of("LAN-7-3", "PLAN-7", "PLAN-7-3x", "PLAN-7-99999999999"))
        .allMatch(text -> AssemblyCode.parse(text).isEmpty());
  }

  private static Checklist scanned(Kit kit, String... serials) {
    Checklist list = new Checklist(kit);
    for (String serial : serials) {
      list.add(list.due().stream().filter(p -> p.serial().equals(serial)).findAny().orElseThrow());
    }
    return list;
  }

  /** A serial that ends in a question mark is shared. */
  private static Kit kit(Specification specification, String parts) {
    List<Slot> slots = specification.slots();
    List<Kit.Piece> pieces = new ArrayList<>();
    for (String part : parts.split(" ", -1)) {
      int i = pieces.size();
      String serial = part.substring(2);
      boolean graded = Character.isLowerCase(serial.charAt(0));
      long lot = Long.parseLong(part.substring(0, 1));
      pieces.add(
          new Kit.Piece(i, slots.get(i), i, i, serial, lot, "", graded, serial.endsWith("?")));
    }
    Assembly assembly =
        new Assembly(
            3,
            pieces.stream().map(Kit.Piece::partId).toList(),
            pieces.stream().map(Kit.Piece::serial).toList(),
            List.of(),
            0);
    return new Kit(
        7,
        PlanStatus.APPROVED,
        specification,
        assembly,
        pieces,
        List.of(),
        null,
        List.of(),
        List.of());
  }

  private static Fit fit(String... components) {
    BigDecimal one = BigDecimal.ONE;
    BigDecimal zero = BigDecimal.ZERO;
    List<Term> terms = Stream.of(components).map(name -> new Term(name, "size", one)).toList();
    return new Fit(
        components[0], terms, Unit.named("mm").orElseThrow(), zero, one, zero, one, one, zero);
  }
}
