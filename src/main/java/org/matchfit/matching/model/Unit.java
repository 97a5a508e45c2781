package org.matchfit.matching.model;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * A unit of length. Each is an exact decimal number of millimetres, so converting loses nothing.
 */
public enum Unit {
  MILLIMETRE("mm", "1", "mm|millimet(er|re)s?|毫米"),
  MICROMETRE("µm", "0.001", "[μu]m|mym?|microns?|mi[ck]romet(er|re)s?|微米"),
  CENTIMETRE("cm", "10", "cm|centimet(er|re)s?|厘米"),
  METRE("m", "1000", "m|met(er|re)s?|米"),
  INCH("inch", "25.4", "in\\.?|inch(es)?|\"|′′|zoll|英寸");

  private final String symbol;
  private final BigDecimal millimetres;
  private final String spellings;

  Unit(String symbol, String millimetres, String spellings) {
    this.symbol = symbol;
    this.millimetres = new BigDecimal(millimetres);
    this.spellings = spellings;
  }

  /** The unit that a file or a person means by this text, if it is a length. */
  public static Optional<Unit> named(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(unit -> plain.matches(unit.spellings)).findFirst();
  }

  public String symbol() {
    return symbol;
  }

  public BigDecimal millimetres() {
    return millimetres;
  }
}
