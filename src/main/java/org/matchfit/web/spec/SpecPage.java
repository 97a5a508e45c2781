package org.matchfit.web.spec;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.matchfit.plan.BreachService;
import org.matchfit.plan.SpecImpact;
import org.matchfit.spec.Spec;
import org.matchfit.spec.SpecDoubts;
import org.matchfit.spec.SpecService;
import org.matchfit.text.Message;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Pages;

/** One specification. */
@Named
@ViewScoped
public class SpecPage implements Serializable {

  @Inject private SpecService specs;
  @Inject private BreachService breaches;

  private Spec spec;
  private SpecImpact impact;

  @Opens
  public void load() {
    spec = specs.get(Pages.id());
    impact = spec.getReplacedBy() == null ? breaches.impact(spec.getId()) : SpecImpact.NONE;
  }

  public List<Spec> getRevisions() {
    return specs.revisions(spec.getId());
  }

  public List<Message> getUnread() {
    return List.copyOf(SpecDoubts.ofUnreadPositions(getSpec().getSpecification()).values());
  }

  public SpecImpact getImpact() {
    return impact;
  }

  public Spec getSpec() {
    return spec;
  }
}
