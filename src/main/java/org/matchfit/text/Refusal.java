package org.matchfit.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A request that cannot be met, with its causes and remedies in words the user can act on. */
public class Refusal extends RuntimeException {

  /** What sort of obstacle it is. */
  public enum Kind {
    NOT_SIGNED_IN,
    FORBIDDEN,
    NOT_FOUND,
    CONFLICT,
    TOO_LARGE,
    BAD_INPUT,
    THROTTLED,
    BUSY;

    public int httpStatus() {
      return switch (this) {
        case NOT_SIGNED_IN -> 401;
        case FORBIDDEN -> 403;
        case NOT_FOUND -> 404;
        case CONFLICT -> 409;
        case TOO_LARGE -> 413;
        case BAD_INPUT -> 422;
        case THROTTLED, BUSY -> 429;
      };
    }
  }

  private final Kind kind;
  private final List<Message> reasons;

  public Refusal(Kind kind, List<Message> reasons) {
    this.kind = kind;
    this.reasons = List.copyOf(reasons);
  }

  public static Refusal of(Kind kind, String key, Object... arguments) {
    return new Refusal(kind, List.of(Message.of(key, arguments)));
  }

  public static Refusal badInput(String key, Object... arguments) {
    return of(Kind.BAD_INPUT, key, arguments);
  }

  public static Refusal tooLarge(String key, Object... arguments) {
    return of(Kind.TOO_LARGE, key, arguments);
  }

  public static Refusal conflict(String key, Object... arguments) {
    return of(Kind.CONFLICT, key, arguments);
  }

  public static Refusal notFound(String key, Object... arguments) {
    return of(Kind.NOT_FOUND, key, arguments);
  }

  public static Refusal forbidden(String key, Object... arguments) {
    return of(Kind.FORBIDDEN, key, arguments);
  }

  /** The refusal that a container or library has wrapped, if there is one. */
  public static Optional<Refusal> behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return Optional.of(refusal);
      }
    }
    return Optional.empty();
  }

  public Kind kind() {
    return kind;
  }

  public List<Message> reasons() {
    return reasons;
  }

  public String in(Locale locale) {
    return reasons.stream().map(reason -> reason.in(locale)).collect(Collectors.joining(" "));
  }

  @Override
  public String getMessage() {
    return in(Locale.ENGLISH);
  }
}
