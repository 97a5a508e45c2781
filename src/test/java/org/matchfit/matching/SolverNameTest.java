package org.matchfit.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.matchfit.matching.genetic.Variant;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Search;

class SolverNameTest {

  @Test
  void autoFallsBackOnSetsForLotsTooLargeForTheOthers() {
    long[] lot = new long[150_000];
    Problem chain =
        new Problem(
            new int[] {lot.length, lot.length, lot.length},
            List.of(new ScaledFit(new long[][] {lot, lot, lot}, -1, 1, 0, 1)));

    assertThat(SolverName.AUTO.resolve(chain, name -> new Search(name.defaults(), 1)))
        .isEqualTo(SolverName.SETS);
  }

  @Test
  void eachOfThePapersVariantsIsASolverOfTheSameId() {
    for (Variant variant : Variant.values()) {
      assertThat(Variant.withId(SolverName.of(variant.id()).id())).contains(variant);
    }
    assertThat(Variant.withId(SolverName.EXACT.id())).isEmpty();
  }
}
