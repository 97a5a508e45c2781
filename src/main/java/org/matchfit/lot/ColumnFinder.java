package org.matchfit.lot;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.ColumnName;

/** Finds a lot's columns by the names that specifications and mappings give them. */
final class ColumnFinder {

  private final List<Characteristic> characteristics;
  private final List<String> names;
  private final boolean graded;

  ColumnFinder(List<Characteristic> characteristics, boolean graded) {
    this.characteristics = characteristics;
    this.names = characteristics.stream().map(Characteristic::name).toList();
    this.graded = graded;
  }

  /** The place of this name, or else of the only one that differs from it just in case. */
  static Optional<Integer> placeOf(String name, List<String> names) {
    int exact = names.indexOf(name);
    return exact >= 0
        ? Optional.of(exact)
        : only(names, place -> names.get(place).equalsIgnoreCase(name));
  }

  Optional<SizeColumn> size(String name) {
    return asNamed(name).or(() -> withoutItsUnit(name)).or(() -> underLongerName(name));
  }

  /** A range once, and in the order of the file. */
  List<String> sizeNames() {
    return names.stream()
        .map(name -> ColumnName.rangeOf(name).filter(size -> range(size).isPresent()).orElse(name))
        .distinct()
        .toList();
  }

  private Optional<SizeColumn> asNamed(String name) {
    // Beside its range, a column of the size itself is only the nominal.
    return range(name).or(() -> placeOf(name, names).map(this::single));
  }

  private SizeColumn single(int place) {
    Characteristic column = characteristics.get(place);
    ColumnName named = ColumnName.of(column.name());
    boolean withUnit =
        named.unitMayBeName()
            && mayBeIn(named, column.unit())
            && names.stream().noneMatch(other -> ColumnName.marksPlaceBeside(column.name(), other));
    String unit = withUnit ? named.unit() : column.unit();
    return new SizeColumn(column.name(), place, place, unit, column.decimals(), withUnit);
  }

  private Optional<SizeColumn> range(String name) {
    Integer least = placeOf(name + ColumnName.LEAST, names).orElse(null);
    Integer most = placeOf(name + ColumnName.MOST, names).orElse(null);
    if (!graded || least == null || most == null) {
      return Optional.empty();
    }
    Characteristic low = characteristics.get(least);
    int decimals = Math.max(low.decimals(), characteristics.get(most).decimals());
    String size = ColumnName.rangeOf(low.name()).orElse(name);
    return Optional.of(new SizeColumn(size, least, most, low.unit(), decimals, false));
  }

  /** {@code capacity (mAh)} finds the column capacity, if that is in mAh. */
  private Optional<SizeColumn> withoutItsUnit(String name) {
    ColumnName asked = ColumnName.of(name);
    return asNamed(asked.name())
        .filter(found -> asked.isIn(found.unit()))
        .map(found -> renamed(found, name, asked.unitMayBeName()));
  }

  /** {@code capacity} finds the column {@code capacity (mAh)}, if it has no such neighbour. */
  private Optional<SizeColumn> underLongerName(String name) {
    return only(names, place -> ColumnName.stemOf(names.get(place)).equalsIgnoreCase(name))
        .map(this::single)
        .filter(SizeColumn::namedWithUnit)
        .map(found -> renamed(found, name, false));
  }

  private static boolean mayBeIn(ColumnName name, @Nullable String unit) {
    return unit == null || name.isIn(unit);
  }

  private static SizeColumn renamed(SizeColumn size, String name, boolean withUnit) {
    return new SizeColumn(name, size.least(), size.most(), size.unit(), size.decimals(), withUnit);
  }

  private static Optional<Integer> only(List<String> names, IntPredicate test) {
    int[] found = IntStream.range(0, names.size()).filter(test).toArray();
    return found.length == 1 ? Optional.of(found[0]) : Optional.empty();
  }
}
