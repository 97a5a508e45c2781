package org.matchfit.audit;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the work of a change gives back: its result for the caller, and the event to record. */
public final class Change<T> {

  record Event(Action action, Subject subject, String detail) {}

  final T result;
  final @Nullable Event event;

  private Change(T result, @Nullable Event event) {
    this.result = result;
    this.event = event;
  }

  public static <T> Change<T> of(T result, Action action, Subject subject, String detail) {
    return new Change<>(result, new Event(action, subject, detail));
  }

  /** The same event with another result. */
  public <R> Change<R> map(Function<T, R> change) {
    return new Change<>(change.apply(result), event);
  }

  /** For work that found nothing to change. */
  public static <T> Change<T> none(T result) {
    return new Change<>(result, null);
  }
}
