package org.matchfit.matching.model;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the kind and size of a unit from how it is written. */
final class UnitSpellings {

  private record Scale(String kind, BigDecimal size) {
    Scale(String kind, String size) {
      this(kind, new BigDecimal(size));
    }

    Scale shifted(int places) {
      return new Scale(kind, size.scaleByPowerOfTen(places));
    }

    boolean isDecimal() {
      return size.stripTrailingZeros().unscaledValue().bitLength() == 1;
    }
  }

  /** A whole spelling, in any case, that takes no prefix. */
  private record Word(Pattern spellings, Scale scale) {
    Word(String spellings, String kind, String size) {
      this(Pattern.compile(spellings), new Scale(kind, size));
    }
  }

  private static final String MM = UnitOfMeasure.LENGTH;

  private static final List<Word> WORDS =
      List.of(
          new Word("mils?|thou", MM, "0.0254"),
          new Word("[μu]in(ch)?", MM, "0.0000254"),
          new Word("丝", MM, "0.01"),
          new Word("grams?|gramm|grammes?|克", "g", "1"),
          new Word("kg|kilogram(s|m|mes?)?|千克|公斤", "g", "1000"),
          new Word("milligram(s|m|mes?)?|毫克", "g", "0.001"),
          new Word("oz|ounces?", "g", "28.349523125"),
          new Word("lbs?|pounds?", "g", "453.59237"),
          new Word("volts?|伏特?", "V", "1"),
          new Word("millivolts?|毫伏", "V", "0.001"),
          new Word("欧姆?", "Ω", "1"),
          new Word("milliohms?|毫欧姆?", "Ω", "0.001"),
          new Word("ah|安时", "Ah", "1"),
          new Word("毫安时", "Ah", "0.001"),
          new Word("cc", MM + "^3", "1000"));

  /** These and the prefixes go by case, since mΩ is a billionth of MΩ. */
  private static final Map<String, Scale> PREFIXABLE =
      Map.ofEntries(
          entry("m", new Scale(MM, "1000")),
          entry("L", new Scale(MM + "^3", "1e6")),
          entry("l", new Scale(MM + "^3", "1e6")),
          entry("ah", new Scale("Ah", "1")));

  private static final Pattern BASE =
      Pattern.compile("g|s|A|Ah|V|VA|W|Wh|Ω|F|H|Hz|N|Nm|Pa|bar|J|S|T|C|Wb|K|lm|lx|cd|mol");

  private static final Map<String, Integer> PREFIXES =
      Map.ofEntries(
          entry("", 0),
          entry("p", -12),
          entry("n", -9),
          entry("μ", -6),
          entry("u", -6),
          entry("m", -3),
          entry("c", -2),
          entry("d", -1),
          entry("da", 1),
          entry("h", 2),
          entry("k", 3),
          entry("K", 3),
          entry("M", 6),
          entry("G", 9));

  private static final Pattern POWER = Pattern.compile("(\\D+?)\\^?([23])");
  private static final Pattern PER = Pattern.compile("([^/]+?) ?/ ?([^/]+)");

  private UnitSpellings() {}

  /** One form of the signs that look alike, such as the two ohms and the two micros. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
  }

  static Optional<UnitOfMeasure> parse(String symbol) {
    String text = plain(symbol);
    return single(text)
        .or(() -> quotient(text))
        .map(scale -> new UnitOfMeasure(symbol, scale.kind(), plainSize(scale.size())));
  }

  private static BigDecimal plainSize(BigDecimal size) {
    return new BigDecimal(size.stripTrailingZeros().toPlainString());
  }

  /** As N/mm or ml/min. A divisor that would not divide exactly, such as the inch, stays a word. */
  private static Optional<Scale> quotient(String text) {
    Matcher parts = PER.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Scale per =
        single(parts.group(2))
            .filter(Scale::isDecimal)
            .orElseGet(() -> new Scale(parts.group(2), "1"));
    return single(parts.group(1))
        .map(top -> new Scale(top.kind() + "/" + per.kind(), top.size().divide(per.size())));
  }

  private static Optional<Scale> single(String text) {
    Matcher power = POWER.matcher(text);
    if (power.matches()) {
      int exponent = Integer.parseInt(power.group(2));
      return word(power.group(1))
          .or(() -> prefixed(power.group(1)))
          .filter(base -> base.kind().equals(MM) || base.kind().equals("s"))
          .map(base -> new Scale(base.kind() + "^" + exponent, base.size().pow(exponent)));
    }
    return word(text).or(() -> prefixed(text));
  }

  private static Optional<Scale> word(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return Unit.named(text)
        .map(length -> new Scale(MM, length.millimetres()))
        .or(
            () ->
                WORDS.stream()
                    .filter(word -> word.spellings().matcher(lower).matches())
                    .map(Word::scale)
                    .findFirst());
  }

  private static Optional<Scale> prefixed(String written) {
    // In capitals throughout, MOHM may be either milli or mega.
    String text =
        written
            .replaceFirst("(?<!^M)OHMS?$|[Oo]hms?$", "Ω")
            .replaceFirst("(?<=N)[·.* ](?=m$)|(?<=[AW])[·.* ](?=h$)", "");
    for (int split = 0; split < Math.min(3, text.length()); split++) {
      Integer places = PREFIXES.get(text.substring(0, split));
      String base = text.substring(split);
      Scale scale = BASE.matcher(base).matches() ? new Scale(base, "1") : PREFIXABLE.get(base);
      if (places != null && scale != null) {
        return Optional.of(scale.shifted(places));
      }
    }
    return Optional.empty();
  }
}
