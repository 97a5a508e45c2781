package org.matchfit.lotfile.internal.context;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.notation.Heading;
import org.matchfit.text.Refusal;

/** Which of the characteristics that the files offer are read. */
public final class CharacteristicSelection {

  private final UserChoices choices;
  private final @Nullable Set<String> chosen;
  private final Set<String> offered = new LinkedHashSet<>();

  CharacteristicSelection(UserChoices choices) {
    this.choices = choices;
    String names = choices.get(ChoiceKey.CHARACTERISTICS);
    this.chosen = names == null ? null : new LinkedHashSet<>(UserChoices.split(names));
  }

  /** A column that a choice calls {@code capacity (mAh)} keeps that name. */
  public String nameOf(Heading heading) {
    String whole = heading.text();
    boolean called =
        (chosen != null && chosen.contains(whole))
            || Stream.of("unit.", "lower.", "upper.")
                .anyMatch(prefix -> choices.values().containsKey(prefix + whole));
    return called ? heading.longName() : heading.name();
  }

  /** Notes that a file has this name, and tells whether to read it. */
  public boolean offer(String name, boolean byDefault) {
    offered.add(name);
    FileLimits.check(offered.size(), FileLimits.COLUMNS, "lotfile.tooManyColumns");
    return chosen == null ? byDefault : chosen.contains(name);
  }

  /** Refuses a choice that names something no file offers. */
  public void checkNames() {
    for (String name : chosen == null ? Set.<String>of() : chosen) {
      if (!offered.contains(name)) {
        throw UserChoices.notAmong(ChoiceKey.CHARACTERISTICS.key(), name, offered);
      }
    }
    for (String key : choices.values().keySet()) {
      String name = key.substring(key.indexOf('.') + 1);
      if (key.contains(".") && !offered.contains(name)) {
        throw Refusal.badInput(
            "lotfile.noSuchCharacteristic", CellTexts.shown(key), Examples.of(offered));
      }
    }
  }

  /** The setting for which characteristics are read, if any were offered. */
  public Optional<SettingState> setting(List<String> read, boolean open) {
    ChoiceKey key = ChoiceKey.CHARACTERISTICS;
    List<SettingOption> options =
        offered.stream().map(name -> SettingOption.verbatim(name, name)).toList();
    return options.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new SettingState(
                key.key(), key.label(), open ? "" : UserChoices.join(read), options, open));
  }
}
