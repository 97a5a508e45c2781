package org.matchfit.job;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The jobs that this node is doing now: at most one for each worker. */
@ApplicationScoped
class Workers {

  private final Map<Claim, Watch> busy = new ConcurrentHashMap<>();

  Map<Claim, Watch> busy() {
    return busy;
  }

  long busyIn(JobKind.Lane lane) {
    return busy.keySet().stream().filter(claim -> claim.kind().lane() == lane).count();
  }

  boolean isDoing(Claim claim) {
    return busy.keySet().stream()
        .anyMatch(own -> own.subject().equals(claim.subject()) && own.attempt() == claim.attempt());
  }
}
