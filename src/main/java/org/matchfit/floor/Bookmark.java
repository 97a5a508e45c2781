package org.matchfit.floor;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How far one operator has got with one assembly, as a line of text for their browser tab to keep:
 * {@code 12/3/-77015/0,1,5*,/ann}. It needs no signature, as it claims no more than its holder may
 * send to the API.
 *
 * @param fingerprint of the assembly's parts
 * @param ticks in the order of scanning
 */
public record Bookmark(long plan, int number, int fingerprint, List<Tick> ticks, String operator) {

  private static final Pattern FORM =
      Pattern.compile("(\\d{1,18})/(\\d{1,9})/(-?\\d{1,10})/([\\d*,]*)/(.{1,64})");
  private static final Pattern TICK = Pattern.compile("(\\d{1,9})(\\*?),");

  /**
   * One scan.
   *
   * @param piece its index in the kit
   * @param vouched whether the operator said which lot it came from
   */
  public record Tick(int piece, boolean vouched) {}

  public static Optional<Bookmark> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    Bookmark bookmark =
        new Bookmark(
            Long.parseLong(form.group(1)),
            Integer.parseInt(form.group(2)),
            (int) Long.parseLong(form.group(3)),
            TICK.matcher(form.group(4))
                .results()
                .map(tick -> new Tick(Integer.parseInt(tick.group(1)), !tick.group(2).isEmpty()))
                .toList(),
            form.group(5));
    return Optional.of(bookmark).filter(read -> read.text().equals(text));
  }

  public String text() {
    String scans =
        ticks.stream()
            .map(tick -> tick.piece() + (tick.vouched() ? "*," : ","))
            .collect(Collectors.joining());
    return plan + "/" + number + "/" + fingerprint + "/" + scans + "/" + operator;
  }
}
