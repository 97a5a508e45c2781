package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic reports, laid out as measuring machines write theirs. */
class LongTablesTest {

  static Stream<Arguments> reports() {
    return Stream.of(
        arguments(
            "planid\tpartnb\tid\ttype\tactual\tnominal\tfeatureid\nCYL\t815\tbore\tDiameter\t79.512\t79.5\tCyl1\nCYL\t815\tform\tRoundness\t0.003\t0\tCyl1\nEND\n",
            "bore,form: 815 79.512 0.003"),
        arguments(
            "Serial number,A1\n\nName,Measured value,Nominal value,Deviation\nbore,79.512,79.5,0.012\nheight,120.05,120,0.05\n",
            "bore,height: A1 79.512 120.05"),
        arguments(
            "Part,Nominal,Actual\nP1,79.5,79.512\nP2,79.75,79.748\n",
            "Actual: P1 79.512; P2 79.748"),
        arguments(
            "Part,Name,Value\nA1,bore,1.1\nA1,height,2.1\nA2,bore,1.2\nA2,height,2.2\n",
            "bore,height: A1 1.1 2.1; A2 1.2 2.2"),
        arguments(
            "Part,Feature,Value\nA1,bore,1.1\nA2,height,2.2\nA3,bore,1.3\nA4,height,2.4\n",
            "bore,height: A1 1.1 -; A2 - 2.2; A3 1.3 -; A4 - 2.4"),
        arguments(
            "Feature,Characteristic,Actual\nC1,Diameter,79.512\nC1,Roundness,0.003\nC2,Diameter,22.002\n",
            "C1 Diameter,C1 Roundness,C2 Diameter: 1 79.512 0.003 22.002"),
        arguments(
            "Feature,Value\nbore,1.1\nbore,1.2\nheight,2.1\nheight,2.2\n",
            "bore,height: 1 1.1 2.1; 2 1.2 2.2"),
        arguments(
            "Feature,Value\nbore,1.1\nheight,2.1\nheight,2.2\nbore,1.2\n",
            "bore,height: 1 1.1 2.1; 2 1.2 2.2"),
        arguments(
            "Serial: A1\nFeature,Actual\nTotal length,120.05\nbore,79.512\nR,5.01\nAverage,68.2\n",
            "Total length,bore,R: A1 120.05 79.512 5.01"),
        arguments(
            "Feature,Nominal,Actual\nDiameter,79.5,79.512\nDiameter,22,22.002\n",
            "Diameter 79.5,Diameter 22: 1 79.512 22.002"),
        arguments(
            "Serial,Feature,Nominal,Actual\nA1,bore,79.5,79.512\nA2,bore,79.75,79.748\n",
            "bore: A1 79.512; A2 79.748"),
        arguments(
            "Serial,Feature,Actual\nA1,bore,1.1\n,Total length,2.1\nA2,bore,1.2\n,Total length,2.2\n",
            "bore,Total length: A1 1.1 2.1; A2 1.2 2.2"),
        arguments(
            "CMM Serial No: 5012\nPart Serial No: A1\nFeature,Actual\nbore,1.1\n", "bore: A1 1.1"),
        arguments("Serial No:,,Operator:,Li\nFeature,Actual\nbore,1.1\n", "bore: 1 1.1"),
        arguments(
            "Part: CYL-84,Serial: A1\nFeature,Actual\nbore,1.1\nPart: CYL-84,Serial: A2\nFeature,Actual\nbore,1.2\n",
            "bore: A1 1.1; A2 1.2"),
        arguments(
            """
            SER NUMBER : A1

            DIM LOC1= LOCATION OF CIRCLE CIR1  UNITS=MM
            AX    NOMINAL       +TOL       -TOL       MEAS        DEV     OUTTOL
            X      10.000      0.050      0.050     10.002      0.002      0.000 ----#----
            D      79.500      0.020      0.020     79.512      0.012      0.000 ------#--

            DIM LOC2= LOCATION OF CIRCLE CIR2  UNITS=MM
            AX    NOMINAL       +TOL       -TOL       MEAS        DEV     OUTTOL
            D      22.000      0.020      0.020     22.002      0.002      0.000 ----#----
            """,
            "LOC1 X[mm],LOC1 D[mm],LOC2 D[mm]: A1 10.002 79.512 22.002"));
  }

  @ParameterizedTest
  @MethodSource("reports")
  void givesEachValueToItsPartAndCharacteristic(String text, String expected) {
    assertThat(outline(read(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Feature,Value\nheight,2.0\nbore,1.1\nheight,2.1\nbore,1.2\nheight,2.2\n",
        "Feature,Value\nbore,1.1\nbore,1.2\nheight,2.2\npin,3.2\nheight,2.3\npin,3.3\n"
      })
  void doesNotMatchByOrderWhereARowIsMissing(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("With characteristics");
    assertThat(outline(read(text, "characteristics=bore"))).isEqualTo("bore: 1 1.1; 2 1.2");
  }

  @Test
  void asksWhichOfTwoColumnsHoldsTheValues() {
    String text = "Feature,Value,Measured\nbore,79.5,79.512\nheight,120,120.05\n";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("valueColumn");
    assertThat(outline(read(text, "valueColumn=Measured")))
        .isEqualTo("bore,height: 1 79.512 120.05");
  }

  @Test
  void refusesTwoSerialsOverOnePart() {
    assertThatThrownBy(() -> read("Engine serial: E7\nPart serial: A1\nFeature,Actual\nbore,1.1\n"))
        .hasMessageContainingAll("Row 2", "“A1”", "“E7”");
  }
}
