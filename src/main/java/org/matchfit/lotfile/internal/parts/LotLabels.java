package org.matchfit.lotfile.internal.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.FileFindings;
import org.matchfit.lotfile.internal.context.UserChoices;
import org.matchfit.lotfile.internal.notation.CellTexts;

/** The text columns of all files. One that does not fit is left out, and never refuses a lot. */
public final class LotLabels {

  private final boolean lastCounts;
  private final Map<String, LabelSeries> series = new LinkedHashMap<>();
  private final Set<String> ofReadings = new HashSet<>();
  private final Examples tooMuch = new Examples();
  private long bytes;

  LotLabels(UserChoices choices) {
    lastCounts = choices.is(ChoiceKey.REPEATS, "last");
  }

  /**
   * The label of this name, in any case; null if the lot has too many.
   *
   * @param besideEachReading whether a part has it once for each characteristic, so that it may
   *     well speak of the reading and not of the part
   */
  public @Nullable LabelSeries series(String name, boolean besideEachReading) {
    String key = name.toLowerCase(Locale.ROOT);
    if (!series.containsKey(key) && series.size() == FileLimits.LABELS) {
      tooMuch.add(name);
      return null;
    }
    LabelSeries label = series.computeIfAbsent(key, any -> new LabelSeries(name, this));
    if (besideEachReading) {
      ofReadings.add(label.name());
    }
    return label;
  }

  /** A cell's text as a label: on one line, and null for a blank or a word such as n/a. */
  public static @Nullable String textOf(String cell) {
    String text = isPrintableAscii(cell) ? cell : CellTexts.name(cell.replaceAll("\\p{Cc}", " "));
    return CellTexts.hasDigit(text) || !CellTexts.meansNotMeasured(text) ? text : null;
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  boolean lastCounts() {
    return lastCounts;
  }

  void grewBy(int more) {
    bytes += more;
    if (bytes > FileLimits.LABEL_BYTES) {
      LabelSeries largest =
          Collections.max(series.values(), Comparator.comparingLong(LabelSeries::bytes));
      bytes -= largest.bytes();
      tooMuch.add(largest.name());
      largest.drop();
    }
  }

  /** The labels that say something of the parts, after the last file. */
  List<LabelSeries> finish(List<String> serials, FileFindings findings) {
    List<LabelSeries> kept = new ArrayList<>();
    Examples varying = new Examples();
    for (LabelSeries label : series.values()) {
      int contradicted = label.contradicted().cardinality();
      if (2 * contradicted > label.labelled()) {
        if (!ofReadings.contains(label.name())) {
          varying.add(label.name());
        }
      } else if (label.labelled() > 0) {
        kept.add(label);
        if (contradicted > 0) {
          Examples parts = new Examples();
          label.contradicted().stream().forEach(part -> parts.add(serials.get(part)));
          findings.warnOfLot("lotfile.labelDiffers", label.name(), contradicted, parts);
        }
      }
    }
    findings.warnOf("lotfile.labelsVary", varying);
    if (tooMuch.count() > 0) {
      findings.warnOfLot("lotfile.tooManyLabels", tooMuch.count(), tooMuch, FileLimits.LABELS);
    }
    return kept;
  }
}
