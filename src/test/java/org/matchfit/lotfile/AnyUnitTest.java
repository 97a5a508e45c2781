package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.lotfile.Lots.file;
import static org.matchfit.lotfile.Lots.limits;
import static org.matchfit.lotfile.Lots.lines;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;
import static org.matchfit.lotfile.Lots.refusal;
import static org.matchfit.lotfile.Lots.said;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnyUnitTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity (mAh)      | capacity[mAh]
          capacity/mAh        | capacity[mAh]
          capacity in Ah      | capacity[Ah]
          capacity_mAh        | capacity_mAh[mAh]
          resistance (mΩ)     | resistance[mΩ]
          IR mOhm             | IR[mOhm]
          OCV (V)             | OCV[V]
          Strom (A)           | Strom[A]
          电压（V）             | 电压[V]
          重量g                | 重量[g]
          weight, grams       | weight[grams]
          flow (ml/min)       | flow[ml/min]
          flow (g/s)          | flow[g/s]
          volume (cc)         | volume[cc]
          bore (A)            | bore (A)
          bore (V)            | bore (V)
          journal (l)         | journal (l)
          weight (L)          | weight (L)
          gap (hl)            | gap (hl)
          width (L/R)         | width (L/R)
          pin (m2)            | pin (m2)
          RESISTANCE (MΩ)     | RESISTANCE (MΩ)
          insulation (MΩ)     | insulation[MΩ]
          bore A              | bore A
          sway bar            | sway bar
          Flow Meter          | Flow Meter
          """)
  void aHeadingGivesItsUnitButNotItsPlace(String heading, String read) {
    assertThat(outline(read(lines("serial;" + heading + "\\A1;3.5")))).isEqualTo(read + ": A1 3.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          serial,bore (A),bore (B)\\A1,1.5,2.5                     | bore (A),bore (B)
          serial,current (A),current (B)\\A1,1.5,2.5               | current (A),current (B)
          serial,current,\\,A,B\\A1,1.5,2.5                        | current A,current B
          serial,output (mAh),output (Ah)\\A1,1.5,2.5              | output (mAh)[mAh],output (Ah)[Ah]
          serial,capacity,voltage\\,mAh,V\\A1,1.5,2.5              | capacity[mAh],voltage[V]
          serial,capacity,voltage\\-,(mAh),(V)\\A1,1.5,2.5         | capacity[mAh],voltage[V]
          serial,capacity,x\\Unit,mAh,V\\A1,1.5,2.5                | capacity[mAh],x[V]
          serial,capacity,x\\A1,1.5 mAh,2.5V                       | capacity[mAh],x[V]
          serial,x,unit,y,unit\\A1,1.5,V,2.5,mA                    | x[V],y[mA]
          Unit: V\\serial,x,y\\A1,1.5,2.5                          | x[V],y[V]
          serial,r (mΩ),voltage (V)\\A1,1.5 mOhm,2.5 V             | r[mΩ],voltage[V]
          serial,Feature,Actual\\A1,c (mAh),1.5\\A1,voltage (V),2.5 | c[mAh],voltage[V]
          """)
  void unitsComeFromWhereLengthsDo(String text, String columns) {
    assertThat(outline(read(lines(text)))).isEqualTo(columns + ": A1 1.5 2.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          serial,weight\\A1,310.5 g\\A2,0.31 kg            | is in kg, but its column is in g
          serial,r (mΩ)\\A1,31.5\\A2,0.03 Ω                | is in Ω, but its column is in mΩ
          serial,r (mΩ)\\A1,31.5\\A2,31.5 MΩ               | is in MΩ, but its column is in mΩ
          serial,voltage (mV)\\A1,3700\\A2,4 V             | is in V, but its column is in mV
          serial,capacity\\A1,3340\\A2,3.3 Ah              | other values have no unit
          serial,bore\\A1,79.512\\A2,79.51l                | 79.51l
          serial,c (mAh),x\\Unit,Ah,mm\\A1,3.3,1.5         | both mAh and Ah
          """)
  void twoUnitsInOneColumnAreRefused(String text, String message) {
    assertThat(refusal(file("lot", lines(text)))).hasMessageContaining(message);
  }

  @Test
  void thousandsInEveryValueShowBesideAnotherColumnsDecimals() {
    String cells = lines("serial;capacity (mAh);r (mΩ)\\A1;3,340;32.25\\A2;3,380;37.5");

    assertThat(said(read(cells))).contains("“3,340” was read as a decimal mark");
    assertThat(outline(read(cells, "decimal=point"))).endsWith("A1 3340 32.25; A2 3380 37.5");
    assertThat(read(cells.replace("3,380", "3,38")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "bin (mAh), 3300-3350, 3350-3400",
    "bin (mAh), low, high",
    "type, 100uF, 1mF",
    "engine, 2.0L, V6\\A3;1.7;V8"
  })
  void textThatOnlyLooksLikeAQuantityIsALabel(String heading, String first, String second) {
    Reading reading =
        read(lines("serial;bore;%s\\A1;1.5;%s\\A2;1.6;%s".formatted(heading, first, second)));

    assertThat(outline(reading)).startsWith("bore: A1 1.5; A2 1.6");
    assertThat(reading.labels()).containsExactly(heading);
  }

  @Test
  void limitsMayHaveAnotherSpellingOfTheUnit() {
    assertThat(limits(read(lines("serial,r (mΩ)\\USL,35 mOhm\\A1,31.5")), 0)).isEqualTo("-..35");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lower.capacity=3000            | capacity[mAh],x: A1 3340 1.5       | 3000..-
          lower.capacity (mAh)=3000      | capacity (mAh)[mAh],x: A1 3340 1.5 | 3000..-
          unit.capacity (mAh)=mm         | capacity (mAh)[mm],x: A1 3340 1.5  | -..-
          characteristics=capacity (mAh) | capacity (mAh)[mAh]: A1 3340       | -..-
          """)
  void aChoiceMayNameAColumnWithItsUnit(String choice, String outline, String limits) {
    Reading reading = read(lines("serial,capacity (mAh),x\\A1,3340,1.5"), choice);

    assertThat(outline(reading)).isEqualTo(outline);
    assertThat(limits(reading, 0)).isEqualTo(limits);
  }
}
