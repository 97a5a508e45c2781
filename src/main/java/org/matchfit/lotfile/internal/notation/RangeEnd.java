package org.matchfit.lotfile.internal.notation;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;

/** A heading for one end of a grade's range: {@code wall min}, {@code Max. wall}, {@code 壁厚下限}. */
public record RangeEnd(String size, boolean isLeast) {

  public static final String LEAST = " min";
  public static final String MOST = " max";

  /** The size of columns that are headed just min and max. */
  private static final String UNNAMED = "size";

  private static final Set<String> LEAST_WORDS = HeadingWords.of("range.least");
  private static final Set<String> MOST_WORDS = HeadingWords.of("range.most");
  private static final Pattern LEAST_LAST = last("range.least");
  private static final Pattern MOST_LAST = last("range.most");
  private static final Pattern LEAST_FIRST = first("range.least.first");
  private static final Pattern MOST_FIRST = first("range.most.first");

  /** The end that a heading stands for, if any. In wall_min_mm the unit is part of the name. */
  public static @Nullable RangeEnd in(Heading heading) {
    boolean endsInUnit = heading.unit() != null && heading.name().equals(heading.text());
    RangeEnd end = in(heading.name());
    return end == null && endsInUnit ? in(heading.name().replaceFirst("_[^_]+$", "")) : end;
  }

  /** The end that a name without its unit stands for, if any. */
  public static @Nullable RangeEnd in(String name) {
    if (name.length() > FileLimits.NAME_LENGTH) {
      return null;
    }
    String word = String.join("", Meaning.wordsOf(name));
    if (LEAST_WORDS.contains(word) || MOST_WORDS.contains(word)) {
      return new RangeEnd(UNNAMED, LEAST_WORDS.contains(word));
    }
    for (Pattern pattern : new Pattern[] {LEAST_LAST, MOST_LAST, LEAST_FIRST, MOST_FIRST}) {
      Matcher end = pattern.matcher(name);
      if (end.matches()) {
        return new RangeEnd(
            end.group(1), pattern.equals(LEAST_LAST) || pattern.equals(LEAST_FIRST));
      }
    }
    return null;
  }

  /** The characteristic's name, which is alike in every language. */
  public String name() {
    return size + (isLeast ? LEAST : MOST);
  }

  public RangeEnd other() {
    return new RangeEnd(size, !isLeast);
  }

  private static Pattern last(String key) {
    String gap = "(?:[ _,.:/(\\[（-]+|(?=\\p{IsHan})|(?<=\\p{IsHan})|(?-i:(?<=\\p{Ll})(?=\\p{Lu})))";
    return Pattern.compile("(?iu)(.+?)" + gap + HeadingWords.anyOf(key) + "\\.?[)\\]）]?");
  }

  private static Pattern first(String key) {
    String gap = "(?:[ _.-]+|(?<=\\p{IsHan})|(?-i:(?<=\\p{Ll})(?=\\p{Lu})))";
    return Pattern.compile("(?iu)" + HeadingWords.anyOf(key) + gap + "(.+)");
  }
}
