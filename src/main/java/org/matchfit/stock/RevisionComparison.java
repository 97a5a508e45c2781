package org.matchfit.stock;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.ColumnPair;
import org.matchfit.lot.ColumnPair.Conversion;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.MeasuredPart;
import org.matchfit.lotfile.Reading;
import org.matchfit.stock.RevisionChanges.ColumnChange;
import org.matchfit.stock.RevisionChanges.Effect;
import org.matchfit.stock.RevisionChanges.PartChange;
import org.matchfit.stock.RevisionChanges.PartGroup;
import org.matchfit.stock.RevisionChanges.ValueChange;

/** Compares a lot's parts, as they are read one by one, with those of its next revision. */
final class RevisionComparison {

  private static final int PARTS_LISTED = 50;
  private static final int VALUES_LISTED = 6;

  private static final List<StockState> MOST_URGENT =
      List.of(StockState.RESERVED, StockState.BUILT, StockState.HELD, StockState.SCRAPPED);
  private static final Comparator<BigDecimal> BY_VALUE =
      Comparator.nullsFirst(Comparator.naturalOrder());

  private record GroupKey(StockState state, Effect effect) {
    int urgency() {
      return MOST_URGENT.contains(state) ? MOST_URGENT.indexOf(state) : MOST_URGENT.size();
    }
  }

  private static final class Tally {
    private final List<PartChange> first = new ArrayList<>();
    private int count;
  }

  /** Where the new revision has one of the old one's characteristics. */
  private record Successor(int place, @Nullable Conversion conversion) {}

  private final List<Characteristic> before;
  private final List<Characteristic> after;
  private final List<ColumnPair> pairs;
  private final @Nullable Successor[] successors;
  private final int[] labelSuccessors;
  private final Map<String, ValueChange> quantities;
  private final Map<String, MeasuredPart> unmatched = new LinkedHashMap<>();
  private final Map<String, StockedPart> returning = new HashMap<>();
  private final Map<GroupKey, Tally> groups =
      new TreeMap<>(
          Comparator.comparingInt(GroupKey::urgency)
              .thenComparing(GroupKey::state)
              .thenComparing(GroupKey::effect));
  private int unchanged;

  RevisionComparison(
      Lot previous,
      List<Characteristic> after,
      Reading reading,
      Map<String, ValueChange> quantities) {
    this.before = previous.getCharacteristics();
    this.quantities = quantities;
    labelSuccessors = previous.getLabels().stream().mapToInt(reading.labels()::indexOf).toArray();
    this.after = after;
    pairs = ColumnPair.between(before, after);
    successors = new Successor[before.size()];
    for (ColumnPair pair : pairs) {
      successors[pair.oldPlace()] = new Successor(pair.newPlace(), pair.conversion().orElse(null));
    }
    reading.parts().forEach(part -> unmatched.put(part.serial(), part));
  }

  /** Takes each part of the revision that is replaced. */
  void seeCurrent(StockedPart old) {
    MeasuredPart now = unmatched.remove(old.part().serial());
    List<ValueChange> values = differences(old.part(), now);
    Optional.ofNullable(quantities.get(old.part().serial())).ifPresent(values::add);
    if (now != null && values.isEmpty() && !isRelabelled(old.part(), now)) {
      unchanged++;
    } else {
      Effect effect = now == null ? Effect.DROPPED : Effect.CHANGED;
      count(new GroupKey(old.state(), effect), old.part().serial(), old.plan(), values);
    }
  }

  /** Takes parts of older revisions: one that was dropped and comes back keeps its state. */
  void seeOlder(StockedPart old) {
    if (unmatched.containsKey(old.part().serial())) {
      returning.put(old.part().serial(), old);
    }
  }

  /** Call once, after all old parts. */
  RevisionChanges finish() {
    unmatched.values().forEach(this::countAdded);
    List<PartGroup> listed = new ArrayList<>();
    groups.forEach(
        (key, tally) -> listed.add(new PartGroup(key.state, key.effect, tally.count, tally.first)));
    return new RevisionChanges(
        total(listed, Effect.CHANGED),
        total(listed, Effect.ADDED),
        total(listed, Effect.DROPPED),
        unchanged,
        columns(),
        listed);
  }

  /** A reading that is only written in another unit is no difference; one that is lost is. */
  private List<ValueChange> differences(Part old, @Nullable MeasuredPart now) {
    List<ValueChange> values = new ArrayList<>();
    for (int i = 0; i < successors.length; i++) {
      Characteristic column = before.get(i);
      BigDecimal was = old.readings().get(i);
      Successor next = successors[i];
      BigDecimal value = now == null || next == null ? null : now.value(next.place);
      boolean same =
          (was == null || value == null || next == null)
              ? (was == null && value == null)
              : (next.conversion != null && next.conversion.compare(was, value) == 0);
      if (!same) {
        Characteristic nextColumn = next == null ? column : after.get(next.place);
        values.add(
            new ValueChange(
                column.name(),
                old.reading(i, column),
                was == null ? null : column.unit(),
                value == null ? null : value.setScale(nextColumn.decimals()),
                value == null ? null : nextColumn.unit()));
      }
    }
    return values;
  }

  /** By the labels that both revisions have. */
  private boolean isRelabelled(Part old, MeasuredPart now) {
    return IntStream.range(0, labelSuccessors.length)
        .filter(label -> labelSuccessors[label] >= 0)
        .anyMatch(label -> !Objects.equals(old.label(label), now.label(labelSuccessors[label])));
  }

  private void countAdded(MeasuredPart part) {
    List<ValueChange> values = new ArrayList<>();
    for (int i = 0; i < after.size(); i++) {
      Characteristic column = after.get(i);
      BigDecimal value = part.value(i);
      if (value != null) {
        values.add(
            new ValueChange(
                column.name(), null, null, value.setScale(column.decimals()), column.unit()));
      }
    }
    StockedPart known = returning.get(part.serial());
    GroupKey key = new GroupKey(known == null ? StockState.AVAILABLE : known.state(), Effect.ADDED);
    count(key, part.serial(), known == null ? null : known.plan(), values);
  }

  private void count(GroupKey key, String serial, @Nullable Long plan, List<ValueChange> values) {
    Tally tally = groups.computeIfAbsent(key, any -> new Tally());
    if (tally.count++ < PARTS_LISTED) {
      List<ValueChange> listed = values.stream().limit(VALUES_LISTED).toList();
      tally.first.add(new PartChange(serial, plan, values.size(), listed));
    }
  }

  private List<ColumnChange> columns() {
    List<ColumnChange> columns = new ArrayList<>();
    ColumnPair.onlyIn(before, after)
        .forEach(gone -> columns.add(new ColumnChange(Effect.DROPPED, gone, null)));
    pairs.stream()
        .filter(pair -> !isDescribedAlike(pair.before(), pair.after()))
        .forEach(
            pair -> columns.add(new ColumnChange(Effect.CHANGED, pair.before(), pair.after())));
    ColumnPair.onlyIn(after, before)
        .forEach(come -> columns.add(new ColumnChange(Effect.ADDED, null, come)));
    return columns;
  }

  private static boolean isDescribedAlike(Characteristic old, Characteristic now) {
    return old.name().equals(now.name())
        && Objects.equals(old.unit(), now.unit())
        && BY_VALUE.compare(old.lower(), now.lower()) == 0
        && BY_VALUE.compare(old.upper(), now.upper()) == 0;
  }

  private static int total(List<PartGroup> groups, Effect effect) {
    return groups.stream()
        .filter(group -> group.effect() == effect)
        .mapToInt(PartGroup::count)
        .sum();
  }
}
