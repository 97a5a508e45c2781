package org.matchfit.matching.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.text.Message;

/**
 * What keeps a plan from having more assemblies. Every gain is that of a plan that was found, so it
 * is a least figure. Gains are alternatives and do not add up; the largest comes first.
 *
 * @param scarcest the stock that is enough for the fewest further assemblies
 * @param missed further assemblies that were found with nothing changed; gains come on top of these
 */
public record Bottlenecks(
    List<Remainder> scarcest, int missed, List<BlockingFit> blockingFits, List<Purchase> purchases)
    implements Serializable {

  /**
   * What the plan leaves of the stock of one component, or of several that share it.
   *
   * @param needed the pieces that one assembly takes from it
   */
  public record Remainder(List<Integer> components, long left, int needed) implements Serializable {

    public Remainder {
      components = List.copyOf(components);
    }

    /** 0 where the stock runs out. */
    public long enoughFor() {
      return left / needed;
    }
  }

  /** A fit, by its index in the specification, and the gain if it did not have to hold. */
  public record BlockingFit(int fit, int moreAssemblies) implements Serializable {}

  /** Pieces to get beyond those on hand, and the gain once all of them are there. */
  public record Purchase(List<Pieces> pieces, int moreAssemblies) implements Serializable {

    public Purchase {
      pieces = List.copyOf(pieces);
    }
  }

  /** A number of pieces of a grade, which is given by its indexes in the problem. */
  public record Pieces(int component, int item, int count) implements Serializable {

    static long total(List<Pieces> all) {
      return all.stream().mapToLong(Pieces::count).sum();
    }
  }

  public Bottlenecks {
    scarcest = List.copyOf(scarcest);
    blockingFits =
        blockingFits.stream()
            .sorted(Comparator.comparingInt(BlockingFit::moreAssemblies).reversed())
            .toList();
    purchases =
        purchases.stream()
            .sorted(
                Comparator.comparingInt(Purchase::moreAssemblies)
                    .reversed()
                    .thenComparingLong(purchase -> Pieces.total(purchase.pieces())))
            .toList();
  }

  /**
   * Tries the plan with each fit dropped and each used-up grade restocked. The work is counted and
   * capped, so the same input gives the same answer.
   *
   * @param upperBound no plan has more assemblies
   */
  public static Bottlenecks of(
      Specification specification,
      Problem problem,
      Pairing bestPlan,
      int upperBound,
      Progress progress) {
    return problem.isSimple()
        ? SimpleBottlenecks.of(problem, bestPlan, upperBound, progress)
        : SetBottlenecks.of(problem.model(), bestPlan, upperBound, progress);
  }

  /**
   * The findings in a planner's words.
   *
   * @param gradeName by component and item
   */
  public List<Message> sentences(
      Specification specification, BiFunction<Integer, Integer, String> gradeName) {
    List<Message> sentences = new ArrayList<>();
    if (scarcest.stream().anyMatch(stock -> stock.enoughFor() > 0)) {
      Message names = names(specification, scarcest);
      sentences.add(Message.of("advice.scarcest", names, scarcest.get(0).enoughFor()));
    } else {
      for (Remainder stock : scarcest) {
        Message names = names(specification, List.of(stock));
        sentences.add(Message.of("advice.runsOut", names, stock.left(), stock.needed()));
      }
    }
    if (missed > 0) {
      sentences.add(Message.of("advice.missed", missed));
    }
    for (Purchase purchase : purchases) {
      List<Message> lines = new ArrayList<>();
      for (Pieces pieces : purchase.pieces()) {
        String grade = gradeName.apply(pieces.component(), pieces.item());
        String component = specification.components().get(pieces.component());
        lines.add(Message.of("advice.pieces", pieces.count(), grade, component));
      }
      sentences.add(Message.of("advice.purchase", listed(lines), purchase.moreAssemblies()));
    }
    for (BlockingFit blocking : blockingFits) {
      String name = specification.fits().get(blocking.fit()).name();
      sentences.add(Message.of("advice.blockingFit", name, blocking.moreAssemblies()));
    }
    return sentences;
  }

  private static Message names(Specification specification, List<Remainder> stocks) {
    return listed(
        stocks.stream()
            .flatMap(stock -> stock.components().stream())
            .map(c -> Message.of("advice.quoted", specification.components().get(c)))
            .toList());
  }

  /** Halving keeps the nesting shallow, however long the list. */
  private static Message listed(List<Message> items) {
    int half = items.size() / 2;
    return half == 0
        ? items.get(0)
        : Message.of(
            "advice.listed",
            listed(items.subList(0, half)),
            listed(items.subList(half, items.size())));
  }

  static List<Remainder> scarcestOf(List<Remainder> stocks) {
    long fewest = stocks.stream().mapToLong(Remainder::enoughFor).min().orElse(0);
    return stocks.stream().filter(stock -> stock.enoughFor() == fewest).toList();
  }
}
