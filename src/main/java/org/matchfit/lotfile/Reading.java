package org.matchfit.lotfile;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.context.FileFindings;
import org.matchfit.lotfile.internal.parts.LabelSeries;
import org.matchfit.lotfile.internal.parts.MeasuredLot;
import org.matchfit.text.Message;

/** A lot as it was read: at least one part and one characteristic. Immutable. */
public final class Reading {

  private final MeasuredLot lot;
  private final List<Characteristic> characteristics;
  private final List<Message> warnings;

  Reading(MeasuredLot lot, List<Message> warnings) {
    this.lot = lot;
    this.characteristics =
        lot.characteristics().stream()
            .map(
                each ->
                    new Characteristic(
                        each.name(), each.unit(), each.lower(), each.upper(), each.decimals()))
            .toList();
    this.warnings = List.copyOf(warnings);
  }

  /** CSV, TSV, text, xlsx, xls, AQDEF or QIF; those of several files are joined by commas. */
  public String format() {
    return lot.format();
  }

  public List<Characteristic> characteristics() {
    return characteristics;
  }

  /** The names of the text columns that are kept with each part. */
  public List<String> labels() {
    return lot.labels().stream().map(LabelSeries::name).toList();
  }

  /** Whether each of its parts is a grade, of which there are many pieces. */
  public boolean isGraded() {
    return lot.isGraded();
  }

  /** Each grade's pieces in file order, or null if it can be ordered. Empty unless graded. */
  public List<@Nullable Integer> quantities() {
    List<@Nullable Integer> quantities = lot.quantities();
    return quantities == null ? List.of() : quantities;
  }

  /** The parts in file order. */
  public List<MeasuredPart> parts() {
    return new Parts();
  }

  /** Whether the file had no serials, so that row numbers stand in for them. */
  public boolean isNumbered() {
    return warnings.stream().anyMatch(warning -> warning.key().equals("lotfile.numbered"));
  }

  /** Of the warnings, the one that its parts may be grades. Saying {@code graded} ends it. */
  public Optional<Message> looksGraded() {
    return warnings.stream()
        .filter(each -> each.key().equals(FileFindings.LOOKS_GRADED))
        .findFirst();
  }

  /** All that was left out, assumed or looks wrong, grouped by kind. */
  public List<Message> warnings() {
    return warnings;
  }

  private final class Parts extends AbstractList<MeasuredPart> implements RandomAccess {
    @Override
    public MeasuredPart get(int index) {
      return new MeasuredPart(lot, Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
      return lot.serials().size();
    }
  }
}
