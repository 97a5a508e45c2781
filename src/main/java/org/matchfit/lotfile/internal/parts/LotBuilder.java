package org.matchfit.lotfile.internal.parts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.CharacteristicSelection;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.FileFindings;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.context.SettingState;
import org.matchfit.lotfile.internal.context.UnderstoodSettings;
import org.matchfit.lotfile.internal.context.UserChoices;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Puts the readings of every format and file together into one lot. */
public final class LotBuilder {

  /** In place of a part whose serial was refused, or of a master that is left out. */
  public static final int NO_PART = -1;

  private static final int SHOWN_REPEATS = 8;
  private static final Pattern EXPONENT =
      Pattern.compile("[0-9]([.,][0-9]+)?[eE]\\+[0-9]+|[0-9][.,][0-9]+[eE][0-9]+");

  private final UserChoices choices;
  private final FileFindings findings;
  private final UnderstoodSettings settings;
  private final CharacteristicSelection selection;
  private final MasterPieces masters;
  private final LotLabels labels;
  private final List<@Nullable Integer> quantities = new ArrayList<>();
  private final DecimalColumn.PageBudget budget = new DecimalColumn.PageBudget();
  private final SerialIndex serials = new SerialIndex();
  private final Map<String, ReadingSeries> series = new LinkedHashMap<>();
  private final Set<String> formats = new LinkedHashSet<>();
  private final Examples exponents = new Examples();
  private final Examples repeatedSerials = new Examples();
  private final BitSet repeatedParts = new BitSet();
  private int numbered;
  private int seriesOfEarlierFiles;
  private int partsOfEarlierFiles;
  private boolean continuesSeries;

  public LotBuilder(ReadingContext context) {
    this.choices = context.choices();
    this.findings = context.findings();
    this.settings = context.settings();
    this.selection = context.selection();
    this.masters = new MasterPieces(choices);
    this.labels = new LotLabels(choices);
  }

  public LotLabels labels() {
    return labels;
  }

  /**
   * The position of a further grade, or {@link #NO_PART} if its name is refused.
   *
   * @param quantity null if it can be ordered
   */
  public int grade(String name, @Nullable Integer quantity, Supplier<Message> place) {
    if (name.isEmpty()) {
      findings.problem("lotfile.gradeMissing", place.get());
    } else if (!CellTexts.isFit(name, FileLimits.NAME_LENGTH)) {
      findings.problem(
          "lotfile.badGrade", place.get(), CellTexts.shown(name), FileLimits.NAME_LENGTH);
    } else if (serials.add(name) < quantities.size()) {
      findings.problem("lotfile.gradeRepeated", place.get(), name);
    } else {
      FileLimits.check(serials.size(), FileLimits.GRADES, "lotfile.tooManyGrades");
      quantities.add(quantity);
      return quantities.size() - 1;
    }
    return NO_PART;
  }

  public DecimalColumn.PageBudget budget() {
    return budget;
  }

  /** The position of the part with this serial, or {@link #NO_PART}. */
  public int part(String serial, Supplier<Message> place) {
    if (numbered > 0) {
      throw Refusal.badInput("lotfile.someWithoutSerials");
    }
    if (serial.isEmpty()) {
      findings.problem("lotfile.serialMissing", place.get());
      return NO_PART;
    }
    if (!CellTexts.isFit(serial, FileLimits.NAME_LENGTH)) {
      findings.problem(
          "lotfile.badSerial", place.get(), CellTexts.shown(serial), FileLimits.NAME_LENGTH);
      return NO_PART;
    }
    if (masters.leavesOut(serial)) {
      return NO_PART;
    }
    int known = serials.size();
    int part = serials.add(serial);
    if (part == known) {
      checkSize();
      masters.see(serial);
      if (isExponent(serial)) {
        exponents.add(serial);
      }
    }
    return part;
  }

  /** A further part of a lot without serials. */
  public int numberedPart() {
    if (numbered < serials.size()) {
      throw Refusal.badInput("lotfile.someWithoutSerials");
    }
    int part = serials.add(Integer.toString(++numbered));
    checkSize();
    return part;
  }

  public ReadingSeries series(String name) {
    ReadingSeries known = series.get(name);
    if (known != null) {
      continuesSeries = true;
      return known;
    }
    if (!CellTexts.isFit(name, FileLimits.NAME_LENGTH)) {
      throw Refusal.badInput("lotfile.badName", CellTexts.shown(name), FileLimits.NAME_LENGTH);
    }
    if (series.size() == FileLimits.CHARACTERISTICS) {
      settings.ask(ChoiceKey.CHARACTERISTICS);
      throw Refusal.tooLarge("lotfile.tooManyCharacteristics", FileLimits.CHARACTERISTICS);
    }
    ReadingSeries added = new ReadingSeries(name, choices.get(ChoiceKey.REPEATS), budget);
    series.put(name, added);
    checkSize();
    return added;
  }

  public void put(ReadingSeries into, int part, BigDecimal value, Supplier<Message> place) {
    if (part != NO_PART && !into.put(part, value)) {
      repeated(part, place);
    }
  }

  /** Notes that a part was measured again, which only the user can settle. */
  public void repeated(int part, Supplier<Message> place) {
    if (repeatedParts.get(part)) {
      return;
    }
    repeatedParts.set(part);
    String serial = serials.inOrder().get(part);
    if (isExponent(serial)) {
      findings.problem("lotfile.exponentRepeated", place.get(), serial);
      return;
    }
    repeatedSerials.add(serial);
    String rule = choices.get(ChoiceKey.REPEATS);
    if (rule == null && repeatedSerials.count() <= SHOWN_REPEATS) {
      settings.ask(ChoiceKey.REPEATS);
      findings.problem("lotfile.repeatedAt", place.get(), serial);
    } else if (rule != null && repeatedSerials.count() == 1) {
      settings.understood(ChoiceKey.REPEATS, rule);
    }
  }

  public void endFile(String format) {
    formats.add(format);
    if (numbered > partsOfEarlierFiles
        && partsOfEarlierFiles > 0
        && series.size() > seriesOfEarlierFiles
        && !continuesSeries) {
      throw Refusal.badInput("lotfile.cannotJoinWithoutSerials");
    }
    partsOfEarlierFiles = serials.size();
    seriesOfEarlierFiles = series.size();
    continuesSeries = false;
  }

  /** The lot, once all files are read. */
  public MeasuredLot build() {
    masters.check(settings, findings);
    String rule = choices.get(ChoiceKey.REPEATS);
    if (repeatedSerials.count() > 0 && rule == null) {
      throw Refusal.badInput("lotfile.askRepeats", repeatedSerials.count());
    }
    selection.checkNames();
    findings.stopIfRefused();
    List<ReadingSeries> kept = measuredSeries();
    List<MeasuredCharacteristic> characteristics =
        kept.stream().map(each -> each.finish(serials.size(), choices, findings)).toList();
    findings.stopIfRefused();
    if (numbered > 0) {
      findings.warnOfLot("lotfile.numbered");
    }
    if (exponents.count() > 0) {
      findings.warnOfLot("lotfile.exponents", exponents.count(), exponents);
    }
    if (repeatedSerials.count() > 0) {
      findings.warnOfLot(
          "lotfile.repeated",
          repeatedSerials.count(),
          repeatedSerials,
          Message.of("lotfile.option.repeats." + rule));
    }
    return new MeasuredLot(
        String.join(", ", formats),
        characteristics,
        serials.inOrder(),
        kept.stream().map(ReadingSeries::measured).toList(),
        kept.stream().map(ReadingSeries::values).toList(),
        labels.finish(serials.inOrder(), findings),
        choices.isGraded() ? Collections.unmodifiableList(quantities) : null);
  }

  /** Every setting that applies, also when the reading stopped halfway. */
  public List<SettingState> settings() {
    List<SettingState> all = new ArrayList<>(settings.all());
    if (choices.isGraded()) {
      all.replaceAll(LotBuilder::wordedForGrades);
    }
    boolean open = all.removeIf(each -> each.parameter().equals(ChoiceKey.CHARACTERISTICS.key()));
    selection.setting(List.copyOf(series.keySet()), open).ifPresent(all::add);
    for (ReadingSeries read : series.values()) {
      MeasuredCharacteristic each = read.characteristic(choices);
      all.add(text("unit.", "lotfile.setting.unitOf", each, each.unit()));
      all.add(text("lower.", "lotfile.setting.lowerOf", each, each.lower()));
      all.add(text("upper.", "lotfile.setting.upperOf", each, each.upper()));
    }
    return all;
  }

  private static SettingState wordedForGrades(SettingState state) {
    return state.parameter().equals(ChoiceKey.SERIAL_COLUMN.key())
        ? new SettingState(
            state.parameter(),
            Message.of("lotfile.setting.gradeColumn"),
            state.value(),
            state.options(),
            state.open())
        : state;
  }

  private static SettingState text(
      String prefix, String label, MeasuredCharacteristic of, @Nullable Object value) {
    String text =
        value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "");
    return new SettingState(
        prefix + of.name(), Message.of(label, of.name()), text, List.of(), false);
  }

  private List<ReadingSeries> measuredSeries() {
    if (serials.size() == 0) {
      throw Refusal.badInput(choices.isGraded() ? "lotfile.noGrades" : "lotfile.noParts");
    }
    Examples empty = new Examples();
    series.values().stream()
        .filter(each -> each.measured() == 0)
        .forEach(each -> empty.add(each.name()));
    if (empty.count() == series.size()) {
      throw Refusal.badInput("lotfile.noValues");
    }
    findings.warnOf("lotfile.neverMeasured", empty);
    series.values().removeIf(each -> each.measured() == 0);
    return List.copyOf(series.values());
  }

  private void checkSize() {
    FileLimits.check(serials.size(), FileLimits.PARTS, "lotfile.tooManyParts");
    FileLimits.check(
        (long) serials.size() * series.size(), FileLimits.VALUES, "lotfile.tooManyValues");
  }

  private static boolean isExponent(String serial) {
    return serial.length() > 3
        && ".,eE".indexOf(serial.charAt(1)) >= 0
        && EXPONENT.matcher(serial).matches();
  }
}
