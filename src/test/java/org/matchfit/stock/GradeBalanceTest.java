package org.matchfit.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class GradeBalanceTest {

  /** The database's check rests on this: {@code missing} must be neither too low nor too high. */
  @Test
  void missingIsExactlyWhatACountedGradeLacks() {
    Random random = new Random(1);
    GradeBalance grade = new GradeBalance(1, 1, "A", 5, 5, 0, 0, 0);
    int timesShort = 0;
    for (int step = 0; step < 5000; step++) {
      int pieces = random.nextInt(8);
      grade =
          switch (random.nextInt(6)) {
            case 0 -> grade.receiving(pieces);
            case 1 -> grade.reserving(grade.orderable() ? pieces : Math.min(pieces, grade.free()));
            case 2 -> grade.reserving(-Math.min(pieces, grade.reserved()));
            case 3 -> grade.using(Math.min(pieces, Math.min(grade.reserved(), grade.onHand())));
            case 4 -> grade.counted(pieces);
            default -> grade.filedAs(random.nextBoolean() ? null : (Integer) pieces);
          };
      assertThat(grade.missing()).isEqualTo(grade.orderable() ? 0 : grade.toOrder());
      timesShort += Integer.signum(grade.missing());
    }
    assertThat(timesShort).isGreaterThan(100);
  }

  @Test
  void reservingPastTheStockIsNotPassedOffAsMissing() {
    assertThat(new GradeBalance(1, 1, "A", 5, 5, 0, 0, 0).reserving(6).missing()).isZero();
  }
}
