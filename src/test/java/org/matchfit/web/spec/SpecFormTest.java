package org.matchfit.web.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchfit.export.FitSentence;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.matching.model.Specification;
import org.matchfit.spec.FieldNotes;
import org.matchfit.spec.SpecDraft;
import org.matchfit.spec.SpecRules;
import org.matchfit.spec.SpecTemplate;

class SpecFormTest {

  @ParameterizedTest
  @EnumSource
  void aTemplateIsSoundAndARevisionKeepsAllOfIt(SpecTemplate template) {
    SpecForm form = form(template);

    assertThat(saved(form))
        .isEqualTo(SpecRules.review(template.draft("s"), new FieldNotes()).specification());
    assertThat(notes(form, true)).isEmpty();
    assertRevisionKeepsAll(form);
  }

  @Test
  void aRevisionKeepsSingleLimitsOtherUnitsAndASpreadsTarget() {
    SpecForm form = form(SpecTemplate.VALVE_SHIMS);
    FitForm intake = form.getFits().get(0);
    intake.setUpper("");
    intake.setNoUpper(true);
    intake.setGuardBand("0.01");
    intake.setUnit(null);
    intake.setOtherUnit("thou");
    FitForm exhaust = form.getFits().get(1);
    exhaust.setOver("spread");
    exhaust.setPositions("2, 5-8");
    exhaust.setTarget("0.30");

    assertThat(saved(form).fits().get(0).otherUnit()).isEqualTo("thou");
    assertRevisionKeepsAll(form);
  }

  @Test
  void aBlankLimitIsAFaultUntilItIsSaidToBeMeant() {
    SpecForm form = form(SpecTemplate.PISTON_AND_CYLINDER);
    FitForm fit = form.getFits().get(0);
    fit.setTarget("0.12");
    fit.setLower("");
    fit.setNoUpper(true);

    assertThat(notes(form, false)).isEmpty();
    assertThat(notes(form, true)).containsExactly("fits:0:lower specpage.limitBlank");
    fit.setNoLower(true);
    assertThat(saved(form).fits().get(0).lower()).isNull();
    assertThat(new ReadBack(form, true, List.of()).getHidden()).contains("fits:0:target");
  }

  @Test
  void whatCannotBeReadIsOneFaultAtItsField() {
    SpecForm form = form(SpecTemplate.VALVE_SHIMS);
    form.getComponents().get(1).setQuantity("eight");
    form.getFits().get(0).setLower("0.1 5");
    form.getFits().get(1).setUnit("");

    assertThat(notes(form, true))
        .containsExactly(
            "components:1:quantity ui.notAWholeNumber",
            "fits:0:lower ui.notADecimal",
            "fits:1:otherUnit store.missing");
  }

  @Test
  void aPositionIsNotDroppedWhenItsComponentBecomesSingle() {
    SpecForm form = form(SpecTemplate.OPPOSED_WEIGHTS);
    form.removeFit(form.getFits().get(1));
    form.getComponents().get(1).setQuantity("1");

    assertThat(notes(form, false)).containsExactly("fits:0:terms:3:position spec.noSuchPosition");
  }

  @Test
  void aUnitThatRecentLotsContradictAndUnreadPositionsAreDoubted() {
    SpecForm form = form(SpecTemplate.VALVE_SHIMS);
    form.removeFit(form.getFits().get(1));
    List<Characteristic> columns =
        List.of(
            new Characteristic("gap1", "inch", null, null, 3),
            new Characteristic("thickness", "g", null, null, 1));

    assertThat(new ReadBack(form, true, columns).getMarks())
        .map(mark -> mark.kind() + " " + mark.field())
        .containsExactly("doubt fits:0:terms:1:characteristic", "doubt components:1:quantity");
  }

  @Test
  void aRaisedQuantityNamesThePositionsThatNoFitReads() {
    SpecForm form = form(SpecTemplate.OPPOSED_WEIGHTS);
    form.getComponents().forEach(component -> component.setQuantity("6"));

    assertThat(words(form, Locale.CHINESE))
        .satisfiesExactly(
            piston -> assertThat(piston).contains("components:0:quantity", "“piston”", "：5, 6。"),
            rod -> assertThat(rod).contains("components:1:quantity", "“rod”", "：5, 6。"));
  }

  @Test
  void onlyTheFitsThatLostTermsSaySo() {
    SpecForm form = form(SpecTemplate.BEARING_SHELLS);

    form.removeComponent(0);
    assertThat(notes(form, false)).containsExactly("fits:0:addTerm specpage.termsLost");
    form.removeComponent(1);
    assertThat(words(form, Locale.CHINESE))
        .satisfiesExactly(
            oil -> assertThat(oil).contains("fits:0:addTerm", "所删部件（block, upper）"),
            grades -> assertThat(grades).contains("fits:1:addTerm", "所删部件（upper）"));
  }

  @ParameterizedTest
  @CsvSource({"s, Cells", "' ', Cells", "Mine, Mine"})
  void aTemplateKeepsOnlyANameThatWasTyped(String typed, String kept) {
    SpecForm form = form(SpecTemplate.PRESS_FIT);
    form.setName(typed);

    SpecForm twice =
        form.startOver(SpecTemplate.VALVE_SHIMS.draft("Shims"))
            .startOver(SpecTemplate.CELL_PACK.draft("Cells"));

    assertThat(twice.getName()).isEqualTo(kept);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 - 4,7 | 1–4, 7",
        "１～３、５ | 1–3, 5",
        "2 4 6, | 2, 4, 6",
        "1-999999999 | 1–129",
        "4-1 | ",
        "1.5 | ",
        "-2 | "
      })
  void positionsAreReadAsTheyAreWritten(String typed, String read) {
    FieldNotes faults = new FieldNotes();

    List<Integer> positions = TypedPositions.list("positions", typed, faults);

    assertThat(faults.has("positions") ? null : FitSentence.positions(positions)).isEqualTo(read);
  }

  private static SpecForm form(SpecTemplate template) {
    return new SpecForm(template.draft("s"), null);
  }

  private static Specification saved(SpecForm form) {
    FieldNotes faults = new FieldNotes();
    SpecRules.Review review = SpecRules.review(form.draft(false, faults), faults);
    faults.refuseIfAny();
    return review.specification();
  }

  private static void assertRevisionKeepsAll(SpecForm form) {
    Specification stored = saved(form);
    assertThat(saved(new SpecForm(SpecDraft.of("s", stored), null))).isEqualTo(stored);
  }

  private static List<String> words(SpecForm form, Locale locale) {
    return new ReadBack(form, false, List.of())
        .getMarks().stream().map(mark -> mark.field() + " " + mark.text().in(locale)).toList();
  }

  private static List<String> notes(SpecForm form, boolean finished) {
    return new ReadBack(form, finished, List.of())
        .getMarks().stream()
            .filter(mark -> !mark.kind().equals("placeholder"))
            .map(mark -> mark.field() + " " + mark.text().key())
            .toList();
  }
}
