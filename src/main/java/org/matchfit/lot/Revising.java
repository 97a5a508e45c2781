package org.matchfit.lot;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.ColumnPair.Conversion;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.MeasuredPart;
import org.matchfit.lotfile.Reading;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;

/** Looks for signs that a revision's files are of other parts, or in another unit, than its lot. */
final class Revising {

  /** Below 2.54, the least that two units of length differ by. */
  private static final double ANOTHER_SIZE = 2;

  /** Fewer readings of one process may well lie apart by chance. */
  private static final int ENOUGH_FOR_A_RANGE = 8;

  private final Lot previous;
  private final Reading reading;
  private final Remarks remarks;
  private final Relabelling labels;
  private final Set<String> oldSerials = new HashSet<>();
  private final List<ValueSample> oldValues;

  Revising(Lot previous, Reading reading, Parts parts, Remarks remarks) {
    this.reading = reading;
    labels = new Relabelling(previous.getLabels(), reading);
    Set<String> newGrades =
        previous.isGraded()
            ? reading.parts().stream().map(MeasuredPart::serial).collect(Collectors.toSet())
            : Set.of();
    this.previous = previous;
    this.remarks = remarks;
    oldValues =
        previous.getCharacteristics().stream()
            .map(any -> new ValueSample(previous.getPartCount()))
            .toList();
    parts.each(
        previous.getId(),
        "id, stock_id, serial, readings, labels",
        row -> {
          Part part = Part.read(row);
          oldSerials.add(part.serial());
          labels.see(part);
          for (int i = 0; isCompared(part.serial(), newGrades) && i < oldValues.size(); i++) {
            oldValues.get(i).add(part.readings().get(i));
          }
        });
  }

  /** Grades are no samples of one process, so only those in both revisions are compared. */
  private boolean isCompared(String serial, Set<String> ofOtherRevision) {
    return !previous.isGraded() || ofOtherRevision.contains(serial);
  }

  /** Row numbers name the same pieces only while the rows are the same. */
  static Optional<Message> renumbering(Lot previous, Reading reading) {
    return reading.isNumbered() && reading.parts().size() != previous.getPartCount()
        ? Optional.of(Message.of("lot.renumbered", reading.parts().size(), previous.getPartCount()))
        : Optional.empty();
  }

  /** The characteristics are the reading's, with what was carried over. */
  void compare(List<Characteristic> characteristics) {
    compareSerials();
    labels.report(remarks);
    List<Characteristic> before = previous.getCharacteristics();
    List<ColumnPair> pairs = ColumnPair.between(before, characteristics);
    List<Characteristic> gone = ColumnPair.onlyIn(before, characteristics);
    if (pairs.isEmpty()) {
      remarks.doubt("lot.noColumnInCommon", names(before), names(characteristics));
    } else if (!gone.isEmpty()) {
      remarks.warn("lot.columnsGone", gone.size(), names(gone));
    }
    for (ColumnPair pair : pairs) {
      ValueSample now = new ValueSample(reading.parts().size());
      reading.parts().stream()
          .filter(part -> isCompared(part.serial(), oldSerials))
          .forEach(part -> now.add(part.value(pair.newPlace())));
      pair.conversion().ifPresent(conversion -> compareValues(pair, conversion, now));
    }
  }

  private void compareSerials() {
    Set<String> gone = new HashSet<>(oldSerials);
    reading.parts().forEach(part -> gone.remove(part.serial()));
    boolean graded = previous.isGraded();
    if (gone.size() == oldSerials.size()) {
      remarks.doubt(graded ? "lot.noGradeInCommon" : "lot.noSerialInCommon", previous.getName());
    } else if (2 * gone.size() > oldSerials.size()) {
      remarks.doubt(
          graded ? "lot.mostGradesGone" : "lot.mostSerialsGone", gone.size(), oldSerials.size());
    }
    if (!gone.isEmpty()) {
      remarks.warn(
          graded ? "lot.gradesGone" : "lot.serialsGone",
          gone.size(),
          Texts.some(gone.stream().sorted()));
    }
  }

  private void compareValues(ColumnPair pair, Conversion conversion, ValueSample now) {
    ValueSample old = oldValues.get(pair.oldPlace());
    BigDecimal oldTypical = old.typical().orElse(null);
    BigDecimal newTypical = now.typical().orElse(null);
    if (oldTypical == null || newTypical == null) {
      return;
    }
    String name = pair.after().name();
    String oldUnit = pair.oldUnit();
    String newUnit = pair.after().unit();
    double ratio =
        Math.abs(newTypical.doubleValue() / (oldTypical.doubleValue() * conversion.factor()));
    if (ratio >= ANOTHER_SIZE || ratio <= 1 / ANOTHER_SIZE) {
      remarks.doubt(
          "lot.valuesOfAnotherSize",
          name,
          amount(newTypical, newUnit),
          amount(oldTypical, oldUnit));
    } else if (Math.min(old.size(), now.size()) >= ENOUGH_FOR_A_RANGE
        && (conversion.compare(old.high(), now.low()) < 0
            || conversion.compare(old.low(), now.high()) > 0)) {
      remarks.doubt(
          "lot.valuesApart",
          name,
          now.low(),
          amount(now.high(), newUnit),
          old.low(),
          amount(old.high(), oldUnit));
    }
  }

  private static String amount(BigDecimal value, @Nullable String unit) {
    return value.toPlainString() + (unit == null ? "" : " " + unit);
  }

  private static String names(List<Characteristic> characteristics) {
    return Texts.some(characteristics.stream().map(Characteristic::name));
  }
}
