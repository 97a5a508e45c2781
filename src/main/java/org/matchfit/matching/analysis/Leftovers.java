package org.matchfit.matching.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchfit.matching.analysis.MateSearch.Outcome;
import org.matchfit.matching.internal.EqualParts;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.text.Message;

/** Says why each part outside a plan is left over. */
public final class Leftovers {

  private static final long FIRST_STEPS_PER_COMPONENT = 100;
  private static final long STEPS_FOR_HARD_PARTS = 30_000_000;

  /** A part outside the plan, by its indexes in the problem. */
  public record Leftover(int component, int part, Reason reason) implements Serializable {}

  /** Why a part is left over. */
  public enum Reason {
    /** No parts in the problem make a qualified assembly with it. */
    NO_MATE("advice.noMate"),
    /** Some do, but each such assembly needs a part that the plan uses. */
    MATES_USED("advice.matesUsed"),
    /** It makes a qualified assembly with other leftovers. */
    NOT_CHOSEN("advice.notChosen"),
    /** The search ran out of steps. */
    UNDECIDED("advice.undecided");

    private final String key;

    Reason(String key) {
      this.key = key;
    }

    public Message label() {
      return Message.of(key);
    }
  }

  private Leftovers() {}

  /**
   * The leftovers by component and part. Each reason rests on an assembly found or on a search that
   * ruled all out. The effort is bounded by a multiple of the number of parts.
   *
   * <p>Grades are not listed. A part that several components share is listed under the first.
   */
  public static List<Leftover> of(Problem problem, Pairing pairing) {
    if (!problem.isSimple()) {
      return SetLeftovers.of(problem.model(), pairing);
    }
    int[][] unused = UnusedParts.of(problem, pairing);
    int[][] renumbered = new int[unused.length][];
    for (int component = 0; component < unused.length; component++) {
      renumbered[component] = new int[unused[component].length];
      Arrays.setAll(renumbered[component], i -> i);
    }
    Outcome[][] amongAll = search(problem, unused);
    Outcome[][] amongLeftovers = search(UnusedParts.restricted(problem, unused), renumbered);
    List<Leftover> leftovers = new ArrayList<>();
    for (int component = 0; component < unused.length; component++) {
      for (int i = 0; i < unused[component].length; i++) {
        Reason reason = reason(amongAll[component][i], amongLeftovers[component][i]);
        leftovers.add(new Leftover(component, unused[component][i], reason));
      }
    }
    return leftovers;
  }

  static Reason reason(Outcome amongAll, Outcome amongLeftovers) {
    if (amongLeftovers == Outcome.FOUND) {
      return Reason.NOT_CHOSEN;
    }
    if (amongAll == Outcome.NONE) {
      return Reason.NO_MATE;
    }
    return amongAll == Outcome.FOUND && amongLeftovers == Outcome.NONE
        ? Reason.MATES_USED
        : Reason.UNDECIDED;
  }

  /** The outcome for each of the given parts. */
  private static Outcome[][] search(Problem problem, int[][] parts) {
    Outcome[][] outcomes = new Outcome[parts.length][];
    for (int component = 0; component < parts.length; component++) {
      outcomes[component] = new Outcome[parts[component].length];
      Arrays.fill(outcomes[component], Outcome.NONE);
    }
    if (problem.smallestSize() > 0 && Arrays.stream(parts).anyMatch(lot -> lot.length > 0)) {
      MateSearch search = new MateSearch(problem, Progress.UNWATCHED);
      Outcome[][] byGroup = searchInRounds(search, parts);
      for (int component = 0; component < parts.length; component++) {
        for (int i = 0; i < parts[component].length; i++) {
          outcomes[component][i] =
              byGroup[component][search.groups(component).groupOf(parts[component][i])];
        }
      }
    }
    return outcomes;
  }

  /** Quick rounds come first, since each group they rule out shortens the longer searches. */
  private static Outcome[][] searchInRounds(MateSearch search, int[][] parts) {
    int components = parts.length;
    Outcome[][] outcomes = new Outcome[components][];
    int[][] open = new int[components][];
    long allowed = FIRST_STEPS_PER_COMPONENT * components;
    long budget = STEPS_FOR_HARD_PARTS;
    for (int component = 0; component < components; component++) {
      EqualParts groups = search.groups(component);
      outcomes[component] = new Outcome[groups.count()];
      Arrays.fill(outcomes[component], Outcome.GAVE_UP);
      open[component] = Arrays.stream(parts[component]).map(groups::groupOf).sorted().toArray();
      budget += allowed * groups.count();
    }
    long before = -1;
    for (; search.steps() > before && search.steps() < budget; allowed *= 2) {
      before = search.steps();
      for (int component = 0; component < components; component++) {
        int previous = -1;
        for (int group : open[component]) {
          if (group != previous && outcomes[component][group] == Outcome.GAVE_UP) {
            decide(search, component, group, Math.min(allowed, budget - search.steps()), outcomes);
          }
          previous = group;
        }
      }
    }
    return outcomes;
  }

  private static void decide(
      MateSearch search, int component, int group, long allowed, Outcome[][] outcomes) {
    if (allowed <= 0) {
      return;
    }
    Outcome outcome = search.find(component, group, allowed);
    outcomes[component][group] = outcome;
    if (outcome == Outcome.NONE) {
      search.remove(component, group);
    } else if (outcome == Outcome.FOUND) {
      for (int mate = 0; mate < outcomes.length; mate++) {
        outcomes[mate][search.found(mate)] = Outcome.FOUND;
      }
    }
  }
}
