package org.matchfit.export;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.text.Message;

/**
 * The sizes that graded lots give as ranges. A fit's value that rests on one is no measurement, so
 * it is shown with a {@link #MARK} and a note.
 */
public record RangedSizes(Set<Size> sizes) implements Serializable {

  public static final RangedSizes NONE = new RangedSizes(Set.of());
  public static final String MARK = "*";

  /** A characteristic, as the specification names it, in one lot of one component. */
  public record Size(String component, String characteristic, long lotId) implements Serializable {}

  public RangedSizes {
    sizes = Set.copyOf(sizes);
  }

  /** Whether the fit reads a range from any of the lots. */
  public boolean readBy(Specification specification, Fit fit) {
    return specification.positionsOf(fit).stream()
        .anyMatch(position -> fit.terms().stream().anyMatch(term -> inAnyLot(term, position)));
  }

  /** What the mark means on the values of these fits. */
  public static List<Message> notes(Collection<Fit> marked) {
    return marked.stream()
        .map(RangedSizes::meaning)
        .distinct()
        .map(meaning -> Message.of("export.range.note", MARK, meaning))
        .toList();
  }

  /** How a fit takes its value from a range. */
  public static Message meaning(Fit fit) {
    return Message.of(fit.over() == Over.SPREAD ? "export.range.worst" : "export.range.middle");
  }

  boolean has(Term term, int position, long lotId) {
    return sizes.contains(new Size(term.component(), term.characteristicAt(position), lotId));
  }

  private boolean inAnyLot(Term term, int position) {
    return sizes.stream().anyMatch(size -> has(term, position, size.lotId()));
  }
}
