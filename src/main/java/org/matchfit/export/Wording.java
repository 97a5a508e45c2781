package org.matchfit.export;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.text.Message;

/** The words that a plan's documents share, in the reader's language and time zone. */
record Wording(Locale locale, ZoneId zone) {

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'xxx", Locale.ROOT);

  String text(String key, Object... arguments) {
    return Message.of(key, arguments).in(locale);
  }

  List<String> texts(String... keys) {
    return Arrays.stream(keys).map(key -> text(key)).toList();
  }

  String time(Instant instant) {
    return TIME.format(instant.atZone(zone));
  }

  String status(PlanDocument plan) {
    return text(
        switch (plan.status()) {
          case "DRAFT" -> "export.status.draft";
          case "SUBMITTED" -> "export.status.submitted";
          case "APPROVED" ->
              plan.flags().isEmpty() ? "export.status.approved" : "export.status.flagged";
          case "REJECTED" -> "export.status.rejected";
          case "WITHDRAWN" -> "export.status.withdrawn";
          default -> throw new IllegalArgumentException("Unknown status " + plan.status());
        });
  }

  String meaning(String meaning) {
    return text(
        switch (meaning) {
          case "CREATED" -> "export.meaning.created";
          case "SUBMITTED" -> "export.meaning.submitted";
          case "APPROVED" -> "export.meaning.approved";
          case "REJECTED" -> "export.meaning.rejected";
          case "WITHDRAWN" -> "export.meaning.withdrawn";
          default -> throw new IllegalArgumentException("Unknown meaning " + meaning);
        });
  }

  String heading(Fit fit) {
    return withUnit(fit.name(), fit);
  }

  String heading(FitColumn column) {
    return withUnit(column.label(), column.fit());
  }

  private String withUnit(String name, Fit fit) {
    String unit = fit.measure().symbol();
    return unit.isEmpty() ? name : text("export.withUnit", name, unit);
  }

  /** Pads a limit to the gauge's decimals, and never rounds it. */
  static BigDecimal padded(BigDecimal value, int decimals) {
    return value.setScale(Math.max(decimals, Math.max(0, value.stripTrailingZeros().scale())));
  }
}
