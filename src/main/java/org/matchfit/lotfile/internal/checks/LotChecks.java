package org.matchfit.lotfile.internal.checks;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.FileFindings;
import org.matchfit.lotfile.internal.parts.DecimalColumn;
import org.matchfit.lotfile.internal.parts.MeasuredLot;

/** Finds what is or looks wrong in a lot as a whole, whichever files it came from. */
public final class LotChecks {

  private LotChecks() {}

  public static void run(MeasuredLot lot, FileFindings findings) {
    if (lot.isGraded()) {
      RangeCheck.run(lot, findings);
      findings.stopIfRefused();
    } else {
      warn(lot, findings, "lotfile.outliers", OutlierCheck::of);
    }
    warn(
        lot,
        findings,
        lot.isGraded() ? "lotfile.gradesWithoutSize" : "lotfile.notMeasured",
        LotChecks::gaps);
  }

  private static void warn(
      MeasuredLot lot,
      FileFindings findings,
      String key,
      BiFunction<MeasuredLot, Integer, Examples> check) {
    for (int i = 0; i < lot.characteristics().size(); i++) {
      Examples cases = check.apply(lot, i);
      if (cases.count() > 0) {
        findings.warnOfLot(key, lot.characteristics().get(i).name(), cases.count(), cases);
      }
    }
  }

  private static Examples gaps(MeasuredLot lot, int characteristic) {
    Examples gaps = new Examples();
    List<String> serials = lot.serials();
    if (lot.measured().get(characteristic) < serials.size()) {
      DecimalColumn values = lot.columns().get(characteristic);
      IntStream.range(0, serials.size())
          .filter(part -> !values.has(part))
          .forEach(part -> gaps.add(serials.get(part)));
    }
    return gaps;
  }
}
