package org.matchfit.plan.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.LabelColumn;
import org.matchfit.lot.Part;
import org.matchfit.lot.SizeColumn;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.UnitOfMeasure;
import org.matchfit.plan.check.ExactFit.Range;
import org.matchfit.plan.check.ExactFit.Reference;
import org.matchfit.plan.check.ExactFit.Value;
import org.matchfit.selection.Selection;
import org.matchfit.selection.Selection.Source;
import org.matchfit.text.Message;

/**
 * Works a plan's assemblies out again under a later revision of their specification. That revision
 * may have other terms, quantities and units as well as other limits. Its guard bands are left out:
 * they narrow the matching, and not what a good assembly is.
 */
public final class LaterLimits {

  /** A column of one lot, with the unit that its numbers are in. */
  private record Measured(SizeColumn column, UnitOfMeasure unit) {}

  /**
   * Where the plan has what a later fit reads: its slot, and its column in each lot that has one.
   */
  private record Link(int slot, Map<Long, Measured> sizes, Map<Long, LabelColumn> labels) {}

  /** A reference has no link where the plan has no such part. */
  private record Rule(ExactFit exact, Map<Reference, Link> links) {}

  private final Selection planned;
  private final Specification before;
  private final Specification later;
  private final List<Rule> rules = new ArrayList<>();

  public LaterLimits(Selection planned, Specification later) {
    this.planned = planned;
    this.before = planned.spec().getSpecification();
    this.later = later;
    for (Fit fit : later.fits()) {
      if (before.fits().stream().noneMatch(old -> implies(old, fit))) {
        ExactFit exact = new ExactFit(later, fit);
        Map<Reference, Link> links = new HashMap<>();
        for (Reference read : exact.references()) {
          link(read, exact).ifPresent(link -> links.put(read, link));
        }
        rules.add(new Rule(exact, links));
      }
    }
  }

  /** Whether all that held under the plan's own revision must hold under this one. */
  public boolean areNoTighter() {
    return rules.isEmpty();
  }

  /** The fits that these parts miss, or that the plan's readings cannot show to hold. */
  public List<Message> missedBy(List<Part> parts) {
    List<Message> missed = new ArrayList<>();
    for (Rule rule : rules) {
      Fit fit = rule.exact().fit();
      Optional<List<Message>> found =
          fit.over() == Over.SAME ? unequal(rule, parts) : outside(rule, parts);
      missed.addAll(
          found.orElseGet(
              () -> List.of(Message.of("plan.limits.unknown", fit.name(), fit.formula()))));
    }
    return missed;
  }

  private static Optional<List<Message>> outside(Rule rule, List<Part> parts) {
    ExactFit exact = rule.exact();
    return exact
        .values((read, unit) -> size(rule.links().get(read), parts))
        .map(values -> values.stream().flatMap(value -> miss(exact, value).stream()).toList());
  }

  private static Optional<Message> miss(ExactFit exact, Value value) {
    BigDecimal excess = exact.excess(value, BigDecimal.ZERO);
    if (excess == null) {
      return Optional.empty();
    }
    BigDecimal lower = exact.fit().lower();
    BigDecimal upper = exact.fit().upper();
    String name = exact.nameOf(value);
    String unit = exact.unit().symbol();
    if (lower != null && upper != null) {
      return Optional.of(Message.of("plan.limits.missed", name, excess, lower, upper, unit));
    }
    return Optional.ofNullable(lower != null ? lower : upper)
        .map(limit -> Message.of("plan.limits.missedOne", name, excess, limit, unit));
  }

  private static @Nullable Range size(@Nullable Link link, List<Part> parts) {
    if (link == null) {
      return null;
    }
    Part part = parts.get(link.slot());
    Measured measured = link.sizes().get(part.lotId());
    if (measured == null) {
      return null;
    }
    BigDecimal least = part.readings().get(measured.column().least());
    BigDecimal most = part.readings().get(measured.column().most());
    BigDecimal unit = measured.unit().size();
    return least == null || most == null
        ? null
        : new Range(least.multiply(unit), most.multiply(unit));
  }

  private static Optional<List<Message>> unequal(Rule rule, List<Part> parts) {
    List<String> found = new ArrayList<>();
    for (Reference read : rule.exact().references()) {
      String label = label(rule.links().get(read), parts);
      if (label == null) {
        return Optional.empty();
      }
      if (!found.contains(label)) {
        found.add(label);
      }
    }
    String name = rule.exact().fit().name();
    return Optional.of(
        found.size() > 1
            ? List.of(Message.of("plan.limits.unequal", name, String.join(", ", found)))
            : List.of());
  }

  private static @Nullable String label(@Nullable Link link, List<Part> parts) {
    if (link == null) {
      return null;
    }
    Part part = parts.get(link.slot());
    LabelColumn column = link.labels().get(part.lotId());
    return column == null ? null : column.of(part);
  }

  private boolean implies(Fit old, Fit fit) {
    return old.terms().equals(fit.terms())
        && old.over() == fit.over()
        && old.positions().equals(fit.positions())
        && old.terms().stream()
            .allMatch(t -> before.quantityOf(t.component()) == later.quantityOf(t.component()))
        && old.measure().isSameAs(fit.measure())
        && isWithin(old.lower(), fit.lower(), 1)
        && isWithin(old.upper(), fit.upper(), -1);
  }

  /** Whether an old limit is at the new one, or on its inner side. */
  private static boolean isWithin(@Nullable BigDecimal old, @Nullable BigDecimal now, int inward) {
    return now == null || (old != null && old.compareTo(now) * inward >= 0);
  }

  private Optional<Link> link(Reference read, ExactFit exact) {
    String component = plannedAs(read.component());
    if (component == null || read.position() > before.quantityOf(component)) {
      return Optional.empty();
    }
    Link link =
        new Link(
            ExactFit.slot(before, component, read.position()), new HashMap<>(), new HashMap<>());
    for (Source source : planned.sourcesOf(component)) {
      long lot = source.lot().getId();
      if (exact.fit().over() == Over.SAME) {
        source.label(read.name()).ifPresent(column -> link.labels().put(lot, column));
      } else {
        source
            .size(read.name())
            .map(column -> new Measured(column, unitOf(source, column, exact.unit())))
            .filter(measured -> measured.unit().convertsTo(exact.unit()))
            .ifPresent(measured -> link.sizes().put(lot, measured));
      }
    }
    return Optional.of(link);
  }

  /** By name; a new name in the place of one that is gone is that component renamed. */
  private @Nullable String plannedAs(String component) {
    if (before.components().contains(component)) {
      return component;
    }
    int place = later.components().indexOf(component);
    String old = place < before.components().size() ? before.components().get(place) : null;
    return old == null || later.components().contains(old) ? null : old;
  }

  /** Numbers without a unit stay in the one that the plan took them in, if it is of the kind. */
  private UnitOfMeasure unitOf(Source source, SizeColumn column, UnitOfMeasure fitUnit) {
    if (column.unit() != null) {
      return column.unitIn(fitUnit);
    }
    return before.fits().stream()
        .filter(fit -> fit.over() != Over.SAME && fit.measure().convertsTo(fitUnit))
        .filter(fit -> reads(fit, source, column))
        .map(Fit::measure)
        .findFirst()
        .orElse(fitUnit);
  }

  private boolean reads(Fit fit, Source source, SizeColumn column) {
    return new ExactFit(before, fit)
        .references().stream()
            .filter(read -> read.component().equals(source.component()))
            .flatMap(read -> source.size(read.name()).stream())
            .anyMatch(read -> read.least() == column.least());
  }
}
