package org.matchfit.selection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.matchfit.matching.model.Inventory;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.UnitOfMeasure;

/**
 * A selection's parts and grades in memory.
 *
 * @param candidates by component, oldest first; a solver's item index is a place in these lists
 * @param unusable what was in stock, once for each component that draws on it and cannot use it
 */
public record Pool(
    Specification specification, List<List<Candidate>> candidates, List<SetAside> unusable)
    implements Inventory {

  /**
   * A part or grade that the user excluded, or else one that lacks a reading or a label.
   *
   * @param blank the lot's names for the needed columns in which it has nothing
   */
  public record SetAside(
      String component,
      long id,
      String serial,
      boolean excluded,
      boolean grade,
      List<String> blank) {}

  public Problem problem() {
    return Problem.from(specification, this);
  }

  /** The serialised parts that no component can use, each once. */
  public List<SetAside> setAside() {
    Set<Long> waiting =
        unusable.stream()
            .filter(part -> !part.grade())
            .map(SetAside::id)
            .collect(Collectors.toCollection(HashSet::new));
    candidates.forEach(parts -> parts.forEach(part -> waiting.remove(part.id())));
    List<SetAside> parts = new ArrayList<>();
    for (SetAside part : unusable) {
      if (waiting.remove(part.id())) {
        parts.add(part);
      }
    }
    return parts;
  }

  /**
   * What is left when some pieces are taken. A grade keeps its place, with fewer on hand.
   *
   * @param partIds a grade's once for each of its pieces
   */
  public Pool without(List<Long> partIds) {
    Map<Long, Integer> taken = new HashMap<>();
    partIds.forEach(id -> taken.merge(id, 1, Integer::sum));
    return new Pool(
        specification, candidates.stream().map(parts -> without(parts, taken)).toList(), unusable);
  }

  public Candidate candidate(int component, int item) {
    return candidates.get(component).get(item);
  }

  @Override
  public int itemCount(int component) {
    return candidates.get(component).size();
  }

  @Override
  public long identity(int component, int item) {
    return candidate(component, item).stockId();
  }

  @Override
  public boolean isGrade(int component, int item) {
    return candidate(component, item).isGrade();
  }

  @Override
  public int onHand(int component, int item) {
    return candidate(component, item).onHand();
  }

  @Override
  public boolean isOrderable(int component, int item) {
    return candidate(component, item).isOrderable();
  }

  @Override
  public BigDecimal least(int component, int item, String characteristic, UnitOfMeasure fitUnit) {
    Candidate part = candidate(component, item);
    return part.least(characteristic).multiply(part.column(characteristic).unitIn(fitUnit).size());
  }

  @Override
  public BigDecimal most(int component, int item, String characteristic, UnitOfMeasure fitUnit) {
    Candidate part = candidate(component, item);
    return part.most(characteristic).multiply(part.column(characteristic).unitIn(fitUnit).size());
  }

  @Override
  public String label(int component, int item, String name) {
    return candidate(component, item).label(name);
  }

  private static List<Candidate> without(List<Candidate> parts, Map<Long, Integer> taken) {
    List<Candidate> left = new ArrayList<>(parts.size());
    for (Candidate part : parts) {
      Integer pieces = taken.get(part.id());
      if (pieces == null) {
        left.add(part);
      } else if (part.isGrade()) {
        left.add(
            part.with(new GradeSupply(Math.max(0, part.onHand() - pieces), part.isOrderable())));
      }
    }
    return left;
  }
}
