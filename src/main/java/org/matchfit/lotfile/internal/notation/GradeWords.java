package org.matchfit.lotfile.internal.notation;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.matchfit.lotfile.internal.capacity.FileLimits;

/** The words of a table with a row for each grade. */
public final class GradeWords {

  private static final Set<String> NAME = HeadingWords.of("grade.name");
  private static final Set<String> QUANTITY = HeadingWords.of("grade.quantity");
  private static final Set<String> USUAL = HeadingWords.of("grade.usual");
  private static final Pattern PIECES =
      Pattern.compile("(?iu)(?<=\\d) ?" + HeadingWords.anyOf("grade.pieces") + "\\.?$");

  private GradeWords() {}

  /** Whether the heading is one for the grades' names: Grade, Shim grade, Gewichtsklasse. */
  public static boolean headsNames(String heading) {
    return wordsOf(heading).stream().anyMatch(word -> NAME.stream().anyMatch(word::endsWith));
  }

  /** Whether the heading is one for quantities, or two of them: Qty, Qty on hand, 数量 Quantity. */
  public static boolean headsQuantities(String heading) {
    List<String> words = wordsOf(heading);
    return QUANTITY.contains(String.join("", words))
        || (words.size() > 1
            && QUANTITY.contains(words.get(0))
            && QUANTITY.contains(String.join("", words.subList(1, words.size()))));
  }

  /** Whether a word that also labels summaries or limits is a common name of a grade: S, STD. */
  public static boolean isUsualName(String label) {
    return label.length() == 1 || USUAL.contains(String.join("", wordsOf(label)));
  }

  /** A quantity's cell without a word for pieces: 37, of {@code 37 pcs}. */
  public static String withoutPieces(String cell) {
    return PIECES.matcher(cell).replaceFirst("");
  }

  private static List<String> wordsOf(String text) {
    return text.length() > FileLimits.NAME_LENGTH ? List.of() : Meaning.wordsOf(text);
  }
}
