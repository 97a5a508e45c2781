package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.lotfile.Lots.lines;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.question;
import static org.matchfit.lotfile.Lots.read;
import static org.matchfit.lotfile.Lots.said;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Readings whose sign or decimals stand in another column. */
class SplitValuesTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial,Sign,dev\\A1,+,0.012\\A2,-,0.002\\A3,-,n/a",
        "serial,,dev\\A1,+,0.012\\A2,−,0.002\\A3,,",
        "serial;Vorzeichen;dev\\A1;;0,012\\A2;-;0,002\\A3;;",
        "serial,dev,+/-\\A1,0.012,+\\A2,0.002,-\\A3,,",
        "serial,Sign,dev\\A1,+,+0.012\\A2,-,-0.002\\A3,,",
        "serial,Feature,Sign,Value\\A1,dev,+,0.012\\A2,dev,-,0.002\\A3,dev,,"
      })
  void aColumnOfSignsGoesWithItsReadings(String text) {
    assertThat(outline(read(lines(text)))).isEqualTo("dev: A1 0.012; A2 -0.002; A3 -");
  }

  @Test
  void signsAreNoSerialsAndEachServesItsOwnColumn() {
    assertThat(outline(read(lines("Sign,bore,Sign,skirt\\+,0.012,-,0.003\\-,0.002,+,0.004"))))
        .isEqualTo("bore,skirt: 1 0.012 -0.003; 2 -0.002 0.004");
  }

  @Test
  void aMinusFarDownCounts() {
    String text = "Sign,dev\n" + ",0.012\n".repeat(300) + "-,0.002\n";
    assertThat(outline(read(text))).endsWith("300 0.012; 301 -0.002");
  }

  @Test
  void dashesThatMayBeBlanksAreAskedAbout() {
    String text = lines("serial,,dev\\A1,,0.012\\A2,-,0.002");
    assertThat(question(text, "signs")).contains("column B", "C: dev");
    assertThat(outline(read(text, "signs=apply"))).isEqualTo("dev: A1 0.012; A2 -0.002");
    assertThat(outline(read(text, "signs=ignore"))).isEqualTo("dev: A1 0.012; A2 0.002");
  }

  @Test
  void signsUnderAnUnknownHeadingAreWarnedOf() {
    String text = lines("serial,Dir,dev\\A1,+,0.012\\A2,-,0.002");
    assertThat(said(read(text))).contains("B: Dir", "set signs to apply");
    assertThat(outline(read(text, "signs=apply"))).isEqualTo("dev: A1 0.012; A2 -0.002");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A3,+,-0.001", "A3,neg,0.001"})
  void aWrongSignIsRefused(String row) {
    String text = lines("serial,Sign,dev\\A1,+,0.012\\A2,-,0.002\\" + row);
    assertThat(Lots.refusal(Lots.file("lot", text))).hasMessageContaining("Row 4, column B");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial,class,bore\\A1,+,79.512\\A2,-,79.498",
        "serial,remark,bore\\A1,-,79.512\\A2,-,79.498",
        "serial,Visual,bore\\A1,-,79.512\\A2,,79.498",
        "serial,bore,Sign\\A1,79.512,-\\A2,79.498,-",
        "serial,bore,Sign\\A1,79.512,JK\\A2,79.498,JK"
      })
  void otherPlusesAndDashesAreNoSigns(String text) {
    Reading reading = read(lines(text));
    assertThat(outline(reading)).isEqualTo("bore: A1 79.512; A2 79.498");
    assertThat(said(reading)).doesNotContain("signs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial,bore,operator\\A1,79,512\\A2,79,498",
        "serial,bore,date,remark\\A1,79,512,,\\A2,79,498,,"
      })
  void decimalsInTheNextColumnAreAskedAbout(String text) {
    assertThat(question(lines(text), "decimal")).contains("Row 3, column B", "79,498");
    assertThat(outline(read(lines(text), "decimal=comma"))).isEqualTo("bore: A1 79.512; A2 79.498");
    assertThat(outline(read(lines(text), "decimal=point"))).endsWith("A2 79");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "serial,mass,operator\\A1,451,2\\A2,455,7\\A3,449,0|mass: A1 451.2; A2 455.7; A3 449",
        "serial,mass,height\\A1,451,2\\A2,451,7|mass: A1 451.2; A2 451.7"
      })
  void aWeakSuspicionIsWarnedOf(String text, String joined) {
    assertThat(said(read(lines(text)))).contains("Columns B: mass and C", "decimal comma");
    assertThat(outline(read(lines(text), "decimal=comma", "characteristics=mass")))
        .isEqualTo(joined);
    assertThat(said(read(lines(text), "decimal=point"))).doesNotContain("decimal comma");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial,mass,operator\\A1,451,12\\A2,452,12\\A3,451,12",
        "serial,mass,batch\\A1,451,20260304\\A2,452,20260311\\A3,451,20260304",
        "serial,mass,cavity\\A1,451,1\\A2,455,2\\A3,449,3\\A4,450,1",
        "serial,mass,operator\\A1,451,12\\A2,455.5,17",
        "serial,mass,machine,bore\\A1,451,12,79.512\\A2,451,17,79.498"
      })
  void wholeReadingsBesideNumberedCircumstancesAreOrdinary(String text) {
    Reading reading = read(lines(text));
    assertThat(Lots.column(reading, "mass")).startsWith("451");
    assertThat(said(reading)).doesNotContain("decimal comma");
  }

  @Test
  void oneCommaAmongDecimalPointsIsAskedAbout() {
    assertThat(question(lines("serial,bore,operator\\A1,79.512,Li\\A2,79,498"), "decimal"))
        .contains("Row 3, column B", "79,498");
  }
}
