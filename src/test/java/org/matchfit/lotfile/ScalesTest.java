package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.lotfile.Lots.limits;
import static org.matchfit.lotfile.Lots.lines;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;
import static org.matchfit.lotfile.Lots.said;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Readings that are counted in steps, or from a nominal. */
class ScalesTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "runout (0.001 mm)|0.003", "runout [0,001mm]|0.003", "runout (1/1000 mm)|0.003",
        "runout in 1/100 mm|0.03", "runout x0.01mm|0.03", "runout (×0.002 mm)|0.006",
        "runout/0.01mm|0.03", "runout (mm/1000)|0.003", "runout (10⁻³ mm)|0.003",
        "runout (mm x 0.01)|0.03", "runout 0.001 mm|0.003", "runout 单位:0.001mm|0.003"
      })
  void countedStepsAreConverted(String heading, String value) {
    Reading reading = read(lines("Unit: inch\\serial;" + heading + "\\A1;3"));
    assertThat(outline(reading)).isEqualTo("runout[mm]: A1 " + value);
    assertThat(said(reading)).contains("“runout” count steps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Unit: 0.001 mm\\serial,runout\\A1,3\\A2,12",
        "serial,runout\\Unit,0.001 mm\\A1,3\\A2,12",
        "serial,runout\\,(0.001 mm)\\A1,3\\A2,12",
        "serial,runout,unit\\A1,3,1/1000 mm\\A2,12,1/1000 mm",
        "serial,runout (0.001 mm),unit\\A1,3,mm\\A2,12,mm",
        "serial,Feature,Value (0.001 mm)\\A1,runout,3\\A2,runout,12",
        "K0100 1\\K2002/1 runout\\K2142/1 1/1000 mm\\3\\K0014 A1\\12\\K0014 A2"
      })
  void stepsCountWhereverAUnitIsStated(String text) {
    assertThat(outline(read(lines(text)))).isEqualTo("runout[mm]: A1 0.003; A2 0.012");
  }

  @Test
  void aFactorTakesTheUnitFromElsewhere() {
    String text = lines("serial,runout (x0.001)\\A1,3");
    assertThat(outline(read("Unit: mm\n" + text))).endsWith("[mm]: A1 0.003");
    assertThat(said(read(text))).contains("factor x0.001");
    assertThat(outline(read(text, "unit.runout (x0.001)=x0.001 mm"))).endsWith("[mm]: A1 0.003");
  }

  @Test
  void limitsAreConvertedWithTheReadings() {
    Reading reading = read(lines("serial,dev (0.0001 in)\\LSL,-5\\USL,5\\A1,3"));
    assertThat(outline(reading)).isEqualTo("dev[inch]: A1 0.0003");
    assertThat(limits(reading, 0)).isEqualTo("-0.0005..0.0005");
  }

  @ParameterizedTest
  @CsvSource({
    "bore (0.001 mm),79.512",
    "bore (0.001 mm),79.512 mm",
    "bore ±0.01 mm,79.512",
    "bore max 0.1 mm,79.512",
    "bore X 100 mm,79.512"
  })
  void aResolutionOrToleranceConvertsNothing(String heading, String cell) {
    Reading reading = read(lines("serial," + heading + "\\A1," + cell));
    assertThat(outline(reading)).endsWith("[mm]: A1 79.512");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void fewDecimalsLeaveTheStepsOpen() {
    String text = lines("serial,runout (0.001 mm)\\A1,3.5");
    assertThat(Lots.refusal(Lots.file("lot", text))).hasMessageContaining("Set unit.runout");
    assertThat(outline(read(text, "unit.runout=0.001 mm"))).isEqualTo("runout[mm]: A1 0.0035");
    assertThat(outline(read(text, "unit.runout=mm"))).isEqualTo("runout[mm]: A1 3.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Serial,Feature,Nominal,+Tol,-Tol,Deviation\\A1,bore,79.5,0.02,0.01,0.012\\A2,bore,79.5,0.02,0.01,-0.002",
        "serial,bore dev\\Nominal,79.5\\LSL,79.49\\USL,79.52\\A1,0.012\\A2,-0.002"
      })
  void deviationsGetLimitsOfDeviations(String text) {
    Reading reading = read(lines(text));
    assertThat(outline(reading)).endsWith(": A1 0.012; A2 -0.002");
    assertThat(limits(reading, 0)).isEqualTo("-0.01..0.02");
    assertThat(said(reading)).contains("deviations from the nominal 79.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial,bore\\LSL,79.48\\USL,79.52\\A1,0.012",
        "serial,bore\\Tolerance,79.5±0.02\\A1,0.000",
        "serial,deviation\\Tolerance,79.5±0.02\\A1,12",
        "K0100 1\\K2002/1 bore\\K2110/1 79.48\\K2111/1 79.52\\0.012"
      })
  void limitsThatCannotBeMovedStayWithAWarning(String text) {
    Reading reading = read(lines(text));
    assertThat(limits(reading, 0)).isEqualTo("79.48..79.52");
    assertThat(said(reading)).contains("less than half its lower limit, 79.48");
  }
}
