package org.matchfit.lotfile.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchfit.matching.model.UnitOfMeasure;

class MeaningTest {

  @ParameterizedTest
  @CsvSource({
    "Lfd. Nr.,INDEX",
    "Prüfer,CONTEXT",
    "N° de série,SERIAL",
    "实测值,VALUE",
    "標準偏差,SUMMARY",
    "Piston serial no.,SERIAL",
    "CMM S/N,CONTEXT",
    "Inspection date,CONTEXT",
    "O.D.,MEASURE",
    "Top bore,MEASURE",
    "Batchnumber,CONTEXT",
    "Batch no.,CONTEXT",
    "Piston no.,PART",
    "批次 Batch,CONTEXT",
    "-Tol,MINUS_ALLOWANCE",
    "Piston,UNKNOWN"
  })
  void aHeadingHasItsMeaningHoweverItIsSpelled(String heading, Meaning meaning) {
    assertThat(Meaning.of(heading)).isEqualTo(meaning);
  }

  /** A word with a capital or an accent, or under a misspelt key, would never be found. */
  @Test
  void everyListedHeadingIsFound() throws IOException {
    Properties words = new Properties();
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/lotfile"))) {
      for (Path file : files.toList()) {
        words.clear();
        words.load(new StringReader(Files.readString(file)));
        assertThat(words.stringPropertyNames())
            .isNotEmpty()
            .allSatisfy(key -> checkWords(key, words.getProperty(key).split("\\s+")));
      }
    }
  }

  private static void checkWords(String key, String[] words) {
    if (Character.isUpperCase(key.charAt(0))) {
      assertThat(words).allMatch(word -> Meaning.of(word) == Meaning.valueOf(key));
    } else if (key.startsWith("quantity.")) {
      String kind = key.substring("quantity.".length());
      assertThat(kind.equals("rate") || UnitOfMeasure.known(kind).orElseThrow().kind().equals(kind))
          .isTrue();
      assertThat(words).allMatch(word -> Meaning.hasWordOf(key, word));
    } else if (key.startsWith("range.")) {
      assertThat(words)
          .allSatisfy(
              word ->
                  assertThat(RangeEnd.in(key.endsWith("first") ? word + " wall" : "wall " + word))
                      .isEqualTo(new RangeEnd("wall", key.contains("least"))));
    } else if (key.startsWith("grade.")) {
      Map<String, Predicate<String>> finds =
          Map.of(
              "grade.name", GradeWords::headsNames,
              "grade.quantity", GradeWords::headsQuantities,
              "grade.usual", GradeWords::isUsualName,
              "grade.pieces", word -> GradeWords.withoutPieces("7 " + word).equals("7"));
      assertThat(words).allMatch(finds.getOrDefault(key, word -> false));
    } else {
      assertThat(key)
          .isIn(
              "serial.within",
              "context.ending",
              "measure.whole",
              "measure.within",
              "number.ending",
              "number.last",
              "instrument");
      assertThat(HeadingWords.of(key)).contains(words);
    }
  }
}
