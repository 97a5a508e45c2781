package org.matchfit.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;
import org.matchfit.selection.Selection;
import org.matchfit.text.Message;

/**
 * Works a plan's assemblies out again, in exact decimals, under a later revision of their
 * specification. That revision may have other terms and units as well as other limits. Its guard
 * bands are left out: they narrow the matching, and not what a good assembly is.
 */
final class LaterLimits {

  private static final int SHOWN_PLACES = 9;

  /** Where a term's reading stands among a part's, and what turns it into millimetres. */
  private record Reading(int index, BigDecimal factor) {}

  /** A term of a fit: its place in an assembly, and its reading in each lot that has one. */
  private record Link(int component, Map<Long, Reading> byLot) {}

  private record Chain(Fit fit, List<Link> links) {}

  private final List<Chain> chains = new ArrayList<>();

  LaterLimits(Selection planned, Specification later) {
    Specification before = planned.spec().getSpecification();
    for (Fit fit : later.fits()) {
      if (before.fits().stream().noneMatch(old -> implies(old, fit))) {
        List<Link> links = new ArrayList<>();
        for (Term term : fit.terms()) {
          int component = place(term.component(), before.components(), later.components());
          Map<Long, Reading> byLot = new HashMap<>();
          if (component >= 0) {
            for (Selection.Source source : planned.sourcesOf(before.components().get(component))) {
              reading(planned, source, term, fit.unit())
                  .ifPresent(reading -> byLot.put(source.lot().getId(), reading));
            }
          }
          links.add(new Link(component, byLot));
        }
        chains.add(new Chain(fit, links));
      }
    }
  }

  /** Whether all that held under the plan's own revision must hold under this one. */
  boolean areNoTighter() {
    return chains.isEmpty();
  }

  /** The fits that these parts miss, or that the plan's readings cannot show to hold. */
  List<Message> missedBy(List<Part> parts) {
    List<Message> missed = new ArrayList<>();
    for (Chain chain : chains) {
      Fit fit = chain.fit();
      BigDecimal unit = fit.unit().millimetres();
      BigDecimal millimetres = millimetres(chain, parts);
      if (millimetres == null) {
        missed.add(Message.of("plan.limits.unknown", fit.name(), fit.formula()));
      } else if (millimetres.compareTo(fit.lower().multiply(unit)) < 0
          || millimetres.compareTo(fit.upper().multiply(unit)) > 0) {
        BigDecimal value =
            millimetres.divide(unit, SHOWN_PLACES, RoundingMode.HALF_EVEN).stripTrailingZeros();
        missed.add(
            Message.of(
                "plan.limits.missed",
                fit.name(),
                value,
                fit.lower(),
                fit.upper(),
                fit.measure().symbol()));
      }
    }
    return missed;
  }

  private static @Nullable BigDecimal millimetres(Chain chain, List<Part> parts) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Link link : chain.links()) {
      if (link.component() < 0) {
        return null;
      }
      Part part = parts.get(link.component());
      Reading reading = link.byLot().get(part.lotId());
      BigDecimal value = reading == null ? null : part.readings().get(reading.index());
      if (reading == null || value == null) {
        return null;
      }
      sum = sum.add(value.multiply(reading.factor()));
    }
    return sum;
  }

  private static boolean implies(Fit old, Fit later) {
    return old.terms().equals(later.terms())
        && old.unit() == later.unit()
        && old.lower().compareTo(later.lower()) >= 0
        && old.upper().compareTo(later.upper()) <= 0;
  }

  /** By name; a new name in the place of one that is gone is that component renamed. Else −1. */
  private static int place(String component, List<String> before, List<String> later) {
    int place = later.indexOf(component);
    boolean renamed =
        !before.contains(component) && place < before.size() && !later.contains(before.get(place));
    return renamed ? place : before.indexOf(component);
  }

  private static Optional<Reading> reading(
      Selection planned, Selection.Source source, Term term, Unit fitUnit) {
    Lot lot = source.lot();
    return lot.characteristic(
            source.columns().getOrDefault(term.characteristic(), term.characteristic()))
        .flatMap(
            column -> {
              String named = column.unit();
              Optional<Unit> unit =
                  named != null
                      ? Unit.named(named)
                      : Optional.of(planned.assumedUnit(source, column.name()).orElse(fitUnit));
              int index = lot.getCharacteristics().indexOf(column);
              return unit.map(
                  known -> new Reading(index, term.factor().multiply(known.millimetres())));
            });
  }
}
