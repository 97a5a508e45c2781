package org.matchfit.stock;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PostingTest {

  @Test
  void theTrailSaysWhichQuantityMoved() {
    GradeBalance white = new GradeBalance(1, 1, "white", 40, 40, 37, 0, 0);

    assertThat(new Posting(MovementKind.USE, white, white.using(1)).describe())
        .isEqualTo("white on hand -1 = 39 and reserved -1 = 36");
    assertThat(new Posting(MovementKind.RELEASE, white, white.reserving(-37)).describe())
        .isEqualTo("white reserved -37 = 0");
  }
}
