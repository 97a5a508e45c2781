package org.matchfit.lotfile.internal.reading;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.description.DecimalStyle;
import org.matchfit.lotfile.internal.notation.Numbers;
import org.matchfit.lotfile.internal.notation.PackedDecimal;
import org.matchfit.text.Message;

/**
 * Watches the points and commas of one column. A lone one is the decimal mark, unless the column's
 * other values suggest that it stands between thousands; then the user is asked.
 */
final class DecimalMarkCheck {

  private static final double THOUSAND = 1000;

  private record Doubt(BigDecimal value, String text, Message place) {}

  private final char chosen;
  private final Map<Character, Double> lastByMark = new HashMap<>();
  private final Map<Character, Doubt> doubts = new HashMap<>();
  private final Set<Character> groupings = new HashSet<>();
  private @Nullable Doubt grouped;
  private char usual;
  private boolean allMightBeGrouped = true;
  private long lastWhole = PackedDecimal.NONE;
  private long lastFraction = PackedDecimal.NONE;

  DecimalMarkCheck(DecimalStyle.Mark mark) {
    chosen =
        switch (mark) {
          case POINT -> '.';
          case COMMA -> ',';
          case EITHER -> Numbers.NO_MARK;
        };
    usual = chosen;
  }

  char chosen() {
    return chosen;
  }

  /** The mark to expect in the next value. */
  char usual() {
    return usual;
  }

  /** Notes a {@link PackedDecimal} value with the usual mark or none. */
  void saw(long packed) {
    allMightBeGrouped = allMightBeGrouped && mightBeGrouped(packed);
    if (PackedDecimal.scale(packed) == 0) {
      lastWhole = packed;
    } else {
      lastFraction = packed;
    }
  }

  void saw(Numbers.Spelled number, String text, Supplier<Message> place) {
    if (chosen != Numbers.NO_MARK) {
      if (grouped == null
          && number.grouping() != Numbers.NO_MARK
          && number.mark() == Numbers.NO_MARK) {
        grouped = new Doubt(number.value(), text, place.get());
      }
      return;
    }
    allMightBeGrouped &= number.mightBeGrouped();
    groupings.add(number.grouping());
    if (number.mark() != Numbers.NO_MARK) {
      usual = number.mark();
      lastByMark.put(usual, number.value().doubleValue());
    }
    if (number.mightBeGrouped() && !doubts.containsKey(usual)) {
      doubts.put(usual, new Doubt(number.value(), text, place.get()));
    }
  }

  /** Reports, after the column's last value. */
  void check(ReadingContext context, String name) {
    for (char mark : new char[] {',', '.'}) {
      Doubt doubt = doubts.get(mark);
      if (doubt != null && (groupings.contains(mark) || fitsAsThousands(doubt, mark))) {
        context.settings().ask(ChoiceKey.DECIMAL);
        context.findings().problem("lotfile.askDecimal", doubt.place(), doubt.text());
        return;
      }
    }
    if (grouped != null
        && isNear(grouped.value().doubleValue() / THOUSAND, PackedDecimal.rough(lastFraction))) {
      context
          .findings()
          .problem("lotfile.otherMark", grouped.place(), grouped.text(), grouped.value());
    }
    if (lastByMark.size() > 1) {
      context.findings().warn("lotfile.mixedMarks", name);
    }
  }

  /** Whether any value was read with this decimal mark. */
  boolean hasMark(char mark) {
    return lastByMark.containsKey(mark);
  }

  /** Warns of a column of values such as 3,340 where another has decimal points, or the reverse. */
  void checkBeside(Predicate<Character> anyColumnHas, ReadingContext context) {
    Doubt doubt = doubts.get(usual);
    if (doubt != null
        && allMightBeGrouped
        && lastByMark.size() == 1
        && anyColumnHas.test(usual == ',' ? '.' : ',')) {
      context.findings().warn("lotfile.maybeThousands", doubt.place(), doubt.text());
    }
  }

  private static boolean mightBeGrouped(long packed) {
    double size = Math.abs(PackedDecimal.rough(packed));
    return PackedDecimal.scale(packed) == 3 && size >= 1 && size < THOUSAND;
  }

  private boolean fitsAsThousands(Doubt doubt, char mark) {
    double asThousands = THOUSAND * doubt.value().doubleValue();
    // A larger whole number would have been grouped too.
    double whole = PackedDecimal.rough(lastWhole);
    return isNear(asThousands, lastByMark.getOrDefault(mark == ',' ? '.' : ',', Double.NaN))
        || (Math.abs(whole) < THOUSAND && isNear(asThousands, whole));
  }

  /** Within a factor of ten; never for NaN. */
  private static boolean isNear(double one, double other) {
    return Math.abs(Math.log10(Math.abs(one / other))) < 1;
  }
}
