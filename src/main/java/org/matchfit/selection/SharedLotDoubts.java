package org.matchfit.selection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.matchfit.lot.Part;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Term;
import org.matchfit.selection.Selection.Source;
import org.matchfit.text.Message;

/**
 * Two components may draw on one lot when its parts can be either, as shells can. This finds where
 * they hardly can, so that the lot was more likely picked twice by mistake.
 */
public final class SharedLotDoubts {

  private SharedLotDoubts() {}

  public static List<Message> of(Selection selection, Pool pool) {
    List<Message> doubts = new ArrayList<>();
    List<Source> sources = selection.sources();
    for (int i = 0; i < sources.size(); i++) {
      Source one = sources.get(i);
      for (Source other : sources.subList(i + 1, sources.size())) {
        if (one.lot().getId() == other.lot().getId()
            && !one.lot().isGraded()
            && areUnlike(pool.specification().fits(), one, other)
            && !Collections.disjoint(usable(pool, one), usable(pool, other))) {
          doubts.add(
              Message.of(
                  "selection.sharedLot", one.lot().getName(), one.component(), other.component()));
        }
      }
    }
    return doubts;
  }

  private static boolean areUnlike(List<Fit> fits, Source one, Source other) {
    return Collections.disjoint(one.columns().values(), other.columns().values())
        || fits.stream().anyMatch(fit -> setsApart(fit, one, other));
  }

  /** Whether a fit takes a column from itself and forbids 0, as a clearance does. */
  private static boolean setsApart(Fit fit, Source one, Source other) {
    Map<String, BigDecimal> factors = new HashMap<>();
    for (Term term : fit.terms()) {
      Source source = term.component().equals(one.component()) ? one : other;
      if (!term.component().equals(source.component())) {
        return false;
      }
      String column = source.columns().getOrDefault(term.characteristic(), term.characteristic());
      factors.merge(column, term.factor(), BigDecimal::add);
    }
    BigDecimal lower = fit.lower();
    BigDecimal upper = fit.upper();
    return fit.over() == Over.EACH
        && fit.terms().stream().map(Term::component).distinct().count() == 2
        && factors.values().stream().allMatch(factor -> factor.signum() == 0)
        && ((lower != null && lower.signum() > 0) || (upper != null && upper.signum() < 0));
  }

  private static Set<Long> usable(Pool pool, Source source) {
    int component = pool.specification().components().indexOf(source.component());
    return pool.candidates().get(component).stream()
        .map(Candidate::id)
        .filter(id -> Part.lotOf(id) == source.lot().getId())
        .collect(Collectors.toSet());
  }
}
