package org.matchfit.matching.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CapabilityTest {

  private static final double[] VALUES = {8, 10, 12};

  @Test
  void twoLimits() {
    assertThat(Capability.of(VALUES, 4.0, 28.0))
        .isEqualTo(new Capability(3, 10, 2, 8, 12, 2.0, 1.0));
  }

  @Test
  void oneLimitGivesOnlyCpk() {
    assertThat(Capability.of(VALUES, null, 7.0))
        .isEqualTo(new Capability(3, 10, 2, 8, 12, null, -0.5));
    assertThat(Capability.of(VALUES, 1.0, null).cpk()).isEqualTo(1.5);
    assertThat(Capability.of(VALUES, null, null).cpk()).isNull();
  }

  @Test
  void noSpreadGivesNoIndex() {
    assertThat(Capability.of(new double[] {0.1, 0.1, 0.1}, 0.0, 1.0))
        .isEqualTo(new Capability(3, 0.1, 0, 0.1, 0.1, null, null));
    assertThat(Capability.of(new double[] {5}, 5.0, 5.0))
        .isEqualTo(new Capability(1, 5, 0, 5, 5, null, null));
    assertThat(Capability.of(new double[0], 0.0, 1.0))
        .isEqualTo(new Capability(0, 0, 0, 0, 0, null, null));
  }
}
