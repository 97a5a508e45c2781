package org.matchfit.lotfile.internal.notation;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchfit.lotfile.internal.capacity.FileLimits;

/** What a heading or a row's label means. {@link HeadingWords} has the words for each. */
public enum Meaning {
  SERIAL,
  /** A serial in some files and the same drawing number in every row of others. */
  PART,
  INDEX,
  /** The circumstances of a measurement. */
  CONTEXT,
  REMARK,
  /** A verdict in some files and the reading in others. */
  RESULT,
  FEATURE,
  VALUE,
  AXIS,
  UNIT,
  NOMINAL,
  LOWER,
  UPPER,
  LOWER_ALLOWANCE,
  MINUS_ALLOWANCE,
  UPPER_ALLOWANCE,
  TOLERANCE,
  SUMMARY,
  /** The name of a length or another quantity that parts are measured for. */
  MEASURE,
  UNKNOWN;

  private static final Map<String, Meaning> BY_WORD = byWord();
  private static final Pattern BRACKETED = Pattern.compile("[(\\[【][^)\\]】]*[)\\]】]");
  private static final Pattern WORD =
      Pattern.compile("\\p{IsHan}+|[\\p{L}\\p{N}&&[^\\p{IsHan}]]+|#");
  private static final Pattern WORD_START = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern SIGNED_TOL = Pattern.compile("([-+]) ?tol\\w*|tol\\w* ?([-+])");
  private static final Pattern ANY_SERIAL =
      Pattern.compile(".*" + HeadingWords.anyOf("serial.within") + ".*");
  private static final Pattern ANY_CONTEXT =
      Pattern.compile(".*" + HeadingWords.anyOf("context.ending"));
  private static final Pattern NUMBER_SUFFIX =
      Pattern.compile("(.+?)" + HeadingWords.anyOf("number.ending"));
  private static final Set<String> NUMBER_WORDS = HeadingWords.of("number.last");
  private static final Set<String> INSTRUMENTS = HeadingWords.of("instrument");
  private static final Pattern ACCENT = Pattern.compile("\\p{InCombiningDiacriticalMarks}");
  private static final Pattern ANY_MEASURE =
      Pattern.compile(
          HeadingWords.anyOf("measure.whole")
              + "|.*"
              + HeadingWords.anyOf("measure.within")
              + ".*");

  /** The meaning of a heading, whatever its case, punctuation and accents. */
  public static Meaning of(String text) {
    if (text.length() > FileLimits.NAME_LENGTH) {
      return UNKNOWN;
    }
    List<String> words = wordsOf(text);
    String whole = String.join("", words);
    Meaning exact = BY_WORD.get(whole);
    if (exact != null) {
      return exact;
    }
    Meaning first = BY_WORD.getOrDefault(words.get(0), UNKNOWN);
    String lastWord = words.get(words.size() - 1);
    Meaning last = BY_WORD.getOrDefault(lastWord, UNKNOWN);
    if (ANY_SERIAL.matcher(whole).matches()
        || (first == SERIAL && !CellTexts.hasDigit(whole))
        || last == SERIAL) {
      return first == CONTEXT || INSTRUMENTS.contains(words.get(0)) ? CONTEXT : SERIAL;
    }
    if (words.size() > 1
        && first != UNKNOWN
        && isHan(words.get(0)) != isHan(lastWord)
        && Character.isLetter(lastWord.charAt(0))) {
      return first; // A heading in two languages.
    }
    Matcher numbered = NUMBER_SUFFIX.matcher(whole);
    if (numbered.matches() || NUMBER_WORDS.contains(lastWord)) {
      Meaning of = numbered.matches() ? BY_WORD.getOrDefault(numbered.group(1), first) : first;
      return of == CONTEXT || of == FEATURE ? CONTEXT : of == INDEX ? INDEX : PART;
    }
    if (ANY_MEASURE.matcher(whole).matches()) {
      return MEASURE;
    }
    return ANY_CONTEXT.matcher(whole).matches() ? CONTEXT : UNKNOWN;
  }

  /** The meaning of a row's label, which may say more than one word: Average of all parts. */
  public static Meaning ofLabel(String text) {
    Meaning meaning = of(text);
    if (meaning != UNKNOWN && meaning != MEASURE && meaning != PART) {
      return meaning;
    }
    boolean summary =
        wordsOf(text).stream()
            .anyMatch(
                word ->
                    BY_WORD.get(word) == SUMMARY
                        && (word.length() > 3
                            || isHan(word)
                            || (word.length() == 3 && !CellTexts.hasDigit(text))));
    return summary ? SUMMARY : meaning;
  }

  /** Whether a name has one of the words under this key. A long one may be part of a word. */
  static boolean hasWordOf(String key, String name) {
    List<String> words = wordsOf(name.replaceAll("\\d+", " "));
    String whole = String.join("", words);
    return HeadingWords.of(key).stream()
        .anyMatch(
            word ->
                (word.length() > 4 || isHan(word)) ? whole.contains(word) : words.contains(word));
  }

  public boolean identifies() {
    return this == SERIAL || this == PART || this == INDEX;
  }

  public boolean isLimit() {
    return compareTo(NOMINAL) >= 0 && compareTo(TOLERANCE) <= 0;
  }

  /** What the cells under a heading of units or limits state. */
  public StatementKind statement() {
    return StatementKind.valueOf(name());
  }

  /** Whether a column with this heading is no characteristic, even if it holds numbers. */
  public boolean describes() {
    return identifies() || isLimit() || this == CONTEXT || this == REMARK || this == UNIT;
  }

  private static boolean isHan(String word) {
    return Character.isIdeographic(word.codePointAt(0));
  }

  static List<String> wordsOf(String text) {
    String bare = ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    String plain = Normalizer.normalize(bare, Normalizer.Form.NFC);
    plain = WORD_START.matcher(BRACKETED.matcher(plain).replaceAll(" ")).replaceAll(" ");
    plain =
        plain
            .toLowerCase(Locale.ROOT)
            .strip()
            .replace("n°", "no ")
            .replaceFirst(" s/n$", " sn")
            .replace("ß", "ss");
    if (SIGNED_TOL.matcher(plain).matches()) {
      return List.of(plain.contains("+") ? "plustol" : "minustol");
    }
    return WORD.matcher(plain).results().map(word -> word.group()).toList();
  }

  private static Map<String, Meaning> byWord() {
    Map<String, Meaning> byWord = new HashMap<>(Map.of("", UNKNOWN));
    for (Meaning meaning : values()) {
      for (String word : HeadingWords.of(meaning.name())) {
        if (byWord.put(word, meaning) != null) {
          throw new IllegalStateException("The heading word " + word + " has two meanings");
        }
      }
    }
    return byWord;
  }
}
