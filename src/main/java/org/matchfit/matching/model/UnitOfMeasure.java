package org.matchfit.matching.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Any unit. Two units convert exactly, by their sizes, when they are of one kind.
 *
 * <p>Lengths, masses and units that differ by an SI prefix convert. Any other text is a kind of its
 * own, and so matches only the same spelling.
 *
 * @param symbol as it is shown: the usual symbol of a length, or else as it was written
 * @param kind the symbol of the unit whose size is 1, such as mm for every length
 */
public record UnitOfMeasure(String symbol, String kind, BigDecimal size) implements Serializable {

  static final String LENGTH = "mm";

  public static UnitOfMeasure of(Unit length) {
    return new UnitOfMeasure(length.symbol(), LENGTH, length.millimetres());
  }

  public static UnitOfMeasure of(String text) {
    String symbol = text.strip();
    return known(symbol)
        .orElseGet(() -> new UnitOfMeasure(symbol, UnitSpellings.plain(symbol), BigDecimal.ONE));
  }

  /** The unit, if the text is one that converts to others. */
  public static Optional<UnitOfMeasure> known(String text) {
    return Unit.named(text).map(UnitOfMeasure::of).or(() -> UnitSpellings.parse(text.strip()));
  }

  public boolean convertsTo(UnitOfMeasure other) {
    return kind.equals(other.kind);
  }

  /** Whether numbers in the two mean the same, however the units are spelt. */
  public boolean isSameAs(UnitOfMeasure other) {
    return convertsTo(other) && size.compareTo(other.size) == 0;
  }

  public boolean isLength() {
    return kind.equals(LENGTH);
  }
}
