package org.matchfit.plan.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchfit.lot.SizeColumn;
import org.matchfit.matching.EngineCase;
import org.matchfit.matching.EngineCases;
import org.matchfit.matching.MemoryInventory.Item;
import org.matchfit.matching.Parameters;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.TinyEngines;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.Solution;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.plan.check.PlanChecker.Checked;
import org.matchfit.plan.check.PlanChecker.Demand;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.GradeSupply;
import org.matchfit.text.Refusal;

/** The checker on whole engines: by hand, and against the solvers and brute force. */
class EngineCheckerTest {

  private static final int CASES = 300;

  private static final Candidate THIN = grade(1, "1.0", "1.2", "A", 4, false);
  private static final Candidate THICK = grade(2, "1.2", "1.6", "B", 1, true);

  @Test
  void aRangeMustHoldAtBothEndsAndCountsAtItsMiddle() {
    // Both middles are 0.15 off the target of 1.25, whose limits are 0.35 away.
    assertThat(values(Over.EACH, "0.9", "1.6", 9.0 / 49)).containsExactly("1.1", "1.4");
    assertRefused("limits", Over.EACH, "1.01", "1.6", THIN, THICK);
    assertRefused("limits", Over.EACH, "1.0", "1.59", THIN, THICK);
  }

  @Test
  void aSumAddsTheRangesAndASpreadIsTakenAtItsWorst() {
    assertThat(values(Over.SUM, "2.2", "2.8", 0)).containsExactly("2.5");
    assertRefused("limits", Over.SUM, "2.21", "2.8", THIN, THICK);
    assertThat(values(Over.SPREAD, "0", "1.2", 0.25)).containsExactly("0.6");
    assertRefused("limits", Over.SPREAD, "0", "0.59", THIN, THICK);
    assertRefused("limits", Over.SPREAD, "0.01", "1.2", THIN, THICK);
  }

  @Test
  void labelsMustBeEqual() {
    assertThat(check(Over.SAME, "0", "0", 0, THIN, THIN).lines().get(0).values()).isEmpty();
    assertRefused("limits", Over.SAME, "0", "0", THIN, THICK);
  }

  @Test
  void onlyAGradeThatCanBeOrderedMayRunOut() {
    assertThat(check(Over.SAME, "0", "0", 0, THIN, THIN, THIN, THIN, THICK, THICK).demands())
        .map(demand -> demand.grade().serial() + " " + demand.pieces() + " " + demand.ordered())
        .containsExactly("G1 4 0", "G2 2 1");
    assertRefused("quantity", Over.SAME, "0", "0", THIN, THIN, THIN, THIN, THIN, THIN);
  }

  @Test
  void solverCheckerAndBruteForceAgreeOnTinyEnginesOfEveryKind() {
    int built = 0;
    for (int seed = 0; seed < CASES; seed++) {
      EngineCase engine = TinyEngines.any(new Random(seed));
      Problem problem = engine.problem();
      int most = most(goodAssemblies(engine, problem), 0, new HashMap<>(), new HashMap<>());
      Parameters brief = new Parameters(null, 30, null, null, null, 600.0, null);
      Search search = new Search(brief.over(SolverName.AUTO.defaults()), seed, OptionalInt.empty());
      Solution solution =
          SolverName.AUTO
              .resolve(problem, any -> search)
              .create(search)
              .solve(problem, Progress.UNWATCHED);

      assertThat(solution.curve().mostAssemblies()).as("seed %d", seed).isEqualTo(most);
      assertThat(solution.upperBound()).as("seed %d", seed).isGreaterThanOrEqualTo(most);
      for (FrontPoint point : solution.curve().front()) {
        Pairing plan = solution.plan(point.assemblies());
        List<List<Candidate>> parts =
            IntStream.range(0, plan.size()).mapToObj(i -> parts(engine, plan.assembly(i))).toList();
        Checked checked =
            new PlanChecker(engine.specification())
                .check(parts, point.assemblies(), point.meanLoss());
        assertThat(checked.demands().stream().mapToLong(Demand::ordered).sum())
            .isEqualTo(problem.ordered(plan));
      }
      built += Math.min(most, 1);
    }
    assertThat(built).isBetween(CASES / 3, CASES - CASES / 20);
  }

  /** Every choice of parts that the checker passes. The solvers' model must judge each alike. */
  private static List<List<Candidate>> goodAssemblies(EngineCase engine, Problem problem) {
    List<List<Candidate>> good = new ArrayList<>();
    int[] sizes =
        IntStream.range(0, problem.slotCount())
            .map(s -> problem.size(problem.componentOf(s)))
            .toArray();
    for (int code = IntStream.of(sizes).reduce(1, (a, b) -> a * b) - 1; code >= 0; code--) {
      int[] items = new int[sizes.length];
      for (int slot = 0, rest = code; slot < sizes.length; rest /= sizes[slot++]) {
        items[slot] = rest % sizes[slot];
      }
      List<Candidate> parts = parts(engine, items);
      if (isInStock(parts, Map.of())) {
        double loss = problem.loss(items);
        try {
          Checked checked = new PlanChecker(engine.specification()).check(List.of(parts), 1, loss);
          assertThat(checked.meanLoss()).isCloseTo(loss, within(1e-9));
          good.add(parts);
        } catch (Refusal refusal) {
          assertThat(refusal.reasons().get(0).key()).isEqualTo("plan.check.limits");
          assertThat(loss).isInfinite();
        }
      }
    }
    return good;
  }

  /** Tries every plan, and remembers the best for each state of the stock. */
  private static int most(
      List<List<Candidate>> good,
      int built,
      Map<Long, Integer> used,
      Map<Map<Long, Integer>, Integer> known) {
    Integer seen = known.get(used);
    if (seen != null) {
      return built + seen;
    }
    int best = built;
    for (List<Candidate> parts : good) {
      if (isInStock(parts, used)) {
        Map<Long, Integer> after = new HashMap<>(used);
        parts.stream()
            .filter(part -> !part.isOrderable())
            .forEach(part -> after.merge(part.id(), 1, Integer::sum));
        best = Math.max(best, most(good, built + 1, after, known));
      }
    }
    known.put(used, best - built);
    return best;
  }

  private static boolean isInStock(List<Candidate> parts, Map<Long, Integer> used) {
    List<Long> ids = parts.stream().map(Candidate::id).toList();
    return parts.stream()
        .allMatch(
            part ->
                part.isOrderable()
                    || used.getOrDefault(part.id(), 0) + Collections.frequency(ids, part.id())
                        <= part.onHand());
  }

  private static List<Candidate> parts(EngineCase engine, int[] items) {
    Specification specification = engine.specification();
    List<Candidate> parts = new ArrayList<>();
    specification
        .slots()
        .forEach(
            slot -> {
              int component = specification.components().indexOf(slot.component());
              parts.add(candidate(engine.inventory().item(component, items[parts.size()])));
            });
    return parts;
  }

  private static Candidate candidate(Item item) {
    List<BigDecimal> readings = new ArrayList<>();
    Map<String, Candidate.Column> columns = new HashMap<>();
    item.least()
        .forEach(
            (name, least) -> {
              int at = readings.size();
              columns.put(
                  name,
                  new Candidate.Column(
                      at, at + 1, new SizeColumn(name, at, at + 1, null, 1, false)));
              readings.add(least);
              readings.add(item.most().get(name));
            });
    GradeSupply supply = item.grade() ? new GradeSupply(item.onHand(), item.orderable()) : null;
    return new Candidate(
        item.identity(), item.identity(), item.name(), readings, columns, item.labels(), supply);
  }

  private static Candidate grade(
      long id, String least, String most, String label, int onHand, boolean orderable) {
    return candidate(
        new Item(
            id,
            "G" + id,
            true,
            onHand,
            orderable,
            Map.of("wall", new BigDecimal(least)),
            Map.of("wall", new BigDecimal(most)),
            Map.of("wall", label)));
  }

  private static List<String> values(Over over, String lower, String upper, double loss) {
    return check(over, lower, upper, loss, THIN, THICK).lines().get(0).values().stream()
        .map(BigDecimal::toPlainString)
        .toList();
  }

  /** The shells make assemblies of two. */
  private static Checked check(
      Over over, String lower, String upper, double loss, Candidate... shells) {
    boolean limited = over != Over.SAME;
    Fit fit =
        EngineCases.fit(
            "wall",
            over,
            List.of(new Term("shell", "wall", BigDecimal.ONE)),
            List.of(),
            "mm",
            limited ? new BigDecimal(lower) : null,
            limited ? new BigDecimal(upper) : null,
            BigDecimal.ONE);
    List<List<Candidate>> plan =
        IntStream.range(0, shells.length / 2)
            .mapToObj(i -> List.of(shells[2 * i], shells[2 * i + 1]))
            .toList();
    return new PlanChecker(new Specification(List.of("shell"), List.of(fit), Map.of("shell", 2)))
        .check(plan, plan.size(), loss);
  }

  private static void assertRefused(
      String why, Over over, String lower, String upper, Candidate... shells) {
    assertThatThrownBy(() -> check(over, lower, upper, 0, shells))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.reasons().get(0).key()).isEqualTo("plan.check." + why));
  }
}
