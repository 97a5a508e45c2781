package org.matchfit.matching.analysis;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.internal.ProblemShape;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Specification;

/**
 * The most assemblies there would have been, had all of one component's parts been larger or
 * smaller by the same amount.
 *
 * @param points by rising shift, with zero and the best among them
 * @param best the most assemblies found, at the smallest shift found to give them
 * @param exact whether each count is the true maximum for its shift, rather than an estimate
 */
public record MeanShift(
    String component, String characteristic, List<Point> points, Point best, boolean exact)
    implements Serializable {

  private static final int REACH = 20;
  private static final long SEARCH_STEPS = 100_000_000;
  private static final long STEPS_PER_SPLIT = 500;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal FAR = BigDecimal.valueOf(Long.MAX_VALUE);

  static final Comparator<Point> BEST_FIRST =
      Comparator.comparingInt(Point::assemblies).reversed().thenComparing(p -> p.shift().abs());

  /** The count at a shift, which is in the fit's unit. */
  public record Point(BigDecimal shift, int assemblies) implements Serializable {}

  public MeanShift {
    points = List.copyOf(points);
  }

  /**
   * Shifts the component that ends the chain where {@link MakeNext#appliesTo} it. O(n log n).
   *
   * @param reached a count that a solver found with no shift, which an estimate has to beat
   */
  public static MeanShift of(
      Specification specification, Problem problem, int reached, Progress progress) {
    MakeNext.requireApplicable(specification, problem);
    Fit fit = specification.fits().get(0);
    ScaledFit scaled = problem.fits().get(0);
    String component = fit.terms().get(fit.terms().size() - 1).component();
    FitDimension dimension = FitDimension.of(fit, scaled, component);
    if (problem.smallestSize() == 0) {
      Point none = new Point(BigDecimal.ZERO.setScale(dimension.decimals()), 0);
      return new MeanShift(component, dimension.name(), List.of(none), none, true);
    }
    List<long[]> lots =
        Arrays.stream(ProblemShape.componentsOf(problem, scaled))
            .mapToObj(c -> IndexArrays.sorted(scaled.offsets(c)))
            .toList();
    boolean exact = lots.size() <= 2;
    Yield counts = exact ? exactYield(lots) : new YieldEstimate(lots, progress);
    ToIntBiFunction<BigDecimal, BigDecimal> mostBetween =
        (from, to) -> {
          progress.stopIfCancelled();
          BigDecimal one = dimension.steps(from);
          BigDecimal other = dimension.steps(to);
          long lower = less(scaled.lower(), one.max(other), RoundingMode.CEILING);
          long upper = less(scaled.upper(), one.min(other), RoundingMode.FLOOR);
          return Math.min(
              lower > upper ? 0 : counts.assemblies(lower, upper), problem.smallestSize());
        };
    Function<BigDecimal, Point> at =
        shift ->
            new Point(
                shift,
                Math.max(mostBetween.applyAsInt(shift, shift), shift.signum() == 0 ? reached : 0));

    long medians = lots.stream().mapToLong(lot -> lot[lot.length / 2]).sum();
    BigDecimal centring = dimension.between(scaled.lower() - medians, scaled.upper() - medians);
    BigDecimal spacing = spacing(centring, dimension, scaled, lots);
    SortedSet<Point> points = new TreeSet<>(Comparator.comparing(Point::shift));
    BigDecimal middle = centring.divide(spacing.multiply(TWO), 0, RoundingMode.DOWN);
    points.addAll(around(middle.multiply(spacing), spacing, at));
    Point start = Collections.min(points, BEST_FIRST);
    Point best =
        refined(Collections.min(List.of(start, at.apply(centring)), BEST_FIRST), spacing, at);
    if (exact) {
      BigDecimal farthest = dimension.size(farthest(scaled, lots), RoundingMode.UP).abs();
      long splits =
          SEARCH_STEPS / lots.stream().mapToLong(lot -> STEPS_PER_SPLIT + lot.length).sum();
      best = new ShiftBranchAndBound(mostBetween).best(farthest.negate(), farthest, best, splits);
    }
    points.add(best);
    return new MeanShift(component, dimension.name(), List.copyOf(points), best, exact);
  }

  private static Yield exactYield(List<long[]> lots) {
    long[] first = lots.get(0);
    return Yield.ofPairs(first, lots.size() == 2 ? lots.get(1) : new long[first.length]);
  }

  /** Nothing fits after a larger shift than this, in steps. */
  private static long farthest(ScaledFit fit, List<long[]> lots) {
    long least = lots.stream().mapToLong(lot -> lot[0]).sum();
    long most = lots.stream().mapToLong(lot -> lot[lot.length - 1]).sum();
    return Math.max(fit.upper() - least, most - fit.lower());
  }

  /** Spreads the points over zero, the shift that centres the lots, and a margin on both sides. */
  private static BigDecimal spacing(
      BigDecimal centring, FitDimension dimension, ScaledFit fit, List<long[]> lots) {
    long quartiles =
        lots.stream().mapToLong(lot -> lot[lot.length * 3 / 4] - lot[lot.length / 4]).sum();
    long margin = Math.max(1, (fit.upper() - fit.lower() + quartiles) / 2);
    BigDecimal span =
        dimension.size(margin, RoundingMode.UP).abs().multiply(TWO).add(centring.abs());
    BigDecimal grain = dimension.size(grain(fit, lots), RoundingMode.UP).abs();
    return span.divide(grain.multiply(BigDecimal.valueOf(2L * REACH)), 0, RoundingMode.UP)
        .multiply(grain);
  }

  /** The steps that the readings really take. Points in between would give the curve teeth. */
  private static long grain(ScaledFit fit, List<long[]> lots) {
    long grain = 0;
    for (long[] lot : lots) {
      grain = Arrays.stream(lot).map(offset -> offset - lot[0]).reduce(grain, MeanShift::gcd);
    }
    return grain > 0 && grain <= (fit.upper() - fit.lower()) / 2 ? grain : 1;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Looks ever closer around the best point, down to the last decimal. */
  private static Point refined(Point start, BigDecimal spacing, Function<BigDecimal, Point> at) {
    Point best = start;
    BigDecimal closer = spacing;
    do {
      closer = closer.divide(BigDecimal.TEN, spacing.scale(), RoundingMode.UP);
      best = Collections.min(around(best.shift(), closer, at), BEST_FIRST);
    } while (closer.compareTo(spacing.ulp()) > 0);
    return best;
  }

  private static List<Point> around(
      BigDecimal middle, BigDecimal spacing, Function<BigDecimal, Point> at) {
    return IntStream.rangeClosed(-REACH, REACH)
        .mapToObj(i -> at.apply(middle.add(spacing.multiply(BigDecimal.valueOf(i)))))
        .toList();
  }

  /** Moving the parts up is the same as moving the limits down. */
  private static long less(long limit, BigDecimal steps, RoundingMode inward) {
    BigDecimal moved = BigDecimal.valueOf(limit).subtract(steps).setScale(0, inward);
    return moved.min(FAR).max(FAR.negate()).longValueExact();
  }
}
