package org.matchfit.web.lot;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Assessment;
import org.matchfit.lot.Distribution;
import org.matchfit.lot.Inspection;
import org.matchfit.lot.SpooledFile;
import org.matchfit.lot.Upload;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.Reading;
import org.matchfit.lotfile.Setting;
import org.matchfit.stock.LotPreviewService;
import org.matchfit.stock.RevisionChanges;
import org.matchfit.text.Message;

/** Files that are previewed and not yet saved, with the user's answers about them. */
public final class PendingLot implements Serializable {

  // After one of the first kind changes, answers of the second name columns that are gone.
  private static final String CHANGES_COLUMNS =
      "graded|sheet|encoding|delimiter|headerRow|layout|partType";
  private static final String NAMES_COLUMNS = "\\w+Column|characteristics|(unit|lower|upper)\\..+";

  /** The form field of one setting. */
  public static final class Answer implements Serializable {

    private final Setting setting;
    private String value;
    private String[] values;

    Answer(Setting setting) {
      this.setting = setting;
      value = setting.value();
      values = setting.multiple() ? Choices.split(value).toArray(String[]::new) : new String[0];
    }

    boolean isChanged() {
      return !typed().equals(setting.value());
    }

    String typed() {
      return setting.multiple() ? Choices.join(List.of(values)) : value;
    }

    public Setting getSetting() {
      return setting;
    }

    public String getValue() {
      return value;
    }

    public void setValue(@Nullable String value) {
      this.value = Objects.requireNonNullElse(value, "");
    }

    public String[] getValues() {
      return values;
    }

    public void setValues(String @Nullable [] values) {
      this.values = values == null ? new String[0] : values;
    }
  }

  private final List<SpooledFile> files;
  private final Map<String, String> preset;
  private final Map<String, String> choices = new HashMap<>();
  private String name;
  private List<Answer> answers = List.of();
  private List<List<String>> cells = List.of();
  private List<Message> problems = List.of();
  private List<Message> warnings = List.of();
  private List<Message> doubts = List.of();
  private boolean confirmed;
  private boolean likeGrades;
  private @Nullable RevisionChanges changes;
  private List<Characteristic> characteristics = List.of();
  private List<String> labels = List.of();
  private @Nullable FirstParts firstParts;
  private long pieceCount;
  private int partCount;
  private int drawn;
  private @Nullable Distribution spread;

  /** The preset choices are those that the page was opened with. */
  PendingLot(List<SpooledFile> files, String name, Map<String, String> preset) {
    this.preset = preset;
    choices.putAll(preset);
    this.files = List.copyOf(files);
    this.name = name;
  }

  /** Choices hold for all of a lot's files, so only the answers that all share are kept. */
  static PendingLot of(List<PendingLot> pieces) {
    PendingLot whole =
        new PendingLot(
            pieces.stream().flatMap(piece -> piece.files.stream()).toList(),
            pieces.get(0).name,
            pieces.get(0).preset);
    whole.choices.putAll(pieces.get(0).answered());
    pieces.forEach(piece -> whole.choices.entrySet().retainAll(piece.answered().entrySet()));
    return whole;
  }

  /** Only what the user changed becomes a choice, so that the rest is detected afresh. */
  Map<String, String> answered() {
    Map<String, String> all = new HashMap<>(choices);
    answers.stream()
        .filter(Answer::isChanged)
        .forEach(answer -> all.put(answer.setting.parameter(), answer.typed()));
    return all;
  }

  Upload upload(@Nullable Long replaces, String reason, boolean keepColumns) {
    Map<String, String> all = answered();
    all.keySet().removeIf(parameter -> !keepColumns && parameter.matches(NAMES_COLUMNS));
    return new Upload(
        name,
        () -> files.stream().map(SpooledFile::load).toList(),
        Choices.of(all),
        replaces,
        reason);
  }

  boolean hasNewColumns() {
    return answers.stream()
        .anyMatch(
            answer -> answer.isChanged() && answer.setting.parameter().matches(CHANGES_COLUMNS));
  }

  boolean hasUnreadAnswers() {
    return answers.stream().anyMatch(Answer::isChanged);
  }

  void forgetAnswers() {
    choices.clear();
    choices.putAll(preset);
    answers = List.of();
  }

  /** Earlier answers spoke of parts. */
  void takeAsGraded() {
    forgetAnswers();
    choices.putAll(Choices.NONE.withGraded(true).asMap());
  }

  /** Keeps a summary only: the whole reading may be very large. */
  void show(Upload asked, LotPreviewService.LotPreview preview) {
    Inspection inspection = preview.inspection();
    Assessment assessment = inspection.assessment();
    choices.clear();
    choices.putAll(asked.choices().asMap());
    answers = inspection.settings().stream().map(Answer::new).toList();
    cells = inspection.firstRows();
    problems = assessment.problems();
    // A tick holds only for the doubts that stood beside it.
    confirmed &= doubts.equals(assessment.doubts());
    doubts = assessment.doubts();
    warnings = assessment.warnings().stream().filter(each -> !doubts.contains(each)).toList();
    changes = preview.changes();
    Reading reading = inspection.reading();
    characteristics = assessment.characteristics();
    likeGrades = reading != null && reading.looksGraded().isPresent();
    partCount = reading == null ? 0 : reading.parts().size();
    firstParts = reading == null ? null : FirstParts.of(reading, characteristics);
    labels = reading == null ? List.of() : reading.labels();
    pieceCount =
        reading == null
            ? 0
            : reading.quantities().stream().mapToLong(each -> each == null ? 0 : each).sum();
    drawn = drawn < characteristics.size() ? drawn : 0;
    spread = reading == null || reading.isGraded() ? null : spread(reading);
  }

  private Distribution spread(Reading reading) {
    return Distribution.of(
        characteristics.get(drawn),
        reading.parts().stream()
            .map(part -> part.value(drawn))
            .filter(Objects::nonNull)
            .mapToDouble(BigDecimal::doubleValue)
            .toArray());
  }

  public String getFileNames() {
    return String.join(", ", files.stream().map(SpooledFile::name).toList());
  }

  public boolean isAnswered() {
    return !choices.equals(preset);
  }

  public List<SpooledFile> getFiles() {
    return files;
  }

  public List<Answer> getAnswers() {
    return answers;
  }

  public List<List<String>> getCells() {
    return cells;
  }

  public List<Message> getProblems() {
    return problems;
  }

  public List<Message> getWarnings() {
    return warnings;
  }

  public List<Message> getDoubts() {
    return doubts;
  }

  public boolean isLikeGrades() {
    return likeGrades;
  }

  public boolean isConfirmed() {
    return confirmed;
  }

  public void setConfirmed(boolean confirmed) {
    this.confirmed = confirmed;
  }

  public @Nullable RevisionChanges getChanges() {
    return changes;
  }

  public List<Characteristic> getCharacteristics() {
    return characteristics;
  }

  public List<String> getLabels() {
    return labels;
  }

  /** Null if the files cannot be read. */
  public @Nullable FirstParts getFirstParts() {
    return firstParts;
  }

  /** Of all grades together. */
  public long getPieceCount() {
    return pieceCount;
  }

  public int getPartCount() {
    return partCount;
  }

  public @Nullable Distribution getSpread() {
    return spread;
  }

  public String getName() {
    return name;
  }

  public void setName(@Nullable String name) {
    this.name = Objects.requireNonNullElse(name, "");
  }

  public int getDrawn() {
    return drawn;
  }

  public void setDrawn(int drawn) {
    this.drawn = drawn;
  }
}
