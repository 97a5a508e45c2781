package org.matchfit.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Unit;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.spec.SpecDraft.TermDraft;
import org.matchfit.text.Refusal;

class SpecRulesTest {

  private static final List<String> PAIR = List.of("hole", "shaft");
  private static final List<TermDraft> CHAIN = List.of(term("hole", 1), term("shaft", -1));

  @Test
  void defaultsAreTheMiddleUnitLossAndTheDraftsUnit() {
    Fit fit =
        SpecRules.check(
                new SpecDraft("s", PAIR, null, List.of(fit("gap", CHAIN)), "um", null, null, null))
            .fits()
            .get(0);

    assertThat(fit.unit()).isEqualTo(Unit.MICROMETRE);
    assertThat(List.of(fit.target(), fit.edgeLoss(), fit.weight(), fit.guardBand()))
        .map(BigDecimal::toPlainString)
        .containsExactly("0.5", "1", "1", "0");
  }

  @ParameterizedTest
  @CsvSource({
    "0.13000000000000003, 0.13",
    "0.1300, 0.1300",
    "1e2, 100",
    "1e-9, 0.000000001",
    "999999999.999999999, 999999999.999999999"
  })
  void aLimitKeepsItsDigitsButNotItsBinaryNoise(BigDecimal given, String kept) {
    FitDraft draft =
        new FitDraft(
            "gap", CHAIN, null, null, null, BigDecimal.ZERO, given, null, null, null, null);

    Specification checked = check(PAIR, List.of(draft));

    assertThat(checked.fits().get(0).upper().toPlainString()).isEqualTo(kept);
    assertThat(SpecRules.check(SpecDraft.of("again", checked))).isEqualTo(checked);
  }

  @ParameterizedTest
  @CsvSource({
    // key, unit, lower, upper, target, edge loss, weight, guard band
    "noLimit,        ,     ,  ,             ,     ,   ,   ",
    "targetWithOneLimit, , ,  1,            0.5,  ,   ,   ",
    "limitsReversed, ,     2, 1,            ,     ,   ,   ",
    "targetOutside,  ,     0, 1,            1.1,  ,   ,   ",
    "targetOutside,  ,     0, 1,            0.05, ,   ,   0.1",
    "guardTooWide,   ,     0, 1,            ,     ,   ,   0.51",
    "negative,       ,     0, 1,            ,     -1, ,   ",
    "negative,       ,     0, 1,            ,     ,   -1, ",
    "negative,       ,     0, 1,            ,     ,   ,   -0.1",
    "noWeight,       ,     0, 1,            ,     ,   0,  ",
    "tooManyDigits,  ,     0, 0.1234567891, ,     ,   ,   ",
    "tooManyDigits,  ,     0, 1e9,          ,     ,   ,   ",
    "tooManyDigits,  ,     0, 1e999999999,  ,     ,   ,   ",
    "tooManyDigits,  ,     0, 1,            1e-999999999, , , "
  })
  void badNumbersAreRefused(
      String key,
      String unit,
      BigDecimal lower,
      BigDecimal upper,
      BigDecimal target,
      BigDecimal edgeLoss,
      BigDecimal weight,
      BigDecimal guardBand) {
    assertRefused(
        key,
        PAIR,
        List.of(
            new FitDraft(
                "gap", CHAIN, null, null, unit, lower, upper, target, edgeLoss, weight,
                guardBand)));
  }

  @Test
  void badShapesAreRefused() {
    FitDraft gap = fit("gap", CHAIN);

    assertRefused("componentCount", List.of(), List.of(gap));
    assertRefused("nameTwice", List.of("hole", " hole "), List.of(gap));
    assertRefused("nameTwice", PAIR, List.of(gap, gap));
    assertRefused("fitCount", PAIR, List.of());
    assertRefused("termCount", PAIR, List.of(fit("gap", List.of())));
    assertRefused("unusedComponent", List.of("hole", "shaft", "pin"), List.of(gap));
    assertRefused("unknownComponent", List.of("hole", "pin"), List.of(gap));
    assertRefused(
        "zeroFactor", PAIR, List.of(fit("gap", List.of(term("hole", 1), term("shaft", 0)))));
  }

  @ParameterizedTest
  @EnumSource
  void everyTemplateIsValidAndSurvivesEditing(SpecTemplate template) {
    Specification checked = SpecRules.check(template.draft("s"));

    assertThat(SpecRules.check(SpecDraft.of("s", checked))).isEqualTo(checked);
  }

  private static TermDraft term(String component, int factor) {
    return new TermDraft(component, "size", BigDecimal.valueOf(factor), null);
  }

  private static FitDraft fit(String name, List<TermDraft> terms) {
    return new FitDraft(
        name, terms, null, null, null, BigDecimal.ZERO, BigDecimal.ONE, null, null, null, null);
  }

  private static Specification check(List<String> components, List<FitDraft> fits) {
    return SpecRules.check(new SpecDraft("s", components, null, fits, null, null, null, null));
  }

  private static void assertRefused(String key, List<String> components, List<FitDraft> fits) {
    assertThatThrownBy(() -> check(components, fits))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.reasons().get(0).key()).isEqualTo("spec." + key));
  }
}
