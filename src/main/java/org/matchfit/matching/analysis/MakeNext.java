package org.matchfit.matching.analysis;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.matching.internal.IndexArrays;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;

/** The sizes and quantities of new parts that would turn a plan's leftovers into assemblies. */
public final class MakeNext {

  private static final int MOST_SIZES_PER_COMPONENT = 12;

  /**
   * Parts to make, in the fit's unit. Each one from {@code from} to {@code to} completes one set of
   * leftovers, and no two orders count on the same leftover.
   *
   * @param characteristic the chain of them, where the component has several in the fit
   * @param size the one to aim at
   */
  public record Order(
      String component,
      String characteristic,
      BigDecimal size,
      BigDecimal from,
      BigDecimal to,
      int quantity)
      implements Serializable {}

  private MakeNext() {}

  /**
   * Whether this advice and {@link MeanShift} apply: to one fit with both limits and one value,
   * between single parts. The problem must be simple too.
   */
  public static boolean appliesTo(Specification specification) {
    if (specification.fits().size() != 1 || !specification.quantities().isEmpty()) {
      return false;
    }
    Fit fit = specification.fits().get(0);
    return fit.twoSided()
        && (fit.over() == Over.EACH || fit.over() == Over.SUM)
        && specification.positionsOf(fit).size() == 1
        && fit.terms().stream().noneMatch(Term::indexed);
  }

  /**
   * Orders by component and size, for each component the twelve largest at most. Each leaves at
   * least half of the fit's tolerance to the maker, less rounding. O(n log n).
   */
  public static List<Order> of(Specification specification, Problem problem, Pairing pairing) {
    requireApplicable(specification, problem);
    ScaledFit fit = problem.fits().get(0);
    List<String> components = specification.components();
    int[][] unused = UnusedParts.of(problem, pairing);
    List<Order> orders = new ArrayList<>();
    for (int component : scarcestFirst(unused)) {
      String name = components.get(component);
      if (!specification.characteristicsOf(name).isEmpty()) {
        FitDimension dimension = FitDimension.of(specification.fits().get(0), fit, name);
        orders.addAll(orders(name, dimension, fit, takeSetsWithout(component, fit, unused)));
      }
    }
    orders.sort(
        Comparator.comparingInt((Order order) -> components.indexOf(order.component()))
            .thenComparing(Order::size));
    return orders;
  }

  static void requireApplicable(Specification specification, Problem problem) {
    if (!appliesTo(specification) || !problem.isSimple()) {
      throw new IllegalArgumentException(
          "This advice needs one fit, with both limits and between single serialised parts");
    }
  }

  /** Among equals the last comes first, since a chain usually ends with the part made to suit. */
  private static List<Integer> scarcestFirst(int[][] unused) {
    return IntStream.range(0, unused.length)
        .boxed()
        .sorted(Comparator.comparingInt((Integer c) -> unused[c].length).thenComparingInt(c -> -c))
        .toList();
  }

  /** Removes sets of the other components' leftovers, and gives the sums of their offsets. */
  private static long[] takeSetsWithout(int missing, ScaledFit fit, int[][] unused) {
    int[] others = IntStream.range(0, unused.length).filter(c -> c != missing).toArray();
    long[] sums = new long[Arrays.stream(others).map(c -> unused[c].length).min().orElse(0)];
    for (int component : others) {
      int[] parts = unused[component];
      if (fit.involves(component)) {
        long[] offsets =
            IndexArrays.pick(fit.offsets(component), Arrays.copyOf(parts, sums.length));
        IndexArrays.add(sums, IndexArrays.pick(offsets, IndexArrays.opposing(sums, offsets)));
      }
      unused[component] = Arrays.copyOfRange(parts, sums.length, parts.length);
    }
    return IndexArrays.sorted(sums);
  }

  private static List<Order> orders(
      String component, FitDimension dimension, ScaledFit fit, long[] sums) {
    long widest = (fit.upper() - fit.lower()) / 2;
    boolean rising = dimension.stepsPerUnit().signum() > 0;
    List<Order> orders = new ArrayList<>();
    for (int first = 0, end = 0; first < sums.length; first = end) {
      while (end < sums.length && sums[end] - sums[first] <= widest) {
        end++;
      }
      long least = fit.lower() - sums[first];
      long most = fit.upper() - sums[end - 1];
      BigDecimal from = dimension.size(rising ? least : most, RoundingMode.CEILING);
      BigDecimal to = dimension.size(rising ? most : least, RoundingMode.FLOOR);
      BigDecimal size =
          dimension
              .between(fit.target() - sums[first], fit.target() - sums[end - 1])
              .max(from)
              .min(to);
      if (from.compareTo(to) <= 0) {
        orders.add(new Order(component, dimension.name(), size, from, to, end - first));
      }
    }
    orders.sort(Comparator.comparingInt(Order::quantity).reversed());
    return orders.subList(0, Math.min(orders.size(), MOST_SIZES_PER_COMPONENT));
  }
}
