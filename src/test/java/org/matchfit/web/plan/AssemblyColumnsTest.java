package org.matchfit.web.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchfit.export.RangedSizes;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.plan.Assembly;
import org.matchfit.text.Refusal;
import org.matchfit.web.plan.AssemblyColumns.Window;

class AssemblyColumnsTest {

  /** A fit without a value, and then 21 with a value at each of 12 positions. */
  private static final Specification PACK =
      new Specification(
          List.of("case", "cell"),
          IntStream.range(0, 22).mapToObj(AssemblyColumnsTest::fit).toList(),
          Map.of("cell", 12));

  @Test
  void aLaterWindowShowsTheExtremesOfItsOwnFits() {
    List<BigDecimal> values = IntStream.range(0, 21 * 12).mapToObj(BigDecimal::valueOf).toList();

    AssemblyColumns columns = new AssemblyColumns(PACK, RangedSizes.NONE, 21);

    assertThat(columns.getWindows())
        .containsExactly(new Window(1, 20, false), new Window(21, 21, true));
    assertThat(columns.getFits()).map(AssemblyColumns.FitValues::index).containsExactly(21);
    assertThat(columns.getFits().get(0).of(new Assembly(1, List.of(), List.of(), values, 0)))
        .isEqualTo("240\u00A0… 251");
    assertThatThrownBy(() -> new AssemblyColumns(PACK, RangedSizes.NONE, 22))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void aCellShowsTheFirstPartsAndCountsTheRest() {
    AssemblyColumns.ComponentParts cells =
        new AssemblyColumns(PACK, RangedSizes.NONE, 1).getComponents().get(1);

    assertThat(cells.slotsShown()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(cells.hidden()).isEqualTo(4);
  }

  private static Fit fit(int number) {
    BigDecimal zero = BigDecimal.ZERO;
    List<Term> terms = List.of(new Term("cell", "c" + number, BigDecimal.ONE));
    Over over = number == 0 ? Over.SAME : Over.EACH;
    return new Fit(
        "fit " + number,
        terms,
        null,
        number == 0 ? null : zero,
        null,
        null,
        zero,
        zero,
        zero,
        over,
        List.of(),
        "V");
  }
}
