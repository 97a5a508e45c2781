package org.matchfit.lotfile;

import java.util.HashSet;
import java.util.LinkedHashSet;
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
  private final Examples masters = new Examples();
  private final Set<String> words = new HashSet<>();
  private String searched = "";
  private boolean searchedIsMaster;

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

  /** Takes the serial of each new part. */
  void see(String serial) {
    // Searching every serial would take longer than reading the file.
    if (!differOnlyInDigits(serial, searched)) {
      searched = serial;
      Matcher word = SERIAL.matcher(serial);
      searchedIsMaster = word.find();
      words.add(searchedIsMaster ? word.group().replaceAll("\\d", "") : "");
    }
    if (searchedIsMaster) {
      masters.add(serial);
    }
  }

  /** Asks about the masters among the lot's serials, or reports those left out. */
  void check(Settings settings, Findings findings) {
    if (chosen != null) {
      settings.understood(Parameter.MASTERS, chosen);
      if (!skipped.isEmpty()) {
        findings.warnOfLot("lotfile.mastersSkipped", skipped.size(), Examples.of(skipped));
      }
      return;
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
      // Digits first: whether two are equal is a branch that no processor can predict.
      if ((a < '0' || a > '9' || b < '0' || b > '9') && a != b) {
        return false;
      }
    }
    return true;
  }
}
