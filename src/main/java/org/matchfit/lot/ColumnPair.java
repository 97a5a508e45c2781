package org.matchfit.lot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.ColumnName;
import org.matchfit.matching.model.UnitOfMeasure;

/** One characteristic in two revisions of a lot, with its place in each. */
public record ColumnPair(int oldPlace, Characteristic before, int newPlace, Characteristic after) {

  /** As many as a reading can have. */
  private static final int PLACES = 9;

  /**
   * Pairs equal names, and names that differ only in case where no other name does. Of the rest,
   * {@code capacity (mAh)} goes with {@code capacity}.
   */
  public static List<ColumnPair> between(List<Characteristic> before, List<Characteristic> after) {
    List<String> oldNames = names(before, Characteristic::name);
    List<String> newNames = names(after, Characteristic::name);
    List<String> oldStems = names(before, ColumnPair::withoutUnit);
    List<String> newStems = names(after, ColumnPair::withoutUnit);
    List<ColumnPair> pairs = new ArrayList<>();
    for (int now = 0; now < after.size(); now++) {
      int old = partner(oldNames, newNames, now);
      if (old < 0
          && alike(oldStems, newStems.get(now)) == 1
          && alike(newStems, newStems.get(now)) == 1) {
        old = partner(oldStems, newStems, now);
      }
      if (old >= 0) {
        pairs.add(new ColumnPair(old, before.get(old), now, after.get(now)));
      }
    }
    return pairs;
  }

  private static int partner(List<String> before, List<String> after, int now) {
    String name = after.get(now);
    return alike(after, name) == 1
        ? ColumnFinder.placeOf(name, before).orElse(-1)
        : before.indexOf(name);
  }

  private static List<String> names(
      List<Characteristic> characteristics, Function<Characteristic, String> name) {
    return characteristics.stream().map(name).toList();
  }

  private static String withoutUnit(Characteristic characteristic) {
    ColumnName named = ColumnName.of(characteristic.name());
    return named.unitMayBeName() ? named.name() : characteristic.name();
  }

  /** Those of one revision's characteristics that the other lacks. */
  public static List<Characteristic> onlyIn(
      List<Characteristic> these, List<Characteristic> others) {
    List<Characteristic> shared = between(others, these).stream().map(ColumnPair::after).toList();
    return these.stream().filter(each -> !shared.contains(each)).toList();
  }

  /**
   * The unit before. A column stored as {@code capacity (mAh)} is in mAh, also if it has no unit or
   * a length, unless the new revision gives it the same.
   */
  public @Nullable String oldUnit() {
    ColumnName named = ColumnName.of(before.name());
    String stored = before.unit();
    boolean standsIn = stored == null || UnitOfMeasure.of(stored).isLength();
    return named.unitMayBeName() && standsIn && !Objects.equals(stored, after.unit())
        ? named.unit()
        : stored;
  }

  /** None when the units are not of one kind. A missing unit counts as the other. */
  public Optional<Conversion> conversion() {
    String from = oldUnit();
    String to = after.unit();
    if (from == null || to == null) {
      return Optional.of(new Conversion(BigDecimal.ONE, BigDecimal.ONE));
    }
    UnitOfMeasure old = UnitOfMeasure.of(from);
    UnitOfMeasure now = UnitOfMeasure.of(to);
    return old.convertsTo(now)
        ? Optional.of(new Conversion(old.size(), now.size()))
        : Optional.empty();
  }

  /** The sizes of the old and the new unit, on one scale. */
  public record Conversion(BigDecimal oldUnit, BigDecimal newUnit) {

    public int compare(BigDecimal oldValue, BigDecimal newValue) {
      return oldValue.multiply(oldUnit).compareTo(newValue.multiply(newUnit));
    }

    boolean changesNumbers() {
      return oldUnit.compareTo(newUnit) != 0;
    }

    double factor() {
      return oldUnit.doubleValue() / newUnit.doubleValue();
    }

    @Nullable BigDecimal inNewUnit(@Nullable BigDecimal oldValue, RoundingMode rounding) {
      if (oldValue == null || !changesNumbers()) {
        return oldValue;
      }
      BigDecimal plain =
          oldValue.multiply(oldUnit).divide(newUnit, PLACES, rounding).stripTrailingZeros();
      return plain.setScale(Math.max(0, plain.scale()));
    }
  }

  private static long alike(List<String> names, String name) {
    return names.stream().filter(name::equalsIgnoreCase).count();
  }
}
