package org.matchfit.lotfile.internal.checks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.matchfit.lotfile.internal.context.FileFindings;
import org.matchfit.lotfile.internal.notation.RangeEnd;
import org.matchfit.lotfile.internal.notation.Units;
import org.matchfit.lotfile.internal.parts.MeasuredCharacteristic;
import org.matchfit.lotfile.internal.parts.MeasuredLot;

/** Sees that each range of a graded lot has both ends, in one unit and the right way round. */
final class RangeCheck {

  private RangeCheck() {}

  static void run(MeasuredLot lot, FileFindings findings) {
    List<String> names = lot.characteristics().stream().map(MeasuredCharacteristic::name).toList();
    List<String> anyCase = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    for (int place = 0; place < names.size(); place++) {
      RangeEnd end = RangeEnd.in(names.get(place));
      if (end == null) {
        continue;
      }
      int other = anyCase.indexOf(end.other().name().toLowerCase(Locale.ROOT));
      if (other < 0) {
        findings.problem("lotfile.halfRange", names.get(place), end.other().name(), end.size());
      } else if (end.isLeast()) {
        compare(lot, place, other, findings);
      }
    }
  }

  private static void compare(MeasuredLot lot, int least, int most, FileFindings findings) {
    MeasuredCharacteristic low = lot.characteristics().get(least);
    MeasuredCharacteristic high = lot.characteristics().get(most);
    String unit = low.unit();
    if (unit == null ? high.unit() != null : !Units.areSame(unit, high.unit())) {
      findings.problem("lotfile.rangeUnitsDiffer", low.name(), high.name());
      return;
    }
    for (int grade = 0; grade < lot.serials().size(); grade++) {
      String name = lot.serials().get(grade);
      BigDecimal from = lot.columns().get(least).get(grade);
      BigDecimal to = lot.columns().get(most).get(grade);
      if ((from == null) != (to == null)) {
        findings.problem("lotfile.rangeEndMissing", name, (from == null ? low : high).name());
      } else if (from != null && to != null && from.compareTo(to) > 0) {
        findings.problem("lotfile.rangeReversed", name, low.name(), from, high.name(), to);
      }
    }
  }
}
