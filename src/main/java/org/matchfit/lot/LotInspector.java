package org.matchfit.lot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.LotFile;
import org.matchfit.lotfile.LotReader;
import org.matchfit.lotfile.Preview;
import org.matchfit.lotfile.Reading;
import org.matchfit.lotfile.Setting;
import org.matchfit.store.Records;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Holds an upload against the stored lots, alike for its preview and for saving it. */
@ApplicationScoped
public class LotInspector {

  @Inject private Records records;
  @Inject private Parts parts;
  @Inject private OriginalFiles files;

  public Inspection inspect(Upload upload) {
    List<LotFile> sent = checkedFiles(upload);
    Lot previous = previous(upload);
    Message otherKind = otherKind(upload, previous).orElse(null);
    Choices choices = otherKind == null ? choices(upload, previous) : upload.choices();
    Preview preview = LotReader.preview(sent, choices);
    Reading reading = preview.reading();
    if (reading == null || otherKind != null) {
      List<Message> problems = otherKind == null ? preview.problems() : List.of(otherKind);
      Assessment unread = new Assessment(List.of(), List.of(), List.of(), problems);
      return new Inspection(preview.settings(), preview.firstRows(), null, null, unread);
    }
    Assessment assessment = assess(sent, choices, reading, previous);
    List<Setting> settings = showing(assessment.characteristics(), preview.settings());
    return new Inspection(settings, preview.firstRows(), reading, previous, assessment);
  }

  Assessment assess(List<LotFile> sent, Choices choices, Reading reading, @Nullable Lot previous) {
    Remarks remarks = new Remarks(reading.warnings());
    reading.looksGraded().ifPresent(remarks::doubt);
    for (LotFile file : sent) {
      files
          .lotFrom(file, previous)
          .map(id -> records.get(Lot.class, id))
          .ifPresent(
              other ->
                  remarks.doubt("lot.uploadedBefore", file.name(), other.getId(), other.getName()));
    }
    List<Characteristic> characteristics = reading.characteristics();
    List<Message> problems = List.of();
    if (previous != null) {
      characteristics =
          new CarryOver(choices, remarks).complete(previous.getCharacteristics(), characteristics);
      new Revising(previous, reading, parts, remarks).compare(characteristics);
      problems = Revising.renumbering(previous, reading).stream().toList();
    }
    return new Assessment(characteristics, remarks.warnings(), remarks.doubts(), problems);
  }

  @Nullable Lot previous(Upload upload) {
    Long id = upload.replaces();
    return id == null ? null : records.named(Lot.class, id);
  }

  /** The user's choices. A graded lot's revision is graded without saying. */
  static Choices choices(Upload upload, @Nullable Lot previous) {
    Message otherKind = otherKind(upload, previous).orElse(null);
    if (otherKind != null) {
      throw new Refusal(Refusal.Kind.BAD_INPUT, List.of(otherKind));
    }
    return previous != null && previous.isGraded()
        ? upload.choices().withGraded(true)
        : upload.choices();
  }

  private static Optional<Message> otherKind(Upload upload, @Nullable Lot previous) {
    return previous == null
        ? Optional.empty()
        : upload
            .choices()
            .graded()
            .filter(graded -> graded != previous.isGraded())
            .map(
                graded ->
                    Message.of(
                        graded ? "lot.staysSerialised" : "lot.staysGraded", previous.getName()));
  }

  static List<LotFile> checkedFiles(Upload upload) {
    List<LotFile> sent = upload.files().get();
    if (sent.isEmpty()) {
      throw Refusal.badInput("lot.noFile");
    }
    return sent.stream()
        .map(file -> new LotFile(Texts.name("field.filename", file.name()), file.bytes()))
        .toList();
  }

  /** Fills the settings that the files leave blank with what was carried over. */
  private static List<Setting> showing(List<Characteristic> completed, List<Setting> settings) {
    Map<String, String> values = new HashMap<>();
    for (Characteristic each : completed) {
      values.put("unit." + each.name(), Objects.requireNonNullElse(each.unit(), ""));
      values.put("lower." + each.name(), text(each.lower()));
      values.put("upper." + each.name(), text(each.upper()));
    }
    return settings.stream()
        .map(
            read ->
                read.value().isEmpty()
                    ? new Setting(
                        read.parameter(),
                        read.label(),
                        values.getOrDefault(read.parameter(), ""),
                        read.options(),
                        read.open())
                    : read)
        .toList();
  }

  private static String text(@Nullable BigDecimal limit) {
    return limit == null ? "" : limit.toPlainString();
  }
}
