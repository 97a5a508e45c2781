package org.matchfit.selection;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.matchfit.matching.model.Measurements;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Unit;

/**
 * A selection's parts in memory.
 *
 * @param candidates by component, oldest first; a solver's part index is a place in these lists
 * @param setAside parts that were in stock but cannot be matched
 */
public record Pool(
    Specification specification, List<List<Candidate>> candidates, List<SetAside> setAside)
    implements Measurements {

  /** A part that the user excluded, or else one that lacks a reading. */
  public record SetAside(String component, long id, String serial, boolean excluded) {}

  public Problem problem() {
    return Problem.of(specification, this);
  }

  public Pool without(Set<Long> partIds) {
    return new Pool(
        specification,
        candidates.stream()
            .map(parts -> parts.stream().filter(part -> !partIds.contains(part.id())).toList())
            .toList(),
        setAside);
  }

  @Override
  public int partCount(int component) {
    return candidates.get(component).size();
  }

  @Override
  public BigDecimal millimetres(int component, int part, String characteristic, Unit assumed) {
    Candidate candidate = candidates.get(component).get(part);
    Candidate.Column column = candidate.column(characteristic);
    Unit unit = Objects.requireNonNullElse(column.unit(), assumed);
    return candidate.readings().get(column.index()).multiply(unit.millimetres());
  }
}
