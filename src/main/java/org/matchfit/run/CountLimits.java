package org.matchfit.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Part;
import org.matchfit.matching.analysis.Bottlenecks;
import org.matchfit.matching.analysis.Bottlenecks.Pieces;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.Pool;
import org.matchfit.text.Message;

/**
 * A run's bottlenecks, with the names of the grades that they give only as indexes.
 *
 * @param orderable whether some grade could be ordered; null where that was not stored
 */
public record CountLimits(
    Bottlenecks bottlenecks, List<NamedGrade> grades, @Nullable Boolean orderable)
    implements Serializable {

  /**
   * A grade of a purchase.
   *
   * @param serves every component that draws on it
   */
  public record NamedGrade(int component, int item, String name, long lot, List<Integer> serves)
      implements Serializable {

    public NamedGrade {
      // Stored advice may lack it.
      serves = Objects.requireNonNullElse(serves, List.of(component));
    }

    Message described(Specification specification) {
      List<String> components = serves.stream().map(specification.components()::get).toList();
      return Message.of("advice.grade", name, String.join(", ", components));
    }
  }

  /** The plan and the bound are those of the parts that are not pinned. */
  static CountLimits of(Pins pins, Pairing largest, int upperBound, Progress progress) {
    Pool pool = pins.freePool();
    Bottlenecks found =
        Bottlenecks.of(pool.specification(), pins.free(), largest, upperBound, progress);
    return new CountLimits(
        found,
        found.purchases().stream()
            .flatMap(purchase -> purchase.pieces().stream())
            .map(pieces -> named(pool, pieces))
            .distinct()
            .toList(),
        pins.free().hasOrderable());
  }

  public NamedGrade grade(int component, int item) {
    return grades.stream()
        .filter(grade -> grade.component() == component && grade.item() == item)
        .findFirst()
        .orElseThrow();
  }

  /** The purchases leave out all pieces of the grades that can be ordered, so that is said. */
  List<Message> sentences(Specification specification, boolean planOrders) {
    List<Message> sentences =
        new ArrayList<>(
            bottlenecks.sentences(
                specification,
                (component, item) -> grade(component, item).described(specification)));
    if (!bottlenecks.purchases().isEmpty()) {
      if (planOrders) {
        sentences.add(Message.of("advice.onTop"));
      }
      if (planOrders || Objects.equals(orderable, true)) {
        sentences.add(Message.of("advice.orderableToo"));
      }
    }
    return sentences;
  }

  /** Just what would give assemblies, where there are none. */
  List<Message> remedies(Specification specification) {
    Bottlenecks gains =
        new Bottlenecks(
            List.of(), bottlenecks.missed(), bottlenecks.blockingFits(), bottlenecks.purchases());
    return new CountLimits(gains, grades, orderable).sentences(specification, false);
  }

  private static NamedGrade named(Pool pool, Pieces pieces) {
    Candidate grade = pool.candidate(pieces.component(), pieces.item());
    List<Integer> serves =
        IntStream.range(0, pool.candidates().size())
            .filter(c -> pool.candidates().get(c).stream().anyMatch(it -> it.id() == grade.id()))
            .boxed()
            .toList();
    return new NamedGrade(
        pieces.component(), pieces.item(), grade.serial(), Part.lotOf(grade.id()), serves);
  }
}
