package org.matchfit.lotfile;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Refusal;

/** Finds the masters and setting pieces that were measured among the parts, by their serials. */
final class Masters {

  private static final Pattern SERIAL =
      Pattern.compile(
          "(?iu)(?<![\\p{L}\\d])"
              + "((min|max|set|setting|gau?ge)?master(ring|piece|part)?|mstr|r[eé]f([eé]rence)?|setting|setup|standard"
              + "|cal|calib\\p{L}*|golden|dummy|zero"
              + "|meister(teil)?|referenz\\p{L}*|einstell\\p{L}*|kalib\\p{L}*|normal|[eé]talon)"
              + "\\d*(?![\\p{L}\\d])"
              + "|标准[件块环规样]|標準[件器]|标件|校[准对]|基[准準]|对表|环规|量块|マスタ");

  private final @Nullable String chosen;
  private final boolean skips;
  private final Set<String> skipped = new LinkedHashSet<>();

  Masters(Choices choices) {
    chosen = choices.get(Parameter.MASTERS);
    skips = "skip".equals(chosen);
  }

  /** Whether the user chose to leave this piece out. */
  boolean leavesOut(String serial) {
    if (!skips || !SERIAL.matcher(serial).find()) {
      return false;
    }
    skipped.add(serial);
    Limits.check(skipped.size(), Limits.PARTS, "lotfile.tooManyParts");
    return true;
  }

  /** Asks about the masters among the lot's serials, or reports those left out. */
  void check(List<String> serials, Settings settings, Findings findings) {
    if (chosen != null) {
      settings.understood(Parameter.MASTERS, chosen);
      if (!skipped.isEmpty()) {
        findings.warnOfLot("lotfile.mastersSkipped", skipped.size(), Examples.of(skipped));
      }
      return;
    }
    Examples masters = new Examples();
    Set<String> words = new HashSet<>();
    String searched = "";
    boolean isMaster = false;
    for (String serial : serials) {
      // Searching every serial would take longer than reading the file.
      if (!differOnlyInDigits(serial, searched)) {
        searched = serial;
        Matcher word = SERIAL.matcher(serial);
        isMaster = word.find();
        words.add(isMaster ? word.group().replaceAll("\\d", "") : "");
      }
      if (isMaster) {
        masters.add(serial);
      }
    }
    // A word that every serial has is the lot's prefix.
    if (words.size() > 1) {
      settings.ask(Parameter.MASTERS);
      throw Refusal.badInput("lotfile.askMasters", masters.count(), masters);
    }
  }

  private static boolean differOnlyInDigits(String one, String other) {
    if (one.length() != other.length()) {
      return false;
    }
    for (int i = 0; i < one.length(); i++) {
      char a = one.charAt(i);
      char b = other.charAt(i);
      if (a != b && (a < '0' || a > '9' || b < '0' || b > '9')) {
        return false;
      }
    }
    return true;
  }
}
