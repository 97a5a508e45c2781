package org.matchfit.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.UnitOfMeasure;
import org.matchfit.text.Message;

/** Finds kinds of quantity that are mixed, as far as that shows without the lots. */
final class UnitRules {

  private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[（【]([^(\\[（【]+)[)\\]）】]$");

  /** In {@code bore (A)} the letter marks a place, and is no ampere. */
  private static final Pattern MARK = Pattern.compile("[A-Za-z&&[^g]]");

  private record Reader(String fit, UnitOfMeasure unit) {}

  private final Specification frame;

  /** The first fit to read each component's characteristic. */
  private final Map<List<String>, Reader> readers = new HashMap<>();

  private UnitRules(Specification frame) {
    this.frame = frame;
  }

  static void check(Specification frame, SortedMap<Integer, Fit> fits, FieldNotes faults) {
    UnitRules rules = new UnitRules(frame);
    fits.forEach(
        (place, fit) -> {
          if (fit.over() != Over.SAME) {
            rules.checkNamedUnits(fit, faults.within("fits", place));
            rules.checkAgainstEarlierFits(fit, faults.within("fits", place));
          }
        });
  }

  /**
   * A fit in a length may read {@code capacity (mAh)}, whose numbers are then taken as they stand.
   * Its names must still agree among themselves.
   */
  private void checkNamedUnits(Fit fit, FieldNotes faults) {
    UnitOfMeasure own = fit.measure();
    UnitOfMeasure expected = own.isLength() ? null : own;
    for (int place = 0; place < fit.terms().size(); place++) {
      Term term = fit.terms().get(place);
      UnitOfMeasure named = unitInName(term.characteristic(), own).orElse(null);
      if (expected == null) {
        expected = named;
      } else if (named != null && !named.convertsTo(expected)) {
        faults
            .within("terms", place)
            .add(
                "characteristic",
                Message.of(
                    "spec.mixedUnits",
                    fit.name(),
                    term.reference(),
                    named.symbol(),
                    expected.symbol()));
      }
    }
  }

  private void checkAgainstEarlierFits(Fit fit, FieldNotes faults) {
    Reader reader = new Reader(fit.name(), fit.measure());
    List<Integer> positions = frame.positionsOf(fit);
    for (int place = 0; place < fit.terms().size(); place++) {
      Term term = fit.terms().get(place);
      for (int position : term.indexed() ? positions : List.of(1)) {
        String characteristic = term.characteristicAt(position);
        Reader first = readers.putIfAbsent(List.of(term.component(), characteristic), reader);
        if (first != null && !first.unit().convertsTo(reader.unit())) {
          faults
              .within("terms", place)
              .add(
                  "characteristic",
                  Message.of(
                      "spec.twoKinds",
                      term.component() + "." + characteristic,
                      first.fit(),
                      first.unit().symbol(),
                      reader.fit(),
                      reader.unit().symbol()));
          break;
        }
      }
    }
  }

  private static Optional<UnitOfMeasure> unitInName(String characteristic, UnitOfMeasure fitUnit) {
    Matcher brackets = IN_BRACKETS.matcher(characteristic);
    if (!brackets.find() || (fitUnit.isLength() && MARK.matcher(brackets.group(1)).matches())) {
      return Optional.empty();
    }
    return UnitOfMeasure.known(brackets.group(1));
  }
}
