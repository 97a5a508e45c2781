package org.matchfit.export;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The barcode of a build sheet, which opens its assembly at the station: {@code PLAN-12-3}. */
public record AssemblyCode(long plan, int number) {

  // A scanner types in lower case while Caps Lock is on.
  private static final Pattern FORM =
      Pattern.compile("PLAN-(\\d{1,18})-(\\d{1,9})", Pattern.CASE_INSENSITIVE);

  public static Optional<AssemblyCode> parse(String scanned) {
    Matcher code = FORM.matcher(scanned);
    return code.matches()
        ? Optional.of(
            new AssemblyCode(Long.parseLong(code.group(1)), Integer.parseInt(code.group(2))))
        : Optional.empty();
  }

  public String text() {
    return "PLAN-" + plan + "-" + number;
  }
}
