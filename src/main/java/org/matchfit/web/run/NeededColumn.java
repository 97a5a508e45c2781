package org.matchfit.web.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matchfit.lot.LabelColumn;
import org.matchfit.lot.Lot;
import org.matchfit.lot.SizeColumn;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;

/**
 * A size or label that a component's lots must have, as the specification writes it.
 *
 * @param positions those that its {@code {i}} stands for; empty when it has none
 */
public record NeededColumn(String name, boolean label, List<Integer> positions)
    implements Serializable {

  private static final String PLACEHOLDER = "{i}";
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  static List<NeededColumn> of(Specification specification, String component) {
    Map<String, NeededColumn> needed = new LinkedHashMap<>();
    for (Fit fit : specification.fits()) {
      for (Term term : fit.terms()) {
        if (term.component().equals(component)) {
          List<Integer> positions = term.indexed() ? specification.positionsOf(fit) : List.of();
          needed.merge(
              term.characteristic(),
              new NeededColumn(term.characteristic(), fit.over() == Over.SAME, positions),
              NeededColumn::and);
        }
      }
    }
    return List.copyOf(needed.values());
  }

  /** One for each position, for a lot whose columns are not numbered. */
  List<NeededColumn> byPosition() {
    return filledIn(name).stream().map(own -> new NeededColumn(own, label, List.of())).toList();
  }

  /** The lot's spelling of its name, or of a pattern that serves every position. */
  Optional<String> foundIn(Lot lot) {
    if (positions.isEmpty()) {
      return column(lot, name);
    }
    return serves(lot, name) ? Optional.of(name) : Optional.empty();
  }

  /** The names, or the patterns such as {@code Cyl {i}}, that could stand for it. */
  List<String> choicesIn(Lot lot) {
    List<String> names = new ArrayList<>(label ? lot.getLabels() : List.of());
    names.addAll(lot.sizeNames());
    return names.stream()
        .flatMap(own -> positions.isEmpty() ? Stream.of(own) : patterns(own))
        .distinct()
        .filter(choice -> positions.isEmpty() || serves(lot, choice))
        .toList();
  }

  /** What an earlier run read for it; empty when no one choice gives the same columns. */
  Optional<String> choiceOf(Map<String, String> columns) {
    List<String> read = filledIn(name).stream().map(own -> columns.getOrDefault(own, own)).toList();
    return (positions.isEmpty() ? read.stream() : patterns(read.get(0)))
        .filter(choice -> filledIn(choice).equals(read))
        .findFirst();
  }

  /** The column's name at each position. */
  List<String> filledIn(String choice) {
    return positions.isEmpty()
        ? List.of(choice)
        : positions.stream().map(at -> choice.replace(PLACEHOLDER, at.toString())).toList();
  }

  private Stream<String> patterns(String column) {
    List<MatchResult> numbers = NUMBER.matcher(column).results().toList();
    return numbers.stream()
        .filter(number -> number.group().equals(positions.get(0).toString()))
        .map(at -> column.substring(0, at.start()) + PLACEHOLDER + column.substring(at.end()));
  }

  private boolean serves(Lot lot, String pattern) {
    return filledIn(pattern).stream().allMatch(own -> column(lot, own).isPresent());
  }

  private Optional<String> column(Lot lot, String wanted) {
    return label
        ? lot.label(wanted).map(LabelColumn::name)
        : lot.size(wanted).map(SizeColumn::name);
  }

  private NeededColumn and(NeededColumn other) {
    return new NeededColumn(
        name,
        label && other.label,
        Stream.concat(positions.stream(), other.positions.stream()).distinct().sorted().toList());
  }
}
