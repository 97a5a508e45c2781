package org.matchfit.matching.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchfit.matching.BruteForce;
import org.matchfit.matching.TinyProblems;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;

class ReassignmentTest {

  private static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  @Test
  void reachesTheCountHoweverDearItIs() {
    double[][] cost = {{0, 9, FORBIDDEN}, {FORBIDDEN, 0, 9}, {9, FORBIDDEN, FORBIDDEN}};
    Assignment assignment = new Assignment(3);

    assertThat(assignment.solve(cost, 3, 3, 3)).isEqualTo(3);
    assertThat(IntStream.range(0, 3).map(assignment::columnOf)).containsExactly(1, 2, 0);
  }

  @Test
  void oneMoveIsOptimalForTwoEqualLots() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 31L);
      int[] sizes = {5, 5};
      Problem problem =
          new Problem(
              sizes,
              List.of(
                  TinyProblems.fit(random, sizes, 0, 1), TinyProblems.fit(random, sizes, 0, 1)));
      double[] least = BruteForce.leastTotalLosses(problem);
      Workshop workshop = Fixtures.workshop(problem);
      for (int target = 1; target <= 5; target++) {
        Layout layout = new Layout(problem, workshop.archive().plan(0), 0, workshop.random());

        new Reassignment(workshop).move(layout, target, 0);

        int count = Math.min(target, least.length - 1);
        assertThat(layout.count()).isEqualTo(count);
        assertThat(Plan.of(problem, layout.parts, 5).totalLoss(count))
            .isCloseTo(least[count], within(1e-12));
      }
    }
  }

  @Test
  void movesInWindowsKeepEveryPartAndNeverAddLoss() {
    Problem problem = Fixtures.chain(4, 10, 150, 400, 160, 170);
    Workshop workshop = Fixtures.workshop(problem);
    Layout layout = new Layout(problem, workshop.archive().plan(0), 0, workshop.random());
    Reassignment reassignment = new Reassignment(workshop);
    IntStream.range(0, 40).forEach(move -> reassignment.push(layout));
    int count = layout.count();
    double first = chosenLoss(problem, layout);

    double loss = first;
    for (int move = 0; move < 60; move++) {
      reassignment.move(layout, count, 0);
      assertThat(layout.count()).isEqualTo(count);
      assertThat(chosenLoss(problem, layout)).isLessThanOrEqualTo(loss + 1e-9);
      loss = chosenLoss(problem, layout);
    }
    assertThat(first).isFinite().isGreaterThan(2 * loss);
    for (int lot = 0; lot < 4; lot++) {
      assertThat(Arrays.stream(layout.parts[lot]).sorted().toArray())
          .isEqualTo(IntStream.range(0, problem.size(lot)).toArray());
    }
  }

  private static double chosenLoss(Problem problem, Layout layout) {
    Pairing slots = new Pairing(layout.parts);
    return IntStream.range(0, layout.slots)
        .filter(layout::chosen)
        .mapToDouble(slot -> problem.loss(slots.assembly(slot)))
        .sum();
  }
}
