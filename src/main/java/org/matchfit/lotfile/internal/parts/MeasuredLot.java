package org.matchfit.lotfile.internal.parts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of all files.
 *
 * @param measured for each characteristic, how many parts have a value
 * @param columns for each characteristic, its values in the order of the serials
 * @param quantities null unless the lot is graded; in it, null for a grade that can be ordered
 */
public record MeasuredLot(
    String format,
    List<MeasuredCharacteristic> characteristics,
    List<String> serials,
    List<Integer> measured,
    List<DecimalColumn> columns,
    List<LabelSeries> labels,
    @Nullable List<@Nullable Integer> quantities) {

  public boolean isGraded() {
    return quantities != null;
  }
}
