package org.matchfit.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.matchfit.export.FitSentence;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.text.Message;

/** What a sound specification may say on purpose, but often says by a slip. */
public final class SpecDoubts {

  private SpecDoubts() {}

  /**
   * Fits with one limit, unless the draft gave them weight 0 and so knew that they have no loss.
   */
  public static List<Message> ofSingleLimits(SpecDraft draft, Specification checked) {
    List<FitDraft> drafts = Objects.requireNonNull(draft.fits());
    List<Message> doubts = new ArrayList<>();
    for (int place = 0; place < drafts.size(); place++) {
      Fit fit = checked.fits().get(place);
      BigDecimal weight = drafts.get(place).weight();
      if (fit.over() != Over.SAME && !fit.twoSided() && (weight == null || weight.signum() != 0)) {
        doubts.add(Message.of("spec.oneLimit", fit.name()));
      }
    }
    return doubts;
  }

  /** By component: the positions that no fit reads, where any part would do. */
  public static Map<String, Message> ofUnreadPositions(Specification specification) {
    List<Slot> slots = specification.slots();
    BitSet read = new BitSet();
    for (Fit fit : specification.fits()) {
      List<Integer> positions = specification.positionsOf(fit);
      for (Term term : fit.terms()) {
        positions.forEach(position -> read.set(specification.slotOf(term, position)));
      }
    }
    Map<String, List<Integer>> unread = new LinkedHashMap<>();
    for (int at = read.nextClearBit(0); at < slots.size(); at = read.nextClearBit(at + 1)) {
      Slot slot = slots.get(at);
      unread.computeIfAbsent(slot.component(), name -> new ArrayList<>()).add(slot.position());
    }
    Map<String, Message> doubts = new LinkedHashMap<>();
    unread.forEach(
        (component, positions) ->
            doubts.put(
                component,
                Message.of("spec.unreadPositions", component, FitSentence.positions(positions))));
    return doubts;
  }
}
