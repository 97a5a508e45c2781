package org.matchfit.matching.genetic;

import java.util.ArrayList;
import java.util.List;

/** Who lives on: whole fronts while they fit, then those of the next that a rule prefers. */
public enum Survival {

  /** Prefers the less crowded. */
  STANDARD {
    @Override
    List<Claim> claims(List<Individual> front) {
      List<Claim> claims = new ArrayList<>(front.size());
      for (int i = 0; i < front.size(); i++) {
        claims.add(new Claim(front.get(i), 0, room(front, i - 1, i + 1)));
      }
      return claims;
    }
  },

  /** Takes a copy of each distinct individual before any second copy; then the less crowded. */
  EVENNESS {
    @Override
    List<Claim> claims(List<Individual> front) {
      List<Claim> claims = new ArrayList<>(front.size());
      int start = 0;
      while (start < front.size()) {
        int end = start + 1;
        // Within a front, the same count means the same loss.
        while (end < front.size() && front.get(end).assemblies() == front.get(start).assemblies()) {
          end++;
        }
        double room = room(front, start - 1, end);
        for (int i = start; i < end; i++) {
          claims.add(new Claim(front.get(i), i - start, room));
        }
        start = end;
      }
      return claims;
    }
  };

  /** An individual's claim to a place: earlier rounds go first, and then more room. */
  record Claim(Individual individual, int round, double room) {}

  abstract List<Claim> claims(List<Individual> front);

  /** As in the paper, a tie goes to the individual with more assemblies. */
  Population survivors(Population candidates, int places) {
    if (candidates.size() <= places) {
      return candidates;
    }
    int cut = 0;
    while (candidates.frontStart(cut + 1) < places) {
      cut++;
    }
    List<Individual> members = candidates.members();
    int safe = candidates.frontStart(cut);
    List<Claim> claims = claims(members.subList(safe, candidates.frontStart(cut + 1)));
    claims.sort(Survival::strongerFirst);
    List<Individual> survivors = new ArrayList<>(places);
    survivors.addAll(members.subList(0, safe));
    claims.subList(0, places - safe).forEach(claim -> survivors.add(claim.individual()));
    return new Population(survivors);
  }

  private static int strongerFirst(Claim one, Claim other) {
    return one.round() != other.round()
        ? Integer.compare(one.round(), other.round())
        : Double.compare(other.room(), one.room());
  }

  /** The paper's crowding: the rectangle between two neighbours, and infinite at the ends. */
  private static double room(List<Individual> front, int before, int after) {
    if (before < 0 || after >= front.size()) {
      return Double.POSITIVE_INFINITY;
    }
    int width = front.get(before).assemblies() - front.get(after).assemblies();
    return width == 0 ? 0 : width * (front.get(before).meanLoss() - front.get(after).meanLoss());
  }
}
