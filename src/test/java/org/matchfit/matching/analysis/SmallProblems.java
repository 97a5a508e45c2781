package org.matchfit.matching.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Measurements;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.ScaledFit;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;

/** Problems small enough to check by trying everything. */
final class SmallProblems {

  private SmallProblems() {}

  /** Any shape, with now and then an empty lot, a fit of one component, or a component in none. */
  static Problem random(Random random) {
    int[] sizes = random.ints(random.nextInt(2, 5), 1, 7).toArray();
    if (random.nextInt(20) == 0) {
      sizes[random.nextInt(sizes.length)] = 0;
    }
    List<ScaledFit> fits = new ArrayList<>();
    for (int count = random.nextInt(1, 4); count > 0; count--) {
      int surely = random.nextInt(sizes.length);
      long[][] offsets = new long[sizes.length][];
      Arrays.setAll(
          offsets,
          c -> random.longs(c == surely || random.nextBoolean() ? sizes[c] : 0, -3, 4).toArray());
      long lower = random.nextInt(-4, 2);
      fits.add(new ScaledFit(offsets, lower, lower + random.nextInt(7), lower, 1));
    }
    return new Problem(sizes, fits);
  }

  static List<int[]> qualified(Problem problem) {
    List<int[]> sets = List.of(new int[problem.componentCount()]);
    for (int component = 0; component < problem.componentCount(); component++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] set : sets) {
        for (int part = 0; part < problem.size(component); part++) {
          set[component] = part;
          longer.add(set.clone());
        }
      }
      sets = longer;
    }
    return sets.stream().filter(set -> Double.isFinite(problem.loss(set))).toList();
  }

  static Pairing somePlan(Problem problem, Random random, int most) {
    List<int[]> candidates = new ArrayList<>(qualified(problem));
    Collections.shuffle(candidates, random);
    List<int[]> plan = new ArrayList<>();
    for (int[] set : candidates) {
      if (plan.size() < most && plan.stream().allMatch(other -> disjoint(set, other))) {
        plan.add(set);
      }
    }
    return Pairing.of(problem.componentCount(), plan);
  }

  static boolean disjoint(int[] set, int[] other) {
    return IntStream.range(0, set.length).noneMatch(c -> set[c] == other[c]);
  }

  static List<int[]> assemblies(Pairing pairing) {
    return IntStream.range(0, pairing.size()).mapToObj(pairing::assembly).toList();
  }

  static Pairing noPlan(Problem problem) {
    return Pairing.of(problem.componentCount(), List.of());
  }

  /** One fit over the characteristic "size" of the components c0, c1 and so on. */
  static Specification chain(Unit unit, String lower, String upper, int... factors) {
    List<Term> terms =
        IntStream.range(0, factors.length)
            .mapToObj(c -> new Term("c" + c, "size", BigDecimal.valueOf(factors[c])))
            .toList();
    return specification(terms, unit, new BigDecimal(lower), new BigDecimal(upper));
  }

  static Specification specification(
      List<Term> terms, Unit unit, BigDecimal lower, BigDecimal upper) {
    BigDecimal target = lower.add(upper).multiply(new BigDecimal("0.5"));
    Fit fit =
        new Fit(
            "gap",
            terms,
            unit,
            lower,
            upper,
            target,
            BigDecimal.ONE,
            BigDecimal.ONE,
            BigDecimal.ZERO);
    return new Specification(terms.stream().map(Term::component).distinct().toList(), List.of(fit));
  }

  /** Each lot is its sizes in the fit's unit, with spaces between. */
  static Problem measured(Specification specification, String... lots) {
    List<List<BigDecimal>> sizes =
        Stream.of(lots)
            .map(lot -> lot.replace(' ', '\n').lines().map(BigDecimal::new).toList())
            .toList();
    return Problem.of(
        specification,
        new Measurements() {
          @Override
          public int partCount(int component) {
            return sizes.get(component).size();
          }

          @Override
          public BigDecimal millimetres(int component, int part, String name, Unit assumed) {
            return sizes.get(component).get(part).multiply(assumed.millimetres());
          }
        });
  }
}
