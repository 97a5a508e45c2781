package org.matchfit.matching.genetic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Who lives on: whole fronts while they fit, then those of the next that a rule prefers. */
public enum Survival {

  /** Prefers the less crowded. */
  STANDARD {
    @Override
    List<Claim> claims(List<Individual> front) {
      List<Claim> claims = new ArrayList<>(front.size());
      for (int i = 0; i < front.size(); i++) {
        claims.add(new Claim(i, 0, room(front, i - 1, i + 1)));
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
          claims.add(new Claim(i, i - start, room));
        }
        start = end;
      }
      return claims;
    }
  };

  /** The claim of a front's member to a place: earlier rounds go first, and then more room. */
  record Claim(int index, int round, double room) {}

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
    BitSet kept = new BitSet(members.size());
    kept.set(0, safe);
    claims.subList(0, places - safe).forEach(claim -> kept.set(safe + claim.index()));
    // In their old order the survivors take next to no sorting.
    List<Individual> survivors = new ArrayList<>(places);
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      survivors.add(members.get(i));
    }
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
