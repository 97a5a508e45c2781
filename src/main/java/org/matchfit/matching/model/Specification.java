package org.matchfit.matching.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The components of an assembly, and the fits between them.
 *
 * @param quantities how many parts an assembly takes of each component that has more than one
 */
public record Specification(
    List<String> components, List<Fit> fits, Map<String, Integer> quantities)
    implements Serializable {

  public static final int MOST_COMPONENTS = 12;
  public static final int MOST_PARTS = 128;
  public static final int MOST_FITS = 100;

  public Specification {
    components = List.copyOf(components);
    fits = List.copyOf(fits);
    // Absent from specifications that were stored before there were positions.
    Map<String, Integer> several =
        new LinkedHashMap<>(Objects.requireNonNullElse(quantities, Map.of()));
    several.values().removeIf(quantity -> quantity == 1);
    quantities = Collections.unmodifiableMap(several);
  }

  /** One part of each component. */
  public Specification(List<String> components, List<Fit> fits) {
    this(components, fits, Map.of());
  }

  public int quantityOf(String component) {
    return quantities.getOrDefault(component, 1);
  }

  /** An assembly's parts in their order: by component, and then by position. */
  public List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    for (String component : components) {
      int quantity = quantityOf(component);
      for (int position = 1; position <= quantity; position++) {
        slots.add(new Slot(component, position, quantity));
      }
    }
    return List.copyOf(slots);
  }

  /** The place in {@link #slots} of the part that a term reads, at the position being looked at. */
  public int slotOf(Term term, int lookedAt) {
    int first =
        components.subList(0, components.indexOf(term.component())).stream()
            .mapToInt(this::quantityOf)
            .sum();
    Integer position = term.position();
    return first + (position != null ? position : moves(term) ? lookedAt : 1) - 1;
  }

  /** The positions that a fit looks at; just 1 for a chain that is the same at every position. */
  public List<Integer> positionsOf(Fit fit) {
    if (!fit.positions().isEmpty()) {
      return fit.positions();
    }
    int count =
        fit.terms().stream()
            .filter(this::moves)
            .mapToInt(term -> quantityOf(term.component()))
            .max()
            .orElse(1);
    return IntStream.rangeClosed(1, count).boxed().toList();
  }

  /** An assembly's fit values in their order: by fit, and then by position. */
  public List<FitColumn> fitColumns() {
    List<FitColumn> columns = new ArrayList<>();
    for (Fit fit : fits) {
      List<Integer> positions = positionsOf(fit);
      if (fit.over() == Over.EACH && positions.size() > 1) {
        positions.forEach(position -> columns.add(new FitColumn(fit, position)));
      } else if (fit.over() != Over.SAME) {
        columns.add(new FitColumn(fit, null));
      }
    }
    return List.copyOf(columns);
  }

  /** The sizes that the fits read from one component's parts, with {@code {i}} filled in. */
  public List<String> characteristicsOf(String component) {
    return read(component, fit -> fit.over() != Over.SAME);
  }

  /** The text columns that {@link Over#SAME} fits read from one component's parts. */
  public List<String> labelsOf(String component) {
    return read(component, fit -> fit.over() == Over.SAME);
  }

  private List<String> read(String component, Predicate<Fit> wanted) {
    return fits.stream()
        .filter(wanted)
        .flatMap(
            fit ->
                fit.terms().stream()
                    .filter(term -> term.component().equals(component))
                    .flatMap(term -> positionsOf(fit).stream().map(term::characteristicAt)))
        .distinct()
        .toList();
  }

  /** Whether a term reads another part at each position. */
  private boolean moves(Term term) {
    return term.position() == null && quantityOf(term.component()) > 1;
  }
}
