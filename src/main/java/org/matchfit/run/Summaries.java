package org.matchfit.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.text.Message;

/** A finished run's result in a planner's words. */
final class Summaries {

  private Summaries() {}

  /** How many were found, and how many there can be. */
  static Message headline(Run run, boolean pinned, boolean solvedExactlyToo) {
    int most = Objects.requireNonNull(run.getMostAssemblies());
    int bound = Objects.requireNonNull(run.getUpperBound());
    if (most == bound) {
      return Message.of(
          pinned ? "runpage.provenWithPins" : "runpage.proven", most, run.getPossible());
    }
    return Message.of(
        solvedExactlyToo ? "runpage.beaten" : "runpage.bounded", most, run.getPossible(), bound);
  }

  /** How the lots were read, the gain over arrival order, the orders, and what limits the count. */
  static List<Message> findings(
      Run run, List<FrontPoint> front, Map<Integer, Integer> ordered, Advice advice) {
    int most = Objects.requireNonNull(run.getMostAssemblies());
    List<Message> findings = new ArrayList<>();
    if (most == 0) {
      return findings;
    }
    findings.addAll(advice.intake().sentences());
    advice
        .inArrivalOrder()
        .map(
            usual ->
                most > usual
                    ? Message.of("run.gain", usual, most - usual)
                    : Message.of("run.noGain", usual))
        .ifPresent(findings::add);
    if (ordered.containsKey(most)) {
      findings.add(Message.of("run.orders", most, ordered.get(most)));
      Offers.largestFromStock(front, ordered)
          .ifPresent(point -> findings.add(Message.of("run.fromStock", point.assemblies())));
    }
    CountLimits limits = advice.limits();
    if (limits != null) {
      findings.addAll(
          limits.sentences(run.getSpec().getSpecification(), ordered.containsKey(most)));
    }
    return findings;
  }
}
