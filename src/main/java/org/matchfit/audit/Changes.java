package org.matchfit.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.store.ChangeScope;
import org.matchfit.store.Records;

/**
 * The one way to change a record: lock, work, seal, event, in the caller's transaction.
 *
 * <pre>{@code
 * return changes.make(caller.username(), () -> {
 *   Account account = records.fresh(Account.class, id);
 *   account.enable();
 *   return Change.of(account, Action.USER_ENABLED, account.subject(), account.summary());
 * });
 * }</pre>
 *
 * <p>The lock is the one that orders changes across nodes, and is held until the transaction ends.
 * Waiting too long for it throws {@link org.matchfit.store.LockTimeout}. Another order of writes,
 * or a write without an event, fails: see {@link ChangeScope}.
 */
@ApplicationScoped
public class Changes {

  @Inject private AuditTrail trail;
  @Inject private Seals seals;
  @Inject private Records records;

  /** For a record that has no seal so far. It gets one if it is of a {@link Sealed} kind. */
  public <T> T make(String username, Supplier<Change<T>> work) {
    return commit(username, work, subject -> firstSeal(subject, seals.ifDue(subject)));
  }

  /** For a large record that this transaction has just inserted. */
  public <T> T add(String username, PreparedSeal inserted, Supplier<Change<T>> work) {
    return commit(username, work, subject -> firstSeal(subject, inserted.finishFor(subject)));
  }

  /** For a sealed record. One that was altered in the database is refused, not sealed afresh. */
  public <T> T alter(String username, PreparedSeal stored, Supplier<Change<T>> work) {
    return commit(
        username,
        () -> {
          seals.requireUnchanged(stored);
          return work.get();
        },
        stored::finishFor);
  }

  private <T> T commit(
      String username, Supplier<Change<T>> work, Function<Subject, @Nullable String> seal) {
    // An entity changed before the lock must fail here, and not pass as part of the work.
    records.flush();
    records.readInTransaction();
    try (ChangeScope scope = ChangeScope.open()) {
      trail.lock();
      Change<T> change = work.get();
      records.flush();
      Change.Event event = change.event;
      if (event != null) {
        trail.append(username, event, seal.apply(event.subject()));
      } else if (scope.hasWritten()) {
        throw new IllegalStateException("A change that writes must have an event");
      }
      return change.result;
    }
  }

  private @Nullable String firstSeal(Subject subject, @Nullable String seal) {
    if (seal != null && trail.lastSeal(subject).isPresent()) {
      throw new IllegalStateException(subject + " is sealed, so only alter may change it");
    }
    return seal;
  }
}
