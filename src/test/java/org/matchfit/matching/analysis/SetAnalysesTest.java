package org.matchfit.matching.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.matchfit.matching.ShimmedHeads.grade;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.matchfit.matching.Cancellation;
import org.matchfit.matching.EngineCase;
import org.matchfit.matching.EngineCases;
import org.matchfit.matching.Enumeration;
import org.matchfit.matching.MemoryInventory;
import org.matchfit.matching.MemoryInventory.Item;
import org.matchfit.matching.ShimmedHeads;
import org.matchfit.matching.TinyEngines;
import org.matchfit.matching.analysis.Baselines.Baseline;
import org.matchfit.matching.analysis.Baselines.Method;
import org.matchfit.matching.analysis.Bottlenecks.BlockingFit;
import org.matchfit.matching.analysis.Bottlenecks.Pieces;
import org.matchfit.matching.analysis.Bottlenecks.Purchase;
import org.matchfit.matching.analysis.Bottlenecks.Remainder;
import org.matchfit.matching.analysis.Leftovers.Leftover;
import org.matchfit.matching.analysis.Leftovers.Reason;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Message;

/** The analyses on positions, shared lots, grades, other units and fits with one limit. */
class SetAnalysesTest {

  private static final int CASES = 200;

  @Test
  void everyLeftoverHasTheReasonThatEnumerationGives() {
    Set<Reason> seen = EnumSet.noneOf(Reason.class);
    for (int seed = 0; seed < CASES; seed++) {
      EngineCase engine = TinyEngines.any(new Random(seed));
      Enumeration all = new Enumeration(engine);
      Pairing plan = all.greedy(seed % 4);
      Map<Item, Integer> used = all.used(Enumeration.assemblies(plan));
      Set<Item> mated = all.used(all.within(Enumeration::pieces)).keySet();
      Set<Item> matedStill =
          all.used(all.within(i -> Enumeration.pieces(i) - used.getOrDefault(i, 0))).keySet();
      List<Leftover> expected = new ArrayList<>();
      Set<Long> listed = new HashSet<>();
      for (int component = 0; component < all.problem().componentCount(); component++) {
        for (int index = 0; index < all.problem().size(component); index++) {
          Item item = engine.inventory().item(component, index);
          if (!item.grade() && !used.containsKey(item) && listed.add(item.identity())) {
            Reason otherwise = mated.contains(item) ? Reason.MATES_USED : Reason.NO_MATE;
            Reason reason = matedStill.contains(item) ? Reason.NOT_CHOSEN : otherwise;
            expected.add(new Leftover(component, index, reason));
            seen.add(reason);
          }
        }
      }

      assertThat(Leftovers.of(all.problem(), plan)).as("case %d", seed).isEqualTo(expected);
    }
    assertThat(seen).hasSize(3);
  }

  @Test
  void aPackThatIsOneCellShortIsRuledOutWithoutTryingEveryOrder() {
    // Any 40 neighbours are too far apart, and any 39 are not.
    Problem problem = cells(40, fit(Over.SPREAD, null, 38), IntStream.range(0, 60)).problem();

    assertThat(Leftovers.of(problem, Pairing.of(40, List.of())))
        .hasSize(60)
        .allMatch(leftover -> leftover.reason() == Reason.NO_MATE);
  }

  @Test
  void aSearchThatRunsOutOfStepsClaimsNothing() {
    // No even numbers have an odd total, but no bound shows that.
    Problem problem =
        cells(12, fit(Over.SUM, 481, 481), IntStream.range(0, 41).map(i -> 2 * i)).problem();

    assertThat(Leftovers.of(problem, Pairing.of(12, List.of())))
        .hasSize(41)
        .allMatch(leftover -> leftover.reason() == Reason.UNDECIDED);
  }

  @Test
  void everyGainCanReallyBeBuilt() {
    int blocking = 0;
    int purchases = 0;
    for (int seed = 0; seed < CASES / 2; seed++) {
      EngineCase engine = TinyEngines.any(new Random(seed));
      Enumeration all = new Enumeration(engine);
      Pairing plan = all.greedy(seed % 4);
      Bottlenecks found = bottlenecks(engine, plan, all.problem().smallestSize());
      int count = plan.size() + found.missed();

      assertThat(all.allows(count, Enumeration::pieces)).as("case %d", seed).isTrue();
      for (BlockingFit fit : found.blockingFits()) {
        Specification whole = engine.specification();
        List<Fit> others = new ArrayList<>(whole.fits());
        others.remove(fit.fit());
        Specification easier = new Specification(whole.components(), others, whole.quantities());
        Enumeration without = new Enumeration(new EngineCase(easier, engine.inventory()));
        assertThat(without.allows(count + fit.moreAssemblies(), Enumeration::pieces))
            .as("%s of case %d", fit, seed)
            .isTrue();
        blocking++;
      }
      for (Purchase purchase : found.purchases()) {
        Map<Item, Integer> bought = new HashMap<>();
        for (Pieces pieces : purchase.pieces()) {
          bought.put(engine.inventory().item(pieces.component(), pieces.item()), pieces.count());
        }
        ToIntFunction<Item> stock = i -> Enumeration.pieces(i) + bought.getOrDefault(i, 0);
        assertThat(bought.keySet()).isNotEmpty().allMatch(i -> i.grade() && !i.orderable());
        assertThat(all.allows(count + purchase.moreAssemblies(), stock))
            .as("%s of case %d", purchase, seed)
            .isTrue();
        purchases++;
      }
      for (Remainder scarce : found.scarcest()) {
        assertThat(plan.size() + scarce.enoughFor())
            .isGreaterThanOrEqualTo(all.problem().smallestSize());
      }
    }
    assertThat(List.of(blocking, purchases)).allMatch(checked -> checked > 5);
  }

  @Test
  void gradesToOrderAreNamedAloneAndTogether() {
    EngineCase engine =
        ShimmedHeads.of(
            List.of(grade(10, 2, false), grade(20, 0, false), grade(30, 4, false)),
            new int[] {10, 10},
            new int[] {10, 30},
            new int[] {10, 20},
            new int[] {50, 30});
    Bottlenecks found = bottlenecks(engine, Pairing.of(3, List.of(new int[] {0, 0, 0})), 1);

    assertThat(StoredJson.read(StoredJson.write(found), Bottlenecks.class)).isEqualTo(found);
    assertThat(sentences(engine, found))
        .extracting(Message::toString)
        .containsExactly(
            "The fit “lash” holds the count back: without it, at least 2 more could be built.",
            "Grades run out. The next 3 orders are alternatives: place only one of them."
                + " Each is enough for its gain, and fewer pieces may do.",
            "Either order 2 of grade “S10”, 1 of grade “S20” to build at least 2 more.",
            "Or instead order 1 of grade “S10” to build at least 1 more.",
            "Or instead order 1 of grade “S20” to build at least 1 more.");
    assertThat(sentences(engine, found).get(3).in(Locale.SIMPLIFIED_CHINESE))
        .isEqualTo("或者改为订购等级“S10”1 件，至少可多装配 1 组。");

    List<Purchase> many = new ArrayList<>(found.purchases());
    many.add(new Purchase(List.of(new Pieces(1, 2, 9)), 1));
    assertThat(sentences(engine, new Bottlenecks(found.scarcest(), 0, found.blockingFits(), many)))
        .isEqualTo(sentences(engine, found));
    assertThat(sentences(engine, new Bottlenecks(found.scarcest(), 0, List.of(), List.of())))
        .extracting(Message::toString)
        .containsExactly(
            "No component runs out. Even the scarcest stock (“shim”) is enough for 2 more.");
  }

  @Test
  void noFitIsBlamedWhereTheStockRunsOut() {
    EngineCase engine = cells(3, fit(Over.SPREAD, null, 2), IntStream.of(1, 2, 3, 9, 20));

    assertThat(bottlenecks(engine, Pairing.of(3, List.of(new int[] {0, 1, 2})), 1))
        .isEqualTo(
            new Bottlenecks(List.of(new Remainder(List.of(0), 2, 3)), 0, List.of(), List.of()));
  }

  @Test
  void whatAShortSearchMissedIsNotBlamedOnAFit() {
    EngineCase engine = cells(2, fit(Over.SPREAD, null, 1), IntStream.of(1, 2, 5, 6));
    Bottlenecks found = bottlenecks(engine, Pairing.of(2, List.of()), 2);

    assertThat(found.missed()).isEqualTo(2);
    assertThat(found.blockingFits()).isEmpty();
  }

  @Test
  void bottlenecksCanBeCancelled() {
    EngineCase engine = ShimmedHeads.serialised(10);
    Pairing none = Pairing.of(9, List.of());
    Progress cancelled = new Cancellation().cancel();

    assertThatThrownBy(
            () -> Bottlenecks.of(engine.specification(), engine.problem(), none, 10, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void arrivalOrderCountsTheSetsThatHappenToFit() {
    Problem problem =
        cells(2, fit(Over.SPREAD, null, 2), IntStream.of(1, 2, 1, 9, 9, 9, 1)).problem();

    assertThat(Baselines.of(problem, Progress.UNWATCHED))
        .containsExactly(new Baseline(Method.ARRIVAL_ORDER, 2, 0.125, 0));
  }

  @Test
  void arrivalOrderPicksTheNearestGradeWhileItLasts() {
    EngineCase engine =
        ShimmedHeads.of(
            List.of(grade(9, 0, false), grade(10, 3, false), grade(11, 2, false)),
            new int[] {10, 10},
            new int[] {10, 50},
            new int[] {10, 10},
            new int[] {10, 10});

    assertThat(Baselines.of(engine.problem(), Progress.UNWATCHED))
        .containsExactly(new Baseline(Method.ARRIVAL_ORDER, 2, 0.25, 0));
  }

  @Test
  void baselinesCanBeBuiltAndTheOldestPartsLoseNoMore() {
    for (int seed = 0; seed < CASES; seed++) {
      Enumeration all = new Enumeration(TinyEngines.any(new Random(seed)));
      Problem problem = all.problem();
      Pairing plan = all.greedy(3);
      Pairing oldest = OldestFirst.apply(problem, plan);

      assertThat(Baselines.of(problem, Progress.UNWATCHED))
          .allMatch(baseline -> all.allows(baseline.assemblies(), Enumeration::pieces));
      assertThat(oldest.totalLoss(problem)).isCloseTo(plan.totalLoss(problem), within(1e-9));
      assertThat(problem.ordered(oldest)).isEqualTo(problem.ordered(plan));
      assertThat(all.used(Enumeration.assemblies(oldest)))
          .allSatisfy((item, n) -> assertThat(n).isLessThanOrEqualTo(Enumeration.pieces(item)));
      assertThat(all.within(Enumeration::pieces))
          .allMatch(items -> problem.loss(items) < Hypervolume.of(problem).referenceLoss());
    }
  }

  @Test
  void amongEqualPartsASetTakesTheOldest() {
    Problem problem = cells(2, fit(Over.SPREAD, null, 2), IntStream.of(5, 6, 5, 6, 5)).problem();

    assertThat(OldestFirst.apply(problem, Pairing.of(2, List.of(new int[] {4, 3}))).assembly(0))
        .containsExactly(0, 1);
  }

  @Test
  void adviceOnSizesIsInTheUnitOfTheFit() {
    EngineCase engine = opposedMasses(-1, 1);
    Pairing none = Pairing.of(2, List.of());
    MakeNext.Order order = MakeNext.of(engine.specification(), engine.problem(), none).get(0);
    MeanShift shift = MeanShift.of(engine.specification(), engine.problem(), 0, Progress.UNWATCHED);

    assertThat(List.of(order.from(), order.size(), order.to()))
        .extracting(BigDecimal::doubleValue)
        .containsExactly(9.0, 10.0, 11.0);
    assertThat(shift.best().shift()).isEqualByComparingTo("9");
    assertThat(shift.best().assemblies()).isOne();
  }

  @Test
  void adviceThatNeedsATolerancePassesOverAFitWithOneLimit() {
    for (EngineCase engine : List.of(opposedMasses(null, 15), opposedMasses(5, null))) {
      assertThat(MakeNext.appliesTo(engine.specification())).isFalse();
      assertThat(Baselines.of(engine.problem(), Progress.UNWATCHED))
          .containsExactly(
              new Baseline(Method.ARRIVAL_ORDER, 1, 0, 0),
              new Baseline(Method.SORTED_ORDER, 1, 0, 0));
    }
    assertThat(MakeNext.appliesTo(ShimmedHeads.serialised(1).specification())).isFalse();
  }

  private static Bottlenecks bottlenecks(EngineCase engine, Pairing plan, int upperBound) {
    return Bottlenecks.of(
        engine.specification(), engine.problem(), plan, upperBound, Progress.UNWATCHED);
  }

  private static List<Message> sentences(EngineCase engine, Bottlenecks found) {
    return found.sentences(
        engine.specification(),
        (c, i) -> Message.of("advice.quoted", engine.inventory().item(c, i).name()));
  }

  private static EngineCase cells(int quantity, Fit fit, IntStream sizes) {
    int[] all = sizes.toArray();
    return new EngineCase(
        new Specification(List.of("cell"), List.of(fit), Map.of("cell", quantity)),
        new MemoryInventory(
            List.of(
                IntStream.range(0, all.length)
                    .mapToObj(i -> part(i, all[i]))
                    .collect(Collectors.toList()))));
  }

  /** A cell of 20 oz against a weight of 10 oz. */
  private static EngineCase opposedMasses(@Nullable Integer lower, @Nullable Integer upper) {
    Fit fit = fit(Over.EACH, lower, upper, new Term("weight", "size", BigDecimal.ONE.negate()));
    return new EngineCase(
        new Specification(List.of("cell", "weight"), List.of(fit)),
        new MemoryInventory(List.of(List.of(part(1, 20)), List.of(part(2, 10)))));
  }

  private static Item part(int identity, int size) {
    return Item.part(identity, Map.of("size", BigDecimal.valueOf(size)), Map.of());
  }

  private static Fit fit(
      Over over, @Nullable Integer lower, @Nullable Integer upper, Term... further) {
    List<Term> terms = new ArrayList<>(List.of(new Term("cell", "size", BigDecimal.ONE)));
    terms.addAll(List.of(further));
    return EngineCases.fit(
        "size",
        over,
        terms,
        List.of(),
        over == Over.EACH ? "oz" : "g",
        lower == null ? null : BigDecimal.valueOf(lower),
        upper == null ? null : BigDecimal.valueOf(upper),
        BigDecimal.ONE);
  }
}
