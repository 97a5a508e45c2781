package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.matchfit.audit.Derived;
import org.matchfit.audit.Subject;

/** A lot's movements lead, hash by hash, to the one that its {@link GradeSeal} names. */
@ApplicationScoped
class MovementCheck implements Derived {

  @Inject private GradeMovements movements;

  @Override
  public List<Subject> contradicted() {
    return movements.brokenChains().stream().map(GradeSeal::subject).toList();
  }
}
