package org.matchfit.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;

/** The stored events. Only {@link Changes} adds to them. */
@ApplicationScoped
public class AuditTrail {

  @Inject private Sql sql;
  @Inject private Records records;

  /** Every event about one record, oldest first. */
  public List<AuditEvent> about(Subject subject) {
    return sql
        .numbers("SELECT id FROM audit_event WHERE subject = ? ORDER BY id", subject.toString())
        .stream()
        .map(id -> records.get(AuditEvent.class, id))
        .toList();
  }

  /** The records that any event with one of these actions is about. */
  public List<Subject> subjectsOf(Action... actions) {
    return sql
        .list(
            "SELECT DISTINCT subject FROM audit_event WHERE action IN " + Sql.names(actions),
            row -> row.getString(1))
        .stream()
        .flatMap(stored -> Subject.ifValid(stored).stream())
        .toList();
  }

  public Instant begun() {
    return Instant.ofEpochMilli(sql.number("SELECT happened_at FROM audit_event WHERE id = 1"));
  }

  public boolean hasHead() {
    return sql.first(ChainHead.QUERY, ChainHead::read).isPresent();
  }

  Optional<String> lastSeal(Subject subject) {
    return sql.first(
        "SELECT seal FROM audit_event WHERE subject = ? AND seal IS NOT NULL ORDER BY id DESC LIMIT 1",
        row -> row.getString(1),
        subject.toString());
  }

  /** It reads the head itself, because one change may have several events. */
  void append(String username, Change.Event happened, @Nullable String seal) {
    AuditEvent event = records.add(new AuditEvent(lock(), username, happened, seal));
    sql.update("UPDATE audit_head SET last_event = ?, hash = ?", event.getId(), event.getHash());
  }

  ChainHead lock() {
    return sql.locked(ChainHead.QUERY, ChainHead::read);
  }
}
