package org.matchfit.lotfile;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.notation.Heading;
import org.matchfit.lotfile.internal.notation.RangeEnd;
import org.matchfit.lotfile.internal.notation.Units;

/**
 * A heading as the reader takes it apart: {@code capacity (mAh)} is the name capacity and the unit
 * mAh, but {@code bore (A)} is all name.
 *
 * @param unitMayBeName whether stored lots and specifications may know the column by the whole
 *     heading, and without a unit. That is so for all units but the commonest, such as mm and g.
 */
public record ColumnName(String name, @Nullable String unit, boolean unitMayBeName) {

  /** Ends the name of a range's lower column, however a graded lot's file wrote it. */
  public static final String LEAST = RangeEnd.LEAST;

  /** Ends the name of a range's upper column. */
  public static final String MOST = RangeEnd.MOST;

  public static ColumnName of(String text) {
    Heading heading = Heading.of(text);
    return new ColumnName(heading.name(), heading.unit(), heading.unitMayBeName());
  }

  /** The name without its unit or a place in brackets: bore, of {@code bore (A)}. */
  public static String stemOf(String text) {
    return Heading.of(text).stem();
  }

  /** Whether what looks like the first name's unit is a place, as the other's brackets show. */
  public static boolean marksPlaceBeside(String text, String other) {
    return Heading.of(text).marksPlaceBeside(Heading.of(other));
  }

  /** The size that a graded lot's characteristic is one end of: wall, of {@code wall min}. */
  public static Optional<String> rangeOf(String characteristic) {
    return Stream.of(LEAST, MOST)
        .filter(characteristic::endsWith)
        .map(end -> characteristic.substring(0, characteristic.length() - end.length()))
        .findFirst();
  }

  /** Whether it has a unit, and numbers in that mean the same as in this one. */
  public boolean isIn(@Nullable String other) {
    return unit != null && Units.areSame(unit, other);
  }
}
