package org.matchfit.lot;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.audit.Subject;
import org.matchfit.lot.LabelColumn.Source;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.Reading;
import org.matchfit.store.Revised;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Message;

/** Parts that were measured together. Its parts are too many to be entities: see {@link Parts}. */
@Entity
public class Lot extends Revised {

  /** The label by which a fit asks for pieces of one grade. */
  private static final String GRADE = "grade";

  private String format;
  private String choices;
  private String characteristics;
  private String warnings;
  private boolean graded;
  private @Nullable String labels;

  @Column(name = "part_count")
  private int partCount;

  /** Kept by the stock feature, in SQL. */
  @Column(name = "available_count", updatable = false)
  private int availableCount;

  protected Lot() {}

  Lot(
      long id,
      String name,
      String author,
      @Nullable Correction correction,
      Reading reading,
      Choices choices,
      Assessment assessment) {
    super(id, name, author, correction);
    this.format = reading.format();
    this.choices = StoredJson.write(choices.asMap());
    this.characteristics = StoredJson.write(assessment.characteristics());
    this.warnings = StoredJson.write(assessment.warnings());
    this.graded = reading.isGraded();
    this.labels = reading.labels().isEmpty() ? null : StoredJson.write(reading.labels());
    this.partCount = reading.parts().size();
    this.availableCount = partCount;
  }

  public Subject subject() {
    return new Subject("lot", getId());
  }

  /** The characteristic of this name, or else the only one that differs from it just in case. */
  public Optional<Characteristic> characteristic(String name) {
    List<Characteristic> alike =
        getCharacteristics().stream().filter(c -> c.name().equalsIgnoreCase(name)).toList();
    return alike.stream().filter(c -> alike.size() == 1 || c.name().equals(name)).findFirst();
  }

  /** The size that a specification or a mapping means by this name. */
  public Optional<SizeColumn> size(String name) {
    return new ColumnFinder(getCharacteristics(), graded).size(name);
  }

  /** The names of the characteristics, with one for both ends of a range. */
  public List<String> sizeNames() {
    return new ColumnFinder(getCharacteristics(), graded).sizeNames();
  }

  /** The label of this name, or else a column of numbers to be compared as text. */
  public Optional<LabelColumn> label(String name) {
    List<String> names = getLabels();
    return ColumnFinder.placeOf(name, names)
        .map(place -> new LabelColumn(names.get(place), Source.LABELS, place))
        .or(
            () ->
                size(name)
                    .filter(size -> !size.isRange())
                    .map(size -> new LabelColumn(size.name(), Source.READINGS, size.least())))
        .or(
            () ->
                graded && name.equalsIgnoreCase(GRADE)
                    ? Optional.of(new LabelColumn(GRADE, Source.NAME, 0))
                    : Optional.empty());
  }

  /** Whether each row is a grade with a quantity, and not one part with a serial. */
  public boolean isGraded() {
    return graded;
  }

  /** The names of its text columns. */
  public List<String> getLabels() {
    return labels == null ? List.of() : StoredJson.list(labels, String.class);
  }

  public String getFormat() {
    return format;
  }

  /** What the user answered about how to read the files. */
  public Map<String, String> getChoices() {
    return StoredJson.texts(choices);
  }

  public List<Characteristic> getCharacteristics() {
    return StoredJson.list(characteristics, Characteristic.class);
  }

  public List<Message> getWarnings() {
    return StoredJson.messages(warnings);
  }

  public int getPartCount() {
    return partCount;
  }

  /** Parts neither reserved, built, on hold nor scrapped; 0 once the lot is replaced. */
  public int getAvailableCount() {
    return availableCount;
  }
}
