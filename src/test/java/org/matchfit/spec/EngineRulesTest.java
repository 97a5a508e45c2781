package org.matchfit.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchfit.spec.Drafts.checked;
import static org.matchfit.spec.Drafts.fit;
import static org.matchfit.spec.Drafts.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchfit.Cases;
import org.matchfit.export.FitSentence;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Unit;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Message;

/** Positions, kinds of fit and units: what is refused and where, and how the rest reads. */
class EngineRulesTest {

  private static final String LIMITS = "'lower': 0, 'upper': 1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          p*4     | 1 p[5].w           | 'upper': 1                                | terms/0/position noSuchPosition
          p*4     | 1 p[0].w           | 'upper': 1                                | terms/0/position noSuchPosition
          p       | 1 p[2].w           | 'upper': 1                                | terms/0/position noSuchPosition
          p*4     | 1 p.w              | 'upper': 1, 'positions': [4, 5]           | positions noSuchPosition
          p*4     | 1 p.w              | 'upper': 1, 'positions': [2, 1, 2]        | positions positionTwice
          p*4 r*2 | 1 p.w; 1 r.w       | 'upper': 1                                | terms/1/component unequalQuantities
          b       | 1 b.d{i}           | 'upper': 1                                | positions positionsNeeded
          b p*4   | 1 b.d{i}; 1 p[1].d | 'upper': 1                                | positions positionsNeeded
          b       | 1 b.d{i}           | 'upper': 1, 'positions': [129]            | positions positionOutside
          p*4     | 1 p[1].w           | 'upper': 1, 'positions': [1, 2]           | positions nothingVaries
          p*4     | 1 p.w; -1 p.w      | 'upper': 1                                | terms/1/position cancelsOut
          p r     | 1 p.w; 1 r.w       | 'upper': 1, 'over': 'spread'              | over spreadOfOne
          p*4     | 1 p.w              | 'upper': 1, 'over': 'spread', 'positions': [3] | positions spreadOfOne
          p*4     | 1 p.w              | 'lower': -1, 'upper': 1, 'over': 'spread' | lower negativeSpread
          p*4     | 1 p.w              | 'upper': -1, 'over': 'spread'             | upper negativeSpread
          p*4     | 1 p.w              | 'over': 'spread'                          | upper numberMissing
          p*4     | 1 p.w              | 'upper': 1, 'over': 'spread', 'guardBand': 2 | guardBand guardTooWide
          p*4     | 1 p.w              | 'over': 'sum'                             | lower noLimit
          p*4     | p.w                | 'upper': 1                                | terms/0/factor numberMissing
          p*4     | 1 p.w              | 'upper': 1, 'over': 'mean'                | over badChoice
          p       | p.lot              | 'over': 'same'                            | over sameOfOne
          p*4     | p[2].lot; p[2].lot | 'over': 'same'                            | over sameOfOne
          p*4     | -1 p.lot           | 'over': 'same'                            | terms/0/factor notForSame
          p*4     | p.lot              | 'over': 'same', 'upper': 0                | upper notForSame
          p*4     | p.lot              | 'over': 'same', 'weight': 1               | weight notForSame
          p*4     | p.lot              | 'over': 'same', 'unit': 'g'               | unit notForSame
          p       | 1 p.c (mAh)        | 'upper': 1, 'unit': 'g'                   | terms/0/characteristic mixedUnits
          p       | 1 p.d [mm]         | 'upper': 1, 'unit': 'shore'               | terms/0/characteristic mixedUnits
          p       | 1 p.d (mm); 1 p.w (g) | 'upper': 1                             | terms/1/characteristic mixedUnits
          """)
  void aFitThatCannotBeMeantIsRefusedAtItsField(
      String components, String terms, String fields, String fault) {
    assertThat(faults(json(components, fit("f", terms, fields))))
        .containsExactly("fits/0/" + fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          c p     | 1 c.bore; -1 p.skirt     | 'lower': 0.030, 'upper': 0.036 | bore − skirt is 0.030 to 0.036 mm | bore − skirt 为 0.030 至 0.036 mm
          c*4 p*4 | 1 c.bore; -1 p.skirt     | 'lower': 0.110, 'upper': 0.130 | at each of 4 positions, bore − skirt is 0.11 to 0.13 mm | 在 4 个位置的每一处，bore − skirt 为 0.11 至 0.13 mm
          h s*8   | -2 s.t; 1 h.gap{i}       | 'lower': 100, 'positions': [7, 1, 2, 3], 'unit': 'um' | at each of positions 1–3, 7, −2 × t + gap{i} is at least 100 µm | 在 1–3, 7 号位置的每一处，−2 × t + gap{i} 不小于 100 µm
          p*4     | 1 p.w                    | 'upper': 9, 'positions': [2], 'unit': 'oz' | at position 2, p.w is at most 9 oz | 在 2 号位置上，p.w 不大于 9 oz
          p*4 r*2 | 1 p[4].w; -1 r[2].w      | 'lower': 0, 'upper': 0, 'unit': 'g' | p[4].w − r[2].w is exactly 0 g | p[4].w − r[2].w 恰为 0 g
          p*4     | 1 p.w                    | 'over': 'spread', 'upper': 1.0, 'unit': 'g' | across 4 positions, p.w varies by at most 1 g | 在 4 个位置之间，p.w 的极差不大于 1 g
          b       | 1 b.d{i}                 | 'over': 'spread', 'lower': 1, 'upper': 2, 'positions': [1, 2] | across positions 1, 2, b.d{i} varies by 1 to 2 mm | 在 1, 2 号位置之间，b.d{i} 的极差为 1 至 2 mm
          c*3     | 1 c.q (mAh)              | 'over': 'sum', 'lower': 7.5, 'unit': 'Ah' | over 3 positions, the total of c.q (mAh) is at least 7.5 Ah | 3 个位置的 c.q (mAh) 之和不小于 7.5 Ah
          c*12    | c.batch                  | 'over': 'same' | across 12 positions, c.batch is the same | 在 12 个位置之间，c.batch 相同
          c p     | c.class; p.mark          | 'over': 'same' | c.class and p.mark are the same | c.class 与 p.mark 相同
          a b     | 1 a.q (mAh); -1 b.q (mAh) | 'lower': -9, 'upper': 9 | a.q (mAh) − b.q (mAh) is -9 to 9 mm | a.q (mAh) − b.q (mAh) 为 -9 至 9 mm
          a b     | 1 a.d (A); -1 b.d (C)    | 'lower': 1, 'upper': 2 | d (A) − d (C) is 1 to 2 mm | d (A) − d (C) 为 1 至 2 mm
          """)
  void aSoundFitIsReadBackInBothLanguagesAndSurvivesARevision(
      String components, String terms, String fields, String english, String chinese) {
    Specification specification = checked(components, fit("f", terms, fields));

    Message sentence = FitSentence.of(specification, specification.fits().get(0));
    assertThat(sentence.in(Locale.ENGLISH)).isEqualTo(english);
    assertThat(sentence.in(Locale.CHINESE)).isEqualTo(chinese);
    assertSurvives(specification);
  }

  @Test
  void eachKindHasItsDefaults() {
    List<Fit> fits =
        checked(
                "p*4",
                fit("spread", "1 p.w", "'over': 'spread', 'upper': 2, 'unit': ' g '"),
                fit("one limit", "1 p.d", "'upper': 2, 'weight': 3, 'unit': 'in'"),
                fit("same", "p.batch", "'over': 'same'"))
            .fits();

    assertThat(fits).extracting(Fit::lower).containsExactly(BigDecimal.ZERO, null, null);
    assertThat(fits).extracting(Fit::target).containsExactly(BigDecimal.ZERO, null, null);
    assertThat(fits).extracting(fit -> fit.weight().intValue()).containsExactly(1, 0, 0);
    assertThat(fits).extracting(Fit::unit).containsExactly(null, Unit.INCH, null);
    assertThat(fits).extracting(Fit::otherUnit).containsExactly("g", null, "");
  }

  @Test
  void aCharacteristicIsOfOneKindInAllFits() {
    String inGrams = fit("a", "1 b.x2", "'upper': 1, 'unit': 'g'");
    String indexed = "'upper': 1, 'positions': [1, 2], 'unit': ";

    assertThat(faults(json("b", inGrams, fit("b", "1 b.x{i}", indexed + "'mm'"))))
        .containsExactly("fits/1/terms/0/characteristic twoKinds");
    assertThat(faults(json("b", inGrams, fit("b", "1 b.x{i}", indexed + "'lb'")))).isEmpty();
  }

  @Test
  void quantitiesAndNamesAreChecked() {
    String each = fit("f", "1 p.w", LIMITS);

    assertThat(faults(json("p*0", each))).containsExactly("components/0/quantity quantityTooSmall");
    assertThat(faults(json("p*4", each).replace("\"p\": 4", "\"q\": 4")))
        .containsExactly("quantities quantityOfUnknown");
    assertThat(faults(json("p*4", fit("f 2", "1 p[2].d", LIMITS), each)))
        .containsExactly("fits/0/name nameOfPosition");
    assertThat(faults(json("p*4 q", each, fit("g", "1 q.w", LIMITS)).replace("\"q\"", "\"p 3\"")))
        .containsExactly("components/1/name nameOfPosition");
  }

  @Test
  void weightsMayAllBeZeroOnlyBesideAFitThatJustHasToHold() {
    String weightless = fit("f", "1 p.w", LIMITS + ", 'weight': 0");

    assertThat(faults(json("p*4", weightless))).containsExactly("fits/0/weight noWeight");
    assertThat(faults(json("p*4", weightless, fit("g", "1 p.d", "'upper': 1")))).isEmpty();
    assertThat(faults(json("p*4", fit("g", "1 p.d", "'over': 'spread', 'upper': 1, 'weight': 0"))))
        .isEmpty();
  }

  @Test
  void allFaultsAreFoundAtOnce() {
    String draft =
        json(
            "p*4 spare",
            fit("f", "0 p[5].w", "'lower': 2, 'upper': 1, 'weight': -1"),
            fit("", "1 p.w", "'over': 'sum'"));

    assertThat(faults(draft))
        .containsExactlyInAnyOrder(
            "fits/0/terms/0/factor zeroFactor",
            "fits/0/terms/0/position noSuchPosition",
            "fits/0/lower limitsReversed",
            "fits/0/weight negative",
            "fits/1/name missing",
            "fits/1/lower noLimit",
            "components/1/name unusedComponent");
  }

  @Test
  void theLimitsHoldAndOnePastAnyIsRefusedWithTheLimitNamed() {
    Specification largest = SpecRules.check(large(12, 128, 100));

    assertThat(largest.slots()).hasSize(128);
    assertThat(largest.fits()).hasSize(100);
    assertThat(largest.fits().get(0).terms()).hasSize(128);
    assertThatThrownBy(() -> SpecRules.check(large(13, 128, 100)))
        .hasMessageContainingAll("13 components", "12");
    assertThatThrownBy(() -> SpecRules.check(large(12, 129, 100)))
        .hasMessageContainingAll("129 parts", "128");
    assertThatThrownBy(() -> SpecRules.check(large(12, 128, 101)))
        .hasMessageContainingAll("101 fits", "100");
    assertThat(faults(json("a*2147483647 b*2147483647", fit("f", "1 a.w; 1 b.w", LIMITS))))
        .containsExactly("components/0/quantity partCount");
  }

  @Test
  void likelySlipsAreDoubted() {
    SpecDraft draft =
        Drafts.read(
            json(
                "s*8",
                fit("forgotten", "1 s.t", "'upper': 1, 'positions': [1, 2]"),
                fit("meant", "1 s[4].t", "'upper': 1, 'weight': 0")));
    Specification specification = SpecRules.check(draft);

    assertThat(SpecDoubts.ofSingleLimits(draft, specification))
        .containsExactly(Message.of("spec.oneLimit", "forgotten"));
    assertThat(SpecDoubts.ofUnreadPositions(specification).values())
        .containsExactly(Message.of("spec.unreadPositions", "s", "3, 5–8"));
  }

  @Test
  void everySharedEngineIsTakenWithoutDoubt() throws IOException {
    List<Path> engines;
    try (Stream<Path> folders = Files.list(Cases.shared("engines"))) {
      engines = folders.toList();
    }

    assertThat(engines).isNotEmpty();
    for (Path engine : engines) {
      SpecDraft draft = Drafts.read(Files.readString(engine.resolve("spec.json")));
      Specification specification = SpecRules.check(draft);
      assertSurvives(specification);
      assertThat(SpecDoubts.ofSingleLimits(draft, specification)).isEmpty();
      assertThat(SpecDoubts.ofUnreadPositions(specification)).isEmpty();
    }
  }

  /** The first component takes the parts that are over, and the first fit has a term for each. */
  private static SpecDraft large(int components, int parts, int fits) {
    int several = parts - components + 1;
    List<String> singles = IntStream.range(1, components).mapToObj(c -> "c" + c).toList();
    String everyPart =
        Stream.concat(
                IntStream.rangeClosed(1, several).mapToObj(at -> "c0[" + at + "]"),
                singles.stream())
            .map(part -> "1 " + part + ".w")
            .collect(Collectors.joining("; "));
    return Drafts.read(
        json(
            "c0*" + several + " " + String.join(" ", singles),
            IntStream.range(0, fits)
                .mapToObj(f -> fit("f" + f, f == 0 ? everyPart : "1 c0.w", LIMITS))
                .toArray(String[]::new)));
  }

  private static void assertSurvives(Specification specification) {
    assertThat(SpecRules.check(SpecDraft.of("again", specification))).isEqualTo(specification);
    assertThat(StoredJson.read(StoredJson.write(specification), Specification.class))
        .isEqualTo(specification);
  }

  /** Each as its field and the last word of its key. Wording it shows a missing argument. */
  private static List<String> faults(String json) {
    return Drafts.faults(json).entrySet().stream()
        .map(
            fault -> {
              assertThat(fault.getValue().in(Locale.ENGLISH) + fault.getValue().in(Locale.CHINESE))
                  .doesNotContainPattern("\\{\\d");
              return fault.getKey() + " " + fault.getValue().key().replaceFirst(".*\\.", "");
            })
        .toList();
  }
}
