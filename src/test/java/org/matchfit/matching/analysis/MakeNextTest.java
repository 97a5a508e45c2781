package org.matchfit.matching.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchfit.matching.analysis.SmallProblems.chain;
import static org.matchfit.matching.analysis.SmallProblems.measured;
import static org.matchfit.matching.analysis.SmallProblems.noPlan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.matchfit.Cases;
import org.matchfit.matching.analysis.MakeNext.Order;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.Unit;

class MakeNextTest {

  @Test
  void ordersMatesForBothLotsLeftovers() {
    Specification specification = chain(Unit.MILLIMETRE, "0.11", "0.13", 1, -1);
    Problem problem = measured(specification, "84.000 84.050 84.056 84.070", "83.880 83.801");
    assertThat(orders(specification, problem, new Pairing(new int[][] {{0}, {0}})))
        .containsExactly(
            "1 c0.size 83.921 in 83.911..83.931",
            "2 c1.size 83.933 in 83.926..83.940",
            "1 c1.size 83.950 in 83.940..83.960");
  }

  @Test
  void ordersTheMissingLinkOfAChain() {
    Specification specification = chain(Unit.MILLIMETRE, "0.030", "0.040", 1, -1, -2);
    Problem problem = measured(specification, "54.010 54.000", "50.000 50.009", "");
    assertThat(orders(specification, problem, noPlan(problem)))
        .containsExactly("2 c2.size 1.9828 in 1.9805..1.9850");
  }

  @Test
  void namesTheChainWhereAComponentHasSeveralSizesInTheFit() {
    List<Term> terms =
        List.of(
            new Term("slot", "width", BigDecimal.ONE),
            new Term("key", "left", new BigDecimal("-1")),
            new Term("key", "right", new BigDecimal("-1")));
    Specification specification =
        SmallProblems.specification(terms, Unit.MILLIMETRE, BigDecimal.ZERO, new BigDecimal("2"));
    Problem problem = measured(specification, "10", "");
    assertThat(orders(specification, problem, noPlan(problem)))
        .containsExactly("1 key.key.left + key.right 9 in 8..10");
  }

  @Test
  void bothEndsOfEveryRangeUseUpTheLeftovers() {
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      Unit unit = List.of(Unit.values()).get(trial % Unit.values().length);
      int factor = random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1);
      Specification specification = chain(unit, "0.010", "0.0" + random.nextInt(16, 40), 1, factor);
      String lot =
          random.ints(12, 100, 130).mapToObj(size -> "5." + size).collect(Collectors.joining(" "));
      Problem problem = measured(specification, lot, "");
      List<Order> orders = MakeNext.of(specification, problem, noPlan(problem));
      for (Function<Order, BigDecimal> end :
          List.<Function<Order, BigDecimal>>of(Order::from, Order::size, Order::to)) {
        String made =
            orders.stream()
                .map(order -> (end.apply(order).toPlainString() + " ").repeat(order.quantity()))
                .collect(Collectors.joining());
        assertThat(
                Baselines.of(measured(specification, lot, made), Progress.UNWATCHED)
                    .get(1)
                    .assemblies())
            .isEqualTo(12);
      }
    }
  }

  @Test
  void appliesToOneFitOnly() {
    Problem problem = Cases.problem("two-fits");
    assertThatThrownBy(() -> MakeNext.of(Cases.specification("two-fits"), problem, noPlan(problem)))
        .hasMessageContaining("one fit");
  }

  private static List<String> orders(Specification specification, Problem problem, Pairing plan) {
    return MakeNext.of(specification, problem, plan).stream()
        .map(
            o ->
                "%s %s.%s %s in %s..%s"
                    .formatted(
                        o.quantity(),
                        o.component(),
                        o.characteristic(),
                        o.size(),
                        o.from(),
                        o.to()))
        .toList();
  }
}
