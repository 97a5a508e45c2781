package org.matchfit.selection;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.matchfit.lot.LabelColumn;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.SizeColumn;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.UnitOfMeasure;
import org.matchfit.spec.Spec;

/**
 * A checked {@link SelectionRequest} with the stock as it then stood. It never changes, so the same
 * parts can be solved again years later.
 *
 * @param sources by component in the specification's order, and then oldest first
 * @param pinned each assembly's part ids, by slot
 */
public record Selection(
    Spec spec, List<Source> sources, List<List<Long>> pinned, List<Long> excluded) {

  /**
   * One lot of one component. Several components may draw on one lot.
   *
   * @param columns the lot's name for each size and label that the specification reads
   * @param available the places of the parts or grades that were in stock
   * @param supplies by a grade's stock id; empty for a lot of serialised parts
   */
  public record Source(
      String component,
      Lot lot,
      Map<String, String> columns,
      BitSet available,
      Map<Long, GradeSupply> supplies) {

    /** The column that was picked for a size, or else the lot's own of that name. */
    public Optional<SizeColumn> size(String characteristic) {
      return lot.size(columns.getOrDefault(characteristic, characteristic));
    }

    /** As {@link #size}, for a label. */
    public Optional<LabelColumn> label(String name) {
      return lot.label(columns.getOrDefault(name, name));
    }

    /** The pieces that were free in a graded lot's grades, held ones included. */
    public long freePieces() {
      return supplies.values().stream().mapToLong(GradeSupply::free).sum();
    }

    GradeSupply supplyOf(long stockId) {
      return Objects.requireNonNull(supplies.get(stockId), "a grade's supply");
    }
  }

  public List<Source> sourcesOf(String component) {
    return sources.stream().filter(source -> source.component().equals(component)).toList();
  }

  public List<Long> lotIds() {
    return lots().stream().map(Lot::getId).toList();
  }

  /** Each once, however many components draw on it. */
  public List<Lot> lots() {
    Map<Long, Lot> lots = new LinkedHashMap<>();
    sources.forEach(source -> lots.putIfAbsent(source.lot().getId(), source.lot()));
    return List.copyOf(lots.values());
  }

  /** The first source that has the part's lot. */
  public Source sourceOf(Part part) {
    return sources.stream()
        .filter(source -> source.lot().getId() == part.lotId())
        .findFirst()
        .orElseThrow();
  }

  public boolean hasOrderable() {
    return sources.stream()
        .flatMap(source -> source.supplies().values().stream())
        .anyMatch(GradeSupply::orderable);
  }

  public boolean couldUse(long partId) {
    return !excluded.contains(partId)
        && sources.stream()
            .filter(source -> source.lot().getId() == Part.lotOf(partId))
            .anyMatch(source -> source.available().get(Part.placeOf(partId)));
  }

  /**
   * The unit that a reading of a lot was taken to be in; empty when no fit read it.
   *
   * @param reading its place among the lot's characteristics
   */
  public Optional<UnitOfMeasure> unitTaken(long lotId, int reading) {
    Specification specification = spec.getSpecification();
    for (Fit fit : specification.fits()) {
      Optional<SizeColumn> read =
          sources.stream()
              .filter(source -> source.lot().getId() == lotId)
              .flatMap(
                  source ->
                      ColumnMapping.sizesRead(specification, fit, source.component()).stream()
                          .flatMap(name -> source.size(name).stream()))
              .filter(size -> size.least() == reading || size.most() == reading)
              .findFirst();
      if (read.isPresent()) {
        return Optional.of(read.get().unitIn(fit.measure()));
      }
    }
    return Optional.empty();
  }

  /** The columns that a fit reads in another unit than the lot gives. */
  public List<Conversion> conversions() {
    return ColumnMapping.conversions(spec.getSpecification(), sources);
  }

  /** The lots' names, for lists. A lot is named for the first component that draws on it. */
  public String title() {
    Set<Long> named = new HashSet<>();
    Map<String, String> names = new LinkedHashMap<>();
    for (Source source : sources) {
      if (named.add(source.lot().getId())) {
        names.merge(source.component(), source.lot().getName(), (a, b) -> a + " + " + b);
      }
    }
    return String.join(" / ", names.values());
  }
}
