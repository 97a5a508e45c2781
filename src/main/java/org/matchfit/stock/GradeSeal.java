package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.matchfit.audit.PreparedSeal;
import org.matchfit.audit.Sealed;
import org.matchfit.audit.Subject;
import org.matchfit.store.Digest;

/**
 * Covers the stock of a graded lot, known by the id of its first revision: the quantities, the
 * reservations and the hash of the last movement. Its cost does not grow with the movements, so it
 * is checked before each one.
 */
@ApplicationScoped
class GradeSeal implements Sealed {

  private static final String KIND = "stock";

  @Inject private GradeBalances balances;
  @Inject private GradeMovements movements;

  static Subject subject(long firstLotId) {
    return new Subject(KIND, firstLotId);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<Long> ids() {
    return balances.allFirstLotIds();
  }

  @Override
  public boolean covers(long id) {
    return ids().contains(id);
  }

  @Override
  public PreparedSeal prepare(long id) {
    return new PreparedSeal(
        subject(id),
        () -> {
          Digest digest = new Digest();
          digest.add(movements.lastHash(id));
          balances.addTo(digest, id);
          return digest.hex();
        });
  }
}
