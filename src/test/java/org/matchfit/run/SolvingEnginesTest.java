package org.matchfit.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.matchfit.matching.Parameters;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.TinyEngines;
import org.matchfit.matching.analysis.OldestFirst;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;
import org.matchfit.run.Solving.Solved;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.GradeSupply;
import org.matchfit.selection.Pool;
import org.matchfit.selection.SmallPools;
import org.matchfit.store.StoredJson;

/** Pins, wanted counts, orders and advice on problems that are not simple. */
class SolvingEnginesTest {

  private static final Parameters BRIEF = new Parameters(null, 2, null, null, null, 600.0, null);

  @Test
  void everyOfferedPlanKeepsItsPinFitsTheStockAndIsWhatItsPointSays() {
    int plans = 0;
    int ordering = 0;
    for (int seed = 0; seed < 120; seed++) {
      Pool pool = SmallPools.of(TinyEngines.any(new Random(seed)));
      Pairing free = solve(new Pins(pool, List.of()), null).largest();
      if (free.size() == 0) {
        continue;
      }
      List<Long> pin = ids(pool, pool.problem(), free.assembly(0));
      Pins pins = new Pins(pool, List.of(pin));
      for (int wanted = 0; wanted <= free.size(); wanted++) {
        Integer asked = wanted == 0 ? null : wanted;
        Outcome outcome = solve(pins, asked).outcome();
        assertThat(outcome.upperBound()).isGreaterThanOrEqualTo(free.size());
        for (FrontPoint point : Offers.of(outcome.curve(), outcome.ordered(), asked)) {
          int count = point.assemblies();
          Pairing stored = Solving.rebuild(pins.free(), outcome.pairings(), count - 1);
          Pairing plan = pins.addedTo(OldestFirst.apply(pins.free(), stored));

          assertThat(plan.size()).isEqualTo(count);
          assertThat(ids(pool, pins.whole(), plan.assembly(0))).isEqualTo(pin);
          assertThat(plan.totalLoss(pins.whole()) / count)
              .isCloseTo(point.meanLoss(), within(1e-9));
          int ordered = ordered(pool, pins.whole(), plan);
          assertThat(outcome.ordered().getOrDefault(count, 0))
              .as("seed %d", seed)
              .isEqualTo(ordered);
          plans++;
          ordering += Math.min(ordered, 1);
        }
      }
    }
    assertThat(plans).isGreaterThan(150);
    assertThat(ordering).isGreaterThan(5);
  }

  @Test
  void adviceIsStoredWholeAndNeverRulesOutWhatWasBuilt() {
    int built = 0;
    for (int seed = 0; seed < 200; seed++) {
      Pool pool = SmallPools.of(TinyEngines.any(new Random(seed)));
      Pins pins = new Pins(pool, List.of());
      Solved solved = solve(pins, null);
      Advice advice = Advice.of(pool, List.of(), pins, solved, Progress.UNWATCHED);
      String stored = StoredJson.write(advice);
      assertThat(StoredJson.write(StoredJson.read(stored, Advice.class))).isEqualTo(stored);

      Specification specification = pool.specification();
      if (solved.largest().size() == 0) {
        assertThat(NothingFits.reasons(specification, advice, pins.whole().smallestSize(), false))
            .isNotEmpty()
            .noneMatch(reason -> reason.toString().contains("{"));
        continue;
      }
      built++;
      List<Fit> valued = specification.fits().stream().filter(f -> f.over() != Over.SAME).toList();
      for (int i = 0; i < valued.size(); i++) {
        assertThat(FitReach.misses(valued.get(i), advice.reaches().get(i)))
            .as("seed %d", seed)
            .isFalse();
      }
      assertThat(advice.labelReaches()).allMatch(Advice.LabelReach::enoughAlike);
    }
    assertThat(built).isBetween(50, 190);
  }

  @Test
  void aPointIsOfferedUnlessALargerOneIsAsGoodAndOrdersNoMore() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      List<FrontPoint> points = new ArrayList<>();
      Map<Integer, Integer> pieces = new HashMap<>();
      for (int count = 8; count > 0; count -= 1 + random.nextInt(2)) {
        points.add(new FrontPoint(count, random.nextInt(5) / 4.0, false));
        pieces.put(count, random.nextInt(4));
      }
      List<FrontPoint> expected = new ArrayList<>(points);
      expected.removeIf(
          point ->
              points.stream()
                  .anyMatch(
                      other ->
                          other.assemblies() > point.assemblies()
                              && other.meanLoss() <= point.meanLoss()
                              && pieces.getOrDefault(other.assemblies(), 0)
                                  <= pieces.getOrDefault(point.assemblies(), 0)));
      pieces.values().removeIf(ordered -> ordered == 0);

      assertThat(Offers.of(LossCurve.through(points), pieces, null)).isEqualTo(expected);
    }
  }

  @Test
  void aPlanIsShortenedByWhatItOrdersBeforeItsLoss() {
    Specification gap = SmallPools.specification(SmallPools.fit(Unit.MILLIMETRE, "-3 3 0 1 1 0"));
    List<Candidate> holes = SmallPools.pool(gap, "10 11 23 22", "0").candidates().get(0);
    List<Candidate> grades = List.of(grade(8, "10", 1, true), grade(9, "20", 2, false));
    Pool pool = new Pool(gap, List.of(holes, grades), List.of());
    Pairing all = new Pairing(new int[][] {{0, 1, 2, 3}, {0, 0, 1, 1}});

    assertThat(new Trimming(pool, pool.problem(), all).toStock())
        .isEqualTo(new Pairing(new int[][] {{0, 3, 2}, {0, 1, 1}}));
    assertThat(new Trimming(pool, pool.problem(), all).toCount(2))
        .isEqualTo(new Pairing(new int[][] {{0, 3}, {0, 1}}));
  }

  @Test
  void adviceThatWasStoredWithoutLimitsStillOpens() {
    Advice advice =
        StoredJson.read(
            """
            {"usableParts":[2,2],"reaches":[{"least":5,"most":9}],"baselines":[],"meanShift":null}""",
            Advice.class);
    Specification gap = SmallPools.specification(SmallPools.fit(Unit.MILLIMETRE, "-3 3 0 1 1 0"));

    assertThat(NothingFits.reasons(gap, advice, 2, true).toString())
        .contains("No combination", "“gap” ranges from 5 to 9 mm; it must be -3 to 3 mm");
    assertThat(advice.intake().sentences()).isEmpty();

    CountLimits limits =
        StoredJson.read(
            """
            {"bottlenecks":{"scarcest":[],"missed":0,"blockingFits":[],"purchases":[
              {"pieces":[{"component":1,"item":0,"count":5}],"moreAssemblies":4}]},
             "grades":[{"component":1,"item":0,"name":"B","lot":7}]}""",
            CountLimits.class);
    assertThat(limits.sentences(gap, true).toString())
        .contains("Order 5 of grade “B” (shaft) to build at least 4", "on top of", "may also need");
  }

  @Test
  void anOrderNamesEveryComponentThatItsGradeServes() {
    Specification gap = SmallPools.specification(SmallPools.fit(Unit.MILLIMETRE, "-3 3 0 1 1 0"));
    Fit pair = gap.fits().get(0);
    List<Term> terms = new ArrayList<>(pair.terms());
    terms.add(new Term("cap", "size", BigDecimal.ONE.negate()));
    BigDecimal zero = BigDecimal.ZERO;
    BigDecimal unit = BigDecimal.ONE;
    Fit chain = new Fit("gap", terms, Unit.MILLIMETRE, unit.negate(), unit, zero, unit, unit, zero);
    Specification shells = new Specification(List.of("hole", "shaft", "cap"), List.of(chain));
    List<Candidate> holes = SmallPools.pool(gap, "20 20 20", "0").candidates().get(0);
    List<Candidate> bin = List.of(grade(8, "10", 2, false), grade(9, "90", 0, true));
    Pins pins = new Pins(new Pool(shells, List.of(holes, bin, bin), List.of()), List.of());
    Pairing one = new Pairing(new int[][] {{0}, {0}, {0}});

    assertThat(CountLimits.of(pins, one, 1, Progress.UNWATCHED).sentences(shells, false).toString())
        .contains("Order 4 of grade “S8” (shaft, cap) to build at least 2 more", "may also need")
        .doesNotContain("on top of");
  }

  private static Candidate grade(long id, String size, int free, boolean orderable) {
    return SmallPools.item(
        id, null, Map.of("size", size), Map.of(), new GradeSupply(free, orderable));
  }

  private static Solved solve(Pins pins, @Nullable Integer wanted) {
    Search search = new Search(BRIEF.over(SolverName.SETS.defaults()), 1);
    return Solving.solve(pins, new Task(SolverName.SETS, search, wanted), Progress.UNWATCHED);
  }

  private static List<Long> ids(Pool pool, Problem problem, int[] items) {
    return IntStream.range(0, items.length)
        .mapToObj(slot -> pool.candidate(problem.componentOf(slot), items[slot]).id())
        .toList();
  }

  /** Fails where the plan takes more than there is of something that cannot be ordered. */
  private static int ordered(Pool pool, Problem problem, Pairing plan) {
    Map<Long, Integer> used = new HashMap<>();
    int ordered = 0;
    for (int assembly = 0; assembly < plan.size(); assembly++) {
      for (int slot = 0; slot < problem.slotCount(); slot++) {
        Candidate item = pool.candidate(problem.componentOf(slot), plan.part(assembly, slot));
        if (used.merge(item.id(), 1, Integer::sum) > item.onHand()) {
          assertThat(item.isOrderable()).isTrue();
          ordered++;
        }
      }
    }
    return ordered;
  }
}
