package org.matchfit.matching.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitOfMeasureTest {

  @ParameterizedTest
  @CsvSource({
    "inch, mm, 25.4",
    "µm, nm, 1000",
    "inch, thou, 1000",
    "kg, g, 1000",
    "KG, mg, 1000000",
    "lb, oz, 16",
    "lb, g, 453.59237",
    "Ah, mAh, 1000",
    "A·h, mah, 1000",
    "Ohm, mΩ, 1000",
    "\u2126, mOhm, 1000",
    "MΩ, mohm, 1000000000",
    "KOHM, Ω, 1000",
    "V, mV, 1000",
    "µF, nF, 1000",
    "kWh, Wh, 1000",
    "N·m, mNm, 1000",
    "daN, N, 10",
    "N/mm, N/m, 1000",
    "kN/m, N/mm, 1",
    "L/min, cc/min, 1000",
    "cm³, mm3, 1000",
    "ml, cm^3, 1",
    "MPa, hPa, 10000",
    "HRC, HRC, 1"
  })
  void convertsExactly(String large, String small, BigDecimal times) {
    UnitOfMeasure from = UnitOfMeasure.of(large);
    UnitOfMeasure to = UnitOfMeasure.of(small);

    assertThat(from.convertsTo(to)).isTrue();
    assertThat(from.size()).isEqualByComparingTo(to.size().multiply(times));
  }

  @ParameterizedTest
  @CsvSource({
    "g, mm",
    "Nm, nm",
    "mAh, mA",
    "Wh, Ah",
    "MOHM, mΩ",
    "MOHM, MΩ",
    "MAH, Ah",
    "HRC, HV",
    "min, inch",
    "N/mm, N",
    "lb/in, g/mm",
    "°C, °F",
    "ms, mS",
    "bar, Pa"
  })
  void keepsOtherKindsApart(String one, String other) {
    assertThat(UnitOfMeasure.of(one).convertsTo(UnitOfMeasure.of(other))).isFalse();
  }
}
