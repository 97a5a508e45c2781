package org.matchfit.lotfile.internal.format.aqdef;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.bytes.TextFile;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.parts.LabelSeries;
import org.matchfit.lotfile.internal.parts.LotBuilder;
import org.matchfit.lotfile.internal.parts.LotLabels;
import org.matchfit.lotfile.internal.parts.ReadingSeries;
import org.matchfit.text.Message;

/** Reads Q-DAS AQDEF values into the lot, and decides what tells their parts apart. */
final class AqdefReader {

  private final ReadingContext context;
  private final LotBuilder lot;
  private final AqdefValues values;
  private final List<AqdefValues.Label> identity;

  private AqdefReader(ReadingContext context, LotBuilder lot, AqdefValues values) {
    this.context = context;
    this.lot = lot;
    this.values = values;
    this.identity = chooseIdentity();
  }

  static void read(
      ReadingContext context, LotBuilder lot, AqdefDescription description, TextFile file) {
    Map<Integer, String> names = description.characteristics(context);
    Set<Integer> wanted = new LinkedHashSet<>();
    Examples leftOut = new Examples();
    names.forEach(
        (index, name) -> {
          if (context.selection().offer(name, description.isMeasured(index))) {
            wanted.add(index);
          } else {
            leftOut.add(name);
          }
        });
    context.findings().warnOf("lotfile.leftOut", leftOut);
    Map<Integer, ReadingSeries> series = new LinkedHashMap<>();
    names.forEach(
        (index, name) -> {
          if (wanted.contains(index)) {
            ReadingSeries added = lot.series(name);
            description.declare(index, added);
            series.put(index, added);
          }
        });
    new AqdefReader(context, lot, new AqdefValues(context, lot, description, names, wanted, file))
        .putAll(series);
  }

  private void putAll(Map<Integer, ReadingSeries> series) {
    List<AqdefValues.Track> tracks =
        series.keySet().stream().map(values::track).filter(track -> track.count() > 0).toList();
    int[] parts = new int[values.measurements()];
    for (int n = 0; n < parts.length; n++) {
      int measurement = n;
      parts[n] =
          identity.isEmpty()
              ? lot.numberedPart()
              : lot.part(
                  serialOf(label -> values.label(label, measurement)),
                  () -> values.place(measurement));
    }
    boolean inStep =
        tracks.stream().mapToInt(AqdefValues.Track::count).distinct().count() <= 1
            && (identity.isEmpty()
                || tracks.stream().allMatch(track -> track.count() == parts.length));
    if (inStep && !tracks.stream().allMatch(this::namesItsParts)) {
      values.order.check(tracks, values);
    }
    values.order.release();
    series.forEach((index, into) -> put(values.track(index), into, parts, inStep));
  }

  private boolean namesItsParts(AqdefValues.Track track) {
    return !identity.isEmpty()
        && IntStream.range(0, track.count()).allMatch(n -> track.label(identity.get(0), n) != null);
  }

  private void put(AqdefValues.Track track, ReadingSeries into, int[] parts, boolean inStep) {
    LabelSeries batches = labelSeries(AqdefValues.Label.BATCH, "batch");
    LabelSeries cavities = labelSeries(AqdefValues.Label.CAVITY, "cavity");
    for (int i = 0; i < track.count(); i++) {
      int n = i;
      Supplier<Message> place = () -> values.place(n);
      boolean namesPart = !identity.isEmpty() && track.label(identity.get(0), n) != null;
      if (!namesPart && !inStep) {
        throw context.question(ChoiceKey.CHARACTERISTICS, "lotfile.outOfStep");
      }
      String own =
          namesPart
              ? serialOf(
                  label ->
                      Objects.requireNonNullElseGet(
                          track.label(label, n), () -> values.label(label, n)))
              : null;
      int part =
          own == null || own.equals(serialOf(label -> values.label(label, n)))
              ? parts[n]
              : lot.part(own, place);
      if (track.values.has(n)) {
        lot.put(into, part, track.values.present(n), place);
      }
      label(batches, part, track.label(AqdefValues.Label.BATCH, n));
      label(cavities, part, track.label(AqdefValues.Label.CAVITY, n));
    }
    track.values.release();
  }

  private @Nullable LabelSeries labelSeries(AqdefValues.Label label, String name) {
    return values.has(label) ? lot.labels().series(name, true) : null;
  }

  /** Gauges write 0 in a field that they do not use. */
  private static void label(@Nullable LabelSeries into, int part, @Nullable String field) {
    if (into == null || field == null || field.equals("0") || field.equals(into.get(part))) {
      return;
    }
    String text = LotLabels.textOf(field);
    if (text != null) {
      into.put(part, text);
    }
  }

  private String serialOf(Function<AqdefValues.Label, String> labels) {
    String first = labels.apply(identity.get(0));
    return identity.size() == 1 || first.isEmpty()
        ? first
        : first + "/" + labels.apply(identity.get(1));
  }

  private List<AqdefValues.Label> chooseIdentity() {
    String word = context.choices().get(ChoiceKey.IDENTITY);
    if (word == null) {
      word =
          values.has(AqdefValues.Label.SERIAL)
              ? "serial"
              : Stream.of("batch", "batchCavity")
                  .filter(this::tellsPartsApart)
                  .findFirst()
                  .orElse("row");
      if (word.startsWith("batch")) {
        context
            .findings()
            .warn("lotfile.identityGuessed", Message.of("lotfile.option.identity." + word));
      }
    }
    context.settings().understood(ChoiceKey.IDENTITY, word);
    return labelsOf(word);
  }

  private boolean tellsPartsApart(String word) {
    List<AqdefValues.Label> labels = labelsOf(word);
    Set<List<String>> seen = new HashSet<>();
    return labels.stream().allMatch(values::has)
        && IntStream.range(0, values.measurements())
            .mapToObj(n -> labels.stream().map(label -> values.label(label, n)).toList())
            .allMatch(texts -> !texts.contains("") && seen.add(texts));
  }

  private static List<AqdefValues.Label> labelsOf(String identity) {
    return switch (identity) {
      case "serial" -> List.of(AqdefValues.Label.SERIAL);
      case "batch" -> List.of(AqdefValues.Label.BATCH);
      case "batchCavity" -> List.of(AqdefValues.Label.BATCH, AqdefValues.Label.CAVITY);
      default -> List.of();
    };
  }
}
