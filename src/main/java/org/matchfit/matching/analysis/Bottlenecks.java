package org.matchfit.matching.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.internal.Rule;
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

  private static final int PURCHASES_WORDED = 3;
  private static final int BROKEN_FITS_WORDED = 4;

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
   * What keeps one assembly out of limits: the fits and positions, each with the parts it reads.
   *
   * @param items by slot, of an assembly that breaks at least one fit
   */
  public static Message brokenBy(
      Specification specification, Problem problem, int[] items, IntFunction<String> nameBySlot) {
    List<Message> broken = new ArrayList<>();
    int[] seen = new int[specification.fits().size()];
    for (Rule rule : problem.model().rules()) {
      int place = seen[rule.fit()]++;
      if (Double.isInfinite(rule.loss(items))) {
        Fit fit = specification.fits().get(rule.fit());
        List<Integer> positions = specification.positionsOf(fit);
        String parts =
            Arrays.stream(rule.slots()).mapToObj(nameBySlot).collect(Collectors.joining(" + "));
        broken.add(
            fit.over() == Over.EACH && (positions.size() > 1 || !fit.positions().isEmpty())
                ? Message.of("advice.brokenAt", fit.name(), positions.get(place), parts)
                : Message.of("advice.broken", fit.name(), parts));
      }
    }
    int untold = broken.size() - BROKEN_FITS_WORDED;
    return untold > 0
        ? Message.of("advice.andMore", listed(broken.subList(0, BROKEN_FITS_WORDED)), untold)
        : listed(broken);
  }

  /**
   * The findings in a planner's words. The few best purchases come last.
   *
   * @param gradeName by component and item
   */
  public List<Message> sentences(
      Specification specification, BiFunction<Integer, Integer, Message> gradeName) {
    List<Message> sentences = new ArrayList<>();
    if (scarcest.stream().allMatch(stock -> stock.enoughFor() == 0)) {
      for (Remainder stock : scarcest) {
        Message names = names(specification, List.of(stock));
        sentences.add(Message.of("advice.runsOut", names, stock.left(), stock.needed()));
      }
    } else if (purchases.isEmpty()) {
      Message names = names(specification, scarcest);
      sentences.add(Message.of("advice.scarcest", names, scarcest.get(0).enoughFor()));
    }
    if (missed > 0) {
      sentences.add(Message.of("advice.missed", missed));
    }
    for (BlockingFit blocking : blockingFits) {
      String name = specification.fits().get(blocking.fit()).name();
      sentences.add(Message.of("advice.blockingFit", name, blocking.moreAssemblies()));
    }
    sentences.addAll(orders(gradeName));
    return sentences;
  }

  /** Each line says that it is an alternative, so that none can be read as part of a list. */
  private List<Message> orders(BiFunction<Integer, Integer, Message> gradeName) {
    List<Message> orders = new ArrayList<>();
    int worded = Math.min(purchases.size(), PURCHASES_WORDED);
    if (worded > 1) {
      orders.add(Message.of("advice.alternatives", worded));
    }
    for (int i = 0; i < worded; i++) {
      Purchase purchase = purchases.get(i);
      List<Message> lines = new ArrayList<>();
      for (Pieces pieces : purchase.pieces()) {
        Message grade = gradeName.apply(pieces.component(), pieces.item());
        lines.add(Message.of("advice.pieces", pieces.count(), grade));
      }
      orders.add(
          Message.of(
              worded == 1 ? "advice.purchase" : i == 0 ? "advice.either" : "advice.orInstead",
              listed(lines),
              purchase.moreAssemblies()));
    }
    return orders;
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
