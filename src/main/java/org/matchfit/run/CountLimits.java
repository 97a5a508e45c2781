package org.matchfit.run;

import java.io.Serializable;
import java.util.List;
import org.matchfit.lot.Part;
import org.matchfit.matching.analysis.Bottlenecks;
import org.matchfit.matching.analysis.Bottlenecks.Pieces;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Progress;
import org.matchfit.matching.model.Specification;
import org.matchfit.selection.Candidate;
import org.matchfit.selection.Pool;
import org.matchfit.text.Message;

/** A run's bottlenecks, with the names of the grades that they give only as indexes. */
public record CountLimits(Bottlenecks bottlenecks, List<NamedGrade> grades)
    implements Serializable {

  public record NamedGrade(int component, int item, String name, long lot)
      implements Serializable {}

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
            .toList());
  }

  public NamedGrade grade(int component, int item) {
    return grades.stream()
        .filter(grade -> grade.component() == component && grade.item() == item)
        .findFirst()
        .orElseThrow();
  }

  List<Message> sentences(Specification specification) {
    return bottlenecks.sentences(specification, (component, item) -> grade(component, item).name());
  }

  /** Just what would give more assemblies. */
  List<Message> remedies(Specification specification) {
    Bottlenecks gains =
        new Bottlenecks(
            List.of(), bottlenecks.missed(), bottlenecks.blockingFits(), bottlenecks.purchases());
    return new CountLimits(gains, grades).sentences(specification);
  }

  private static NamedGrade named(Pool pool, Pieces pieces) {
    Candidate grade = pool.candidate(pieces.component(), pieces.item());
    return new NamedGrade(
        pieces.component(), pieces.item(), grade.serial(), Part.lotOf(grade.id()));
  }
}
