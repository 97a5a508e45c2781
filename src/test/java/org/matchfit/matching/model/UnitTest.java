package org.matchfit.matching.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {

  /** The micro sign and the Greek mu look alike, and both are written. */
  @ParameterizedTest
  @CsvSource({
    "' MM ', 1",
    "ｍｍ, 1",
    "㎜, 1",
    "Millimeters, 1",
    "毫米, 1",
    "\u00B5m, 0.001",
    "\u03BCm, 0.001",
    "um, 0.001",
    "Mikrometer, 0.001",
    "微米, 0.001",
    "cm, 10",
    "meter, 1000",
    "in., 25.4",
    "Inches, 25.4",
    "\", 25.4",
    "″, 25.4",
    "Zoll, 25.4"
  })
  void eachSpellingHasItsExactSize(String text, BigDecimal millimetres) {
    assertThat(Unit.named(text).map(Unit::millimetres)).contains(millimetres);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "N", "Nm", "mm2", "mm²", "mm/s", "min", "mil", "µin", "°"})
  void whatOnlyResemblesAKnownLengthIsNone(String text) {
    assertThat(Unit.named(text)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aSymbolNamesItsUnit(Unit unit) {
    assertThat(Unit.named(unit.symbol())).contains(unit);
  }
}
