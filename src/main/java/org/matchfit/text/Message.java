package org.matchfit.text;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Something to tell a person, kept as a key and arguments until the reader's language is known.
 *
 * <p>The key's first word names its bundle: {@code lot.notFound} is in {@code messages/lot}.
 *
 * @param arguments each a {@code String}, a {@code Long} or another {@code Message}
 */
public record Message(String key, List<Object> arguments) implements Serializable {

  public Message {
    arguments = arguments.stream().map(Message::normalised).toList();
  }

  public static Message of(String key, Object... arguments) {
    return new Message(key, Arrays.asList(arguments));
  }

  public String in(Locale locale) {
    Object[] words =
        arguments.stream().map(a -> a instanceof Message nested ? nested.in(locale) : a).toArray();
    return Bundles.format(key, locale, words);
  }

  /** The English text. */
  @Override
  public String toString() {
    return in(Locale.ENGLISH);
  }

  private static Object normalised(Object argument) {
    if (argument instanceof Message || argument instanceof Long) {
      return argument;
    }
    if (argument instanceof Integer whole) {
      return whole.longValue();
    }
    return argument instanceof BigDecimal exact ? exact.toPlainString() : argument.toString();
  }
}
