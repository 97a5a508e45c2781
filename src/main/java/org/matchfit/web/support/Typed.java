package org.matchfit.web.support;

import java.math.BigDecimal;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Reads numbers from form fields. Each method takes the field's label, and blank gives null. */
public final class Typed {

  private Typed() {}

  /** A comma is a decimal comma, as in lot files. */
  public static @Nullable BigDecimal decimal(Message label, String text) {
    String plain = plain(text).replace(',', '.');
    if (!plain.isEmpty() && !plain.matches("[+-]?(\\d{1,20}\\.?\\d{0,30}|\\.\\d{1,30})")) {
      throw Refusal.badInput("ui.notADecimal", label, text.strip());
    }
    return plain.isEmpty() ? null : new BigDecimal(plain);
  }

  public static @Nullable Double real(Message label, String text) {
    BigDecimal value = decimal(label, text);
    return value == null ? null : value.doubleValue();
  }

  public static @Nullable Integer count(Message label, String text) {
    Long value = whole(label, text, 9);
    return value == null ? null : value.intValue();
  }

  public static @Nullable Long whole(Message label, String text) {
    return whole(label, text, 18);
  }

  /** The text for a field that shows this value. */
  public static String of(@Nullable Number value) {
    return value == null ? "" : new BigDecimal(value.toString()).toPlainString();
  }

  private static @Nullable Long whole(Message label, String text, int digits) {
    String plain = plain(text);
    if (!plain.isEmpty() && !plain.matches("-?\\d{1," + digits + "}")) {
      throw Refusal.badInput("ui.notAWholeNumber", label, text.strip(), digits);
    }
    return plain.isEmpty() ? null : Long.valueOf(plain);
  }

  /** Chinese keyboards type full-width digits, and documents have a true minus sign. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').strip();
  }
}
