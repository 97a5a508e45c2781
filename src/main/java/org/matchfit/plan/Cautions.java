package org.matchfit.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.matchfit.lot.Lot;
import org.matchfit.selection.Selections;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;

/**
 * Names a plan's parts that lie outside their own limits. Unlike a flag this stops nothing: using
 * such parts may be the very reason for matching, but whoever signs must know.
 */
@ApplicationScoped
class Cautions {

  @Inject private AssemblyParts assemblyParts;
  @Inject private Selections selections;

  List<Message> of(Plan plan) {
    List<Message> cautions = new ArrayList<>();
    for (Lot lot : selections.get(plan.getRun().getSelectionId()).lots()) {
      List<String> serials = assemblyParts.serialsOutOfLimits(plan.getId(), lot);
      if (!serials.isEmpty()) {
        cautions.add(
            Message.of(
                "plan.caution.outOfLimits",
                serials.size(),
                lot.getName(),
                Texts.some(serials.stream())));
      }
    }
    return cautions;
  }
}
