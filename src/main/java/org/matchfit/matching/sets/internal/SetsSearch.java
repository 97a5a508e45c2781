package org.matchfit.matching.sets.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.internal.AssemblyModel;

/** One search from start to end: merge equal items, bound the count, prove if tiny, and anneal. */
public final class SetsSearch {

  /** A search has converged after this many fruitless steps for each square of its size. */
  private static final double CONVERGED = 10_000;

  /** What there is once the items have been merged. */
  private record Found(StockKinds kinds, BestPlans best) {}

  private final AssemblyModel whole;
  private final RandomStream random;
  private final WorkMeter meter;
  private @Nullable Found found;
  private boolean preparing = true;

  /** {@code goOn} is asked after each generation, and may look at the search. */
  public SetsSearch(AssemblyModel whole, long seed, Predicate<SetsSearch> goOn) {
    this.whole = whole;
    random = new RandomStream(seed);
    meter = new WorkMeter(() -> goOn.test(this));
  }

  public Solution solve() {
    return solve(true);
  }

  Solution solve(boolean exhaustively) {
    meter.run(() -> search(exhaustively));
    return solution();
  }

  /** Seeks only more assemblies than a plan has, and no more than {@code most}. */
  Solution extend(Pairing plan, int most) {
    meter.run(() -> searchFrom(plan, most));
    return solution();
  }

  public int generations() {
    return meter.generations();
  }

  /** Whether it is still merging items and bounding the count, which gives no plans. */
  public boolean isPreparing() {
    return preparing;
  }

  /** How often a plan has been found or bettered. */
  public long gains() {
    return found == null ? 0 : found.best().gains();
  }

  public LossCurve curve() {
    return found == null ? LossCurve.EMPTY : found.best().curve();
  }

  private Found merge() {
    StockKinds kinds = new StockKinds(whole, UsableItems.of(whole, meter), meter);
    found = new Found(kinds, new BestPlans(kinds.model(), meter));
    return found;
  }

  private void search(boolean exhaustively) {
    if (whole.mostAssemblies() == 0) {
      return;
    }
    Found merged = merge();
    AssemblyModel model = merged.kinds().model();
    BestPlans best = merged.best();
    best.limit(AssemblyBounds.of(model, meter));
    if (exhaustively && !best.allProven()) {
      ExhaustiveProof.attempt(model, best, meter);
    }
    if (best.allProven()) {
      return;
    }
    SearchSchedule schedule = new SearchSchedule(model, best, best.upperBound(), random, meter);
    preparing = false;
    schedule.start();
    Optional<StockPricing> pricing =
        best.allProven() ? Optional.empty() : StockPricing.of(model, best, random, meter);
    pricing.ifPresent(StockPricing::boundCount);
    double size = model.supplies().stockCount() + (double) best.upperBound() * model.slotCount();
    long lastGain = meter.steps();
    for (int round = 0; !best.allProven(); round++) {
      long gains = best.gains();
      long steps = (long) (3 * schedule.effort(round) * best.upperBound() * model.slotCount());
      pricing.ifPresent(prices -> prices.dive(steps, schedule::finish));
      schedule.seekMore(schedule.effort(round));
      schedule.polishMost(schedule.effort(round));
      schedule.polishOthers(schedule.effort(round));
      lastGain = best.gains() > gains ? meter.steps() : lastGain;
      if ((double) (meter.steps() - lastGain) > CONVERGED * size * size) {
        return;
      }
    }
  }

  private void searchFrom(Pairing plan, int most) {
    if (whole.mostAssemblies() == 0) {
      return;
    }
    Found merged = merge();
    AssemblyModel model = merged.kinds().model();
    BestPlans best = merged.best();
    best.limit(most);
    best.offer(merged.kinds().cells(plan));
    boolean limited = model.mostAssemblies() == best.upperBound();
    if (limited) {
      best.limit(AssemblyBounds.of(model, meter));
    }
    if (best.most() == best.upperBound()) {
      return;
    }
    SearchSchedule schedule = new SearchSchedule(model, best, best.upperBound(), random, meter);
    schedule.start();
    schedule.seekMore(schedule.effort(0));
    if (limited && best.most() < best.upperBound()) {
      Optional<StockPricing> pricing = StockPricing.of(model, best, random, meter);
      pricing.ifPresent(StockPricing::boundCount);
      pricing.ifPresent(prices -> prices.dive(1, schedule::finish));
    }
    for (int round = 1; best.most() < best.upperBound(); round++) {
      schedule.seekMore(schedule.effort(round));
    }
  }

  private Solution solution() {
    Found result = found;
    if (result == null) {
      return new Solution(
          LossCurve.EMPTY,
          count -> Pairing.of(whole.slotCount(), List.of()),
          whole.mostAssemblies(),
          generations());
    }
    return new Solution(
        curve(),
        count -> result.kinds().pairing(result.best().at(count).cells, count),
        result.best().upperBound(),
        generations());
  }
}
