package org.matchfit.web.run;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Lot;
import org.matchfit.lot.SizeColumn;
import org.matchfit.selection.SelectionRequest.Draw;
import org.matchfit.selection.SelectionRequest.PartName;

/** The fields of one lot that a component draws on. */
public final class DrawForm implements Serializable {

  /** More columns than this are named in a line, as long as the lot has them all. */
  private static final int FEW_COLUMNS = 3;

  /** An entry of a column's menu. */
  public record ColumnChoice(String value, String text) implements Serializable {}

  private final String component;
  private final int quantity;
  private final List<NeededColumn> written;
  private final Map<String, String> columns = new HashMap<>();
  private final Map<String, List<ColumnChoice>> choices = new HashMap<>();
  private List<NeededColumn> needed;
  private boolean folded;
  private @Nullable Lot lot;
  private long lotId;
  private String excluded = "";

  DrawForm(String component, int quantity, List<NeededColumn> written) {
    this.component = component;
    this.quantity = quantity;
    this.written = written;
    this.needed = written;
  }

  /** An empty row for a further lot of the same component. */
  DrawForm another() {
    return new DrawForm(component, quantity, written);
  }

  /** A column of another name is never guessed: the wrong lot would then pass unnoticed. */
  void use(@Nullable Lot picked) {
    lot = picked;
    lotId = picked == null ? 0 : picked.getId();
    needed = written;
    columns.clear();
    for (NeededColumn need : needed) {
      columns.put(need.name(), picked == null ? "" : need.foundIn(picked).orElse(""));
    }
    folded = needed.size() > FEW_COLUMNS && !columns.containsValue("");
    listChoices();
  }

  /** Takes over an earlier run's columns, which name each position. */
  void use(Lot picked, Map<String, String> earlier) {
    use(picked);
    if (written.stream().anyMatch(need -> need.choiceOf(earlier).isEmpty())) {
      pickEachPosition();
    }
    for (NeededColumn need : needed) {
      if (need.filledIn(need.name()).stream().anyMatch(earlier::containsKey)) {
        String choice = need.choiceOf(earlier).orElseThrow();
        folded &= choice.equalsIgnoreCase(need.name());
        columns.put(need.name(), choice);
      }
    }
    listChoices();
  }

  boolean suits(Lot candidate) {
    return written.stream().allMatch(need -> need.foundIn(candidate).isPresent());
  }

  boolean needsTheSameAs(DrawForm other) {
    return Set.copyOf(written).equals(Set.copyOf(other.written));
  }

  public void unfold() {
    folded = false;
  }

  /** Replaces the menu of each {@code {i}} column by one for each position. */
  public void pickEachPosition() {
    Map<String, String> before = Map.copyOf(columns);
    columns.clear();
    for (NeededColumn need : needed) {
      List<NeededColumn> own = need.byPosition();
      List<String> picked = need.filledIn(before.getOrDefault(need.name(), ""));
      for (int i = 0; i < own.size(); i++) {
        NeededColumn one = own.get(i);
        boolean open = picked.get(i).isEmpty() && lot != null;
        columns.put(
            one.name(), open ? one.foundIn(Objects.requireNonNull(lot)).orElse("") : picked.get(i));
      }
    }
    needed = needed.stream().flatMap(need -> need.byPosition().stream()).distinct().toList();
    folded = false;
    listChoices();
  }

  /** Whether a menu stands for several positions that the lot does not name so. */
  public boolean isSplittable() {
    Lot picked = lot;
    return picked != null
        && needed.stream()
            .anyMatch(need -> !need.positions().isEmpty() && need.foundIn(picked).isEmpty());
  }

  public List<ColumnChoice> choicesFor(NeededColumn need) {
    return choices.getOrDefault(need.name(), List.of());
  }

  private void listChoices() {
    choices.clear();
    Lot picked = lot;
    if (picked == null) {
      return;
    }
    for (NeededColumn need : needed) {
      Set<String> names = new LinkedHashSet<>(need.choicesIn(picked));
      // A lot also answers to other spellings than those that it lists.
      names.add(columns.getOrDefault(need.name(), ""));
      names.remove("");
      choices.put(need.name(), names.stream().map(name -> choice(picked, need, name)).toList());
    }
  }

  private static ColumnChoice choice(Lot lot, NeededColumn need, String name) {
    String unit =
        lot.size(need.filledIn(name).get(0))
            .filter(size -> !size.namedWithUnit())
            .map(SizeColumn::unit)
            .orElse(null);
    return new ColumnChoice(name, unit == null ? name : name + " (" + unit + ")");
  }

  Draw draw() {
    Map<String, String> mapped = new HashMap<>(columns);
    mapped.values().removeIf(String::isEmpty);
    return new Draw(component, lotId, mapped);
  }

  List<PartName> excludedParts() {
    return excluded
        .lines()
        .map(String::strip)
        .filter(serial -> !serial.isEmpty())
        .map(serial -> new PartName(serial, lotId))
        .toList();
  }

  public String getComponent() {
    return component;
  }

  /** As {@code piston × 4}. */
  public String getTitle() {
    return quantity == 1 ? component : component + " × " + quantity;
  }

  public boolean isFolded() {
    return folded;
  }

  public String getNeededNames() {
    return needed.stream().map(NeededColumn::name).collect(Collectors.joining(", "));
  }

  public List<NeededColumn> getNeeded() {
    return needed;
  }

  public Map<String, String> getColumns() {
    return columns;
  }

  public @Nullable Lot getLot() {
    return lot;
  }

  public long getLotId() {
    return lotId;
  }

  public void setLotId(long lotId) {
    this.lotId = lotId;
  }

  public String getExcluded() {
    return excluded;
  }

  public void setExcluded(String excluded) {
    this.excluded = excluded;
  }
}
