package org.matchfit.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.matchfit.lot.LabelColumn;
import org.matchfit.lot.Lot;
import org.matchfit.lot.SizeColumn;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.UnitOfMeasure;
import org.matchfit.selection.Selection.Source;
import org.matchfit.text.Refusal;

/** Finds the column of a lot for each size and label that a specification reads. */
final class ColumnMapping {

  /** A fit that reads a column, and the unit that it takes the numbers in. */
  private record Reader(Fit fit, UnitOfMeasure unit) {}

  private record Place(long lot, int reading) {}

  /** A column of one lot, by whichever name it was found. */
  private record Stored(LabelColumn.Source source, int index) {

    static Stored of(LabelColumn label) {
      return new Stored(label.source(), label.index());
    }
  }

  private ColumnMapping() {}

  /**
   * The lot's name for everything that a component needs, with {@code {i}} filled in.
   *
   * @param asked the user's mapping, in which {@code bore{i}} may stand for every position
   */
  static Map<String, String> of(
      Specification specification, String component, Lot lot, Map<String, String> asked) {
    Map<String, String> wanted = expanded(specification, component, asked);
    Map<String, String> columns = new TreeMap<>();
    // For each column in use: whether the specification's own name finds it.
    Map<Stored, Boolean> taken = new HashMap<>();
    for (String name : specification.characteristicsOf(component)) {
      String column = wanted.getOrDefault(name, name);
      SizeColumn size =
          lot.size(column)
              .orElseThrow(
                  () ->
                      Refusal.badInput(
                          "selection.noColumn",
                          lot.getName(),
                          column,
                          component,
                          String.join(", ", lot.sizeNames())));
      if (columns.containsValue(size.name())) {
        throw Refusal.badInput("selection.columnTwice", lot.getName(), size.name());
      }
      columns.put(name, size.name());
      boolean own = lot.size(name).filter(named -> named.least() == size.least()).isPresent();
      taken.put(new Stored(LabelColumn.Source.READINGS, size.least()), own);
      taken.put(new Stored(LabelColumn.Source.READINGS, size.most()), own);
    }
    for (String name : specification.labelsOf(component)) {
      String column = columns.getOrDefault(name, wanted.getOrDefault(name, name));
      LabelColumn label = lot.label(column).orElseThrow(() -> noLabel(component, lot, column));
      Stored stored = Stored.of(label);
      boolean own = lot.label(name).map(Stored::of).filter(stored::equals).isPresent();
      Boolean otherIsOwn = taken.putIfAbsent(stored, own);
      if (otherIsOwn != null && !columns.containsKey(name) && !(own && otherIsOwn)) {
        throw Refusal.badInput("selection.columnTwice", lot.getName(), label.name());
      }
      columns.putIfAbsent(name, label.name());
    }
    return columns;
  }

  /** Refuses a column that a fit cannot convert, or that two fits would take in two units. */
  static void requireUnits(Specification specification, List<Source> sources) {
    Map<Place, Reader> first = new HashMap<>();
    for (Source source : sources) {
      Lot lot = source.lot();
      Map<String, SizeColumn> sizes = new HashMap<>();
      for (Fit fit : specification.fits()) {
        UnitOfMeasure fitUnit = fit.measure();
        for (String name : sizesRead(specification, fit, source.component())) {
          SizeColumn size = sizes.computeIfAbsent(name, any -> source.size(name).orElseThrow());
          UnitOfMeasure unit = size.unitIn(fitUnit);
          if (!unit.convertsTo(fitUnit)) {
            throw Refusal.badInput(
                fitUnit.isLength() ? "selection.notALength" : "selection.otherKindOfUnit",
                lot.getName(),
                size.name(),
                unit.symbol(),
                fit.name(),
                fitUnit.symbol());
          }
          Reader other =
              first.putIfAbsent(new Place(lot.getId(), size.least()), new Reader(fit, unit));
          if (other != null && !other.unit().isSameAs(unit)) {
            throw Refusal.badInput(
                "selection.twoUnits",
                lot.getName(),
                size.name(),
                other.fit().name(),
                other.unit().symbol(),
                fit.name(),
                unit.symbol());
          }
        }
      }
    }
  }

  /** One for each lot and pair of units. */
  static List<Conversion> conversions(Specification specification, List<Source> sources) {
    record Change(long lot, String lotName, UnitOfMeasure from, UnitOfMeasure to) {}
    Map<Change, Set<String>> columns = new LinkedHashMap<>();
    for (Source source : sources) {
      Lot lot = source.lot();
      Map<String, SizeColumn> sizes = new HashMap<>();
      for (Fit fit : specification.fits()) {
        UnitOfMeasure to = fit.measure();
        for (String name : sizesRead(specification, fit, source.component())) {
          SizeColumn size = sizes.computeIfAbsent(name, any -> source.size(name).orElseThrow());
          Change change = new Change(lot.getId(), lot.getName(), size.unitIn(to), to);
          if (!change.from().isSameAs(to)) {
            columns.computeIfAbsent(change, any -> new LinkedHashSet<>()).add(size.name());
          }
        }
      }
    }
    List<Conversion> conversions = new ArrayList<>();
    columns.forEach(
        (change, names) ->
            conversions.add(
                Conversion.of(change.lotName(), List.copyOf(names), change.from(), change.to())));
    return conversions;
  }

  /** The sizes that one fit reads from a component, with {@code {i}} filled in. */
  static List<String> sizesRead(Specification specification, Fit fit, String component) {
    List<Integer> positions = specification.positionsOf(fit);
    return fit.terms().stream()
        .filter(term -> fit.over() != Over.SAME && term.component().equals(component))
        .flatMap(term -> positions.stream().map(term::characteristicAt))
        .distinct()
        .toList();
  }

  private static Map<String, String> expanded(
      Specification specification, String component, Map<String, String> asked) {
    Set<String> written = new LinkedHashSet<>();
    Set<String> filledIn = new LinkedHashSet<>();
    Map<String, String> wanted = new HashMap<>(asked);
    for (Fit fit : specification.fits()) {
      for (Term term : fit.terms()) {
        if (term.component().equals(component)) {
          written.add(term.characteristic());
          String pattern = asked.get(term.characteristic());
          for (int position : specification.positionsOf(fit)) {
            filledIn.add(term.characteristicAt(position));
            if (pattern != null) {
              Term mapped = new Term(component, pattern, term.factor());
              wanted.putIfAbsent(
                  term.characteristicAt(position), mapped.characteristicAt(position));
            }
          }
        }
      }
    }
    for (String mapped : asked.keySet()) {
      if (!written.contains(mapped) && !filledIn.contains(mapped)) {
        throw Refusal.badInput(
            "selection.unknownCharacteristic", mapped, component, String.join(", ", written));
      }
    }
    return wanted;
  }

  private static Refusal noLabel(String component, Lot lot, String wanted) {
    Set<String> present = new LinkedHashSet<>(lot.getLabels());
    present.addAll(lot.sizeNames());
    return Refusal.badInput(
        "selection.noLabel", lot.getName(), wanted, component, String.join(", ", present));
  }
}
