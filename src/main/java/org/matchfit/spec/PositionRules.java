package org.matchfit.spec;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.text.Message;

/** Checks that the positions a fit reads exist, and give it something to compare. */
final class PositionRules {

  private final Specification frame;
  private final Fit fit;
  private final FieldNotes faults;

  /** The terms that read another part at each position. */
  private final List<Term> moving;

  private boolean sound = true;

  /** The frame gives the components and their quantities. */
  PositionRules(Specification frame, Fit fit, FieldNotes faults) {
    this.frame = frame;
    this.fit = fit;
    this.faults = faults;
    moving =
        fit.terms().stream().filter(term -> term.position() == null && quantity(term) > 1).toList();
  }

  /** Whether there was no fault. */
  boolean check() {
    IntStream.range(0, fit.terms().size()).forEach(this::checkTerm);
    if (sound) {
      checkListed();
    }
    if (sound) {
      checkSomethingToCompare();
    }
    return sound;
  }

  private void checkTerm(int place) {
    Term term = fit.terms().get(place);
    Integer position = term.position();
    FieldNotes at = faults.within("terms", place);
    if (position != null && (position < 1 || position > quantity(term))) {
      refuse(at, "position", noSuchPosition(position, term));
    } else if (moving.contains(term) && quantity(term) != quantity(moving.get(0))) {
      Term first = moving.get(0);
      refuse(
          at,
          "component",
          Message.of(
              "spec.unequalQuantities",
              fit.name(),
              first.component(),
              quantity(first),
              term.component(),
              quantity(term)));
    }
  }

  private void checkListed() {
    List<Integer> listed = fit.positions();
    boolean indexed = fit.terms().stream().anyMatch(Term::indexed);
    if (moving.isEmpty() && indexed && listed.isEmpty()) {
      refuse(faults, "positions", Message.of("spec.positionsNeeded", fit.name()));
    } else if (moving.isEmpty() && !indexed && !listed.isEmpty()) {
      refuse(faults, "positions", Message.of("spec.nothingVaries", fit.name()));
    }
    int last = moving.isEmpty() ? Specification.MOST_PARTS : quantity(moving.get(0));
    for (int place = 0; sound && place < listed.size(); place++) {
      int position = listed.get(place);
      if (position < 1 || position > last) {
        refuse(
            faults,
            "positions",
            moving.isEmpty()
                ? Message.of("spec.positionOutside", fit.name(), position, last)
                : noSuchPosition(position, moving.get(0)));
      } else if (listed.indexOf(position) < place) {
        refuse(faults, "positions", Message.of("spec.positionTwice", fit.name(), position));
      }
    }
  }

  private void checkSomethingToCompare() {
    List<Integer> positions = frame.positionsOf(fit);
    String field = fit.positions().isEmpty() ? "over" : "positions";
    if (fit.over() == Over.SPREAD && positions.size() < 2) {
      refuse(faults, field, Message.of("spec.spreadOfOne", fit.name()));
    } else if (fit.over() == Over.SAME && !readsTwoThings(positions)) {
      refuse(faults, field, Message.of("spec.sameOfOne", fit.name()));
    } else if (cancelsOut()) {
      refuse(
          faults.within("terms", fit.terms().size() - 1),
          "position",
          Message.of("spec.cancelsOut", fit.name()));
    }
  }

  private boolean readsTwoThings(List<Integer> positions) {
    return fit.terms().stream()
        .flatMap(
            term ->
                positions.stream()
                    .map(at -> Map.entry(frame.slotOf(term, at), term.characteristicAt(at))))
        .distinct()
        .skip(1)
        .findAny()
        .isPresent();
  }

  /** As {@code piston.weight − piston.weight}, where the positions were forgotten. */
  private boolean cancelsOut() {
    Map<String, BigDecimal> factors = new HashMap<>();
    fit.terms().forEach(term -> factors.merge(term.reference(), term.factor(), BigDecimal::add));
    return fit.terms().stream().anyMatch(term -> quantity(term) > 1)
        && factors.values().stream().allMatch(factor -> factor.signum() == 0);
  }

  private Message noSuchPosition(int position, Term term) {
    return Message.of(
        "spec.noSuchPosition", fit.name(), position, term.component(), quantity(term));
  }

  private int quantity(Term term) {
    return frame.quantityOf(term.component());
  }

  private void refuse(FieldNotes at, String field, Message why) {
    at.add(field, why);
    sound = false;
  }
}
