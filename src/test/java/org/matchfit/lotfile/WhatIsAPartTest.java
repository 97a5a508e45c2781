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

/** Rows and values that are not each a part of this lot. */
class WhatIsAPartTest {

  private static final String AQDEF = "K0100 2\\K2002/1 bore\\K2002/2 height\\";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Channel,Value\\1,79.512\\2,120.05\\1,79.498\\2,120.07",
        "ID,Channel,Value\\1,1,79.512\\2,2,120.05\\3,1,79.498\\4,2,120.07",
        "serial,Channel,Value\\1,1,79.512\\1,2,120.05\\2,1,79.498\\2,2,120.07"
      })
  void channelsOfDifferentSizesAreCharacteristics(String text) {
    assertThat(outline(read(lines(text))))
        .isEqualTo("Channel 1,Channel 2: 1 79.512 120.05; 2 79.498 120.07");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ch No,Value\\1,79.512\\2,79.505\\1,79.498\\2,79.507|79.505; 2 79.498 79.507",
        "Gauge,Value\\G1,79.512\\G2,120.05\\G1,79.498\\G2,120.07|120.05; 2 79.498 120.07",
        "1;79.512\\2;120.05\\1;79.498\\2;120.07|120.05; 2 79.498 120.07"
      })
  void otherLogsAreAskedAbout(String text, String ending) {
    assertThat(question(lines(text), "layout")).contains("Column A");
    assertThat(outline(read(lines(text), "layout=long"))).endsWith(": 1 79.512 " + ending);
    assertThat(read(lines(text), "layout=wide", "serialColumn=none").parts()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Channel,Value\\1,79.512\\1,79.505\\1,79.498\\1,79.507",
        "serial,Channel,Value\\A1,1,79.512\\A2,2,79.505\\A3,1,79.498\\A4,2,79.507",
        "machine,bore\\1,79.512\\2,79.505\\1,79.498\\2,79.507",
        "79.512;GO\\79.505;GO\\-99.999;LO\\79.507;GO"
      })
  void oneChannelOrGaugesSideBySideGiveAPartForEachRow(String text) {
    assertThat(read(lines(text)).parts()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"REF-1", "MASTER 2", "Master", "A1-ref", "CYL_cal07", "Einstellring", "标准件1"})
  void aMasterIsAskedAbout(String master) {
    String text = lines("serial,bore\\" + master + ",79.5\\A1,79.512\\A2,79.498");
    assertThat(question(text, "masters")).contains(master);
    assertThat(Lots.serials(read(text, "masters=parts"))).containsExactly(master, "A1", "A2");
    Reading without = read(text + master + ",79.501\n", "masters=skip");
    assertThat(outline(without)).isEqualTo("bore: A1 79.512; A2 79.498");
    assertThat(said(without))
        .isEqualTo("Left out as masters or setting pieces (1): " + master + ".");
  }

  @Test
  void aSkippedMasterTakesNoOtherPartsValueWithIt() {
    String text =
        lines(AQDEF + "K0001/1 1.0\\K0014/1 REF\\K0001/1 1.1\\K0014/1 A1\\K0001/2 2.1\\K0014/2 A1");
    assertThat(outline(read(text, "masters=skip"))).isEqualTo("bore,height: A1 1.1 2.1");
  }

  @ParameterizedTest
  @CsvSource({"REF-1,REF-2", "A1,PREF-2", "7CAL2,7XYZ3"})
  void aLotsPrefixOrChanceLettersMakeNoMaster(String first, String second) {
    assertThat(Lots.serials(read(lines("serial,bore\\" + first + ",79.5\\" + second + ",79.6"))))
        .containsExactly(first, second);
  }

  /** From values written as characteristic@time, as in 1@10:00. */
  private static String keyed(String values) {
    return lines(
        AQDEF
            + values
                .replaceAll("(\\d)@(\\S+)", "$1\nK0004/$1_04.03.2026/$2")
                .replaceAll("(^| )(\\d)", "\nK0001/$2_1.5")
                .replace('_', ' '));
  }

  @Test
  void valuesWithAnotherPartsTimeAreAskedAbout() {
    String text = keyed("1@10:00 1@10:05 2@10:05 2@10:10");
    assertThat(question(text, "identity")).contains("“height”", "“bore”");
    assertThat(said(read(text, "identity=row"))).contains("from measurement 1 on");
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 1 1 2 2,2",
    "1 2 2 1 2 1 1 2 2 2 1 1,5",
    "1@10:00:00 2@10:00:05 1@10:01:00 2@10:02:05 1@10:03:00 2@10:03:05 1@10:04:00 2@10:04:05,2"
  })
  void unevenOrderOrTimesAreWarnedOf(String values, int first) {
    assertThat(said(read(keyed(values)))).contains("from measurement " + first + " on");
  }

  @Test
  void differentBatchesInOneMeasurementAreWarnedOf() {
    String text = lines(AQDEF + "K0001/1 1.1\\K0006/1 L1\\K0001/2 2.1\\K0006/2 L2");
    assertThat(said(read(text, "identity=row"))).contains("from measurement 1 on");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 1 2",
        "1 1 2 2 1 1 2 2 1 2",
        "1@10:00 2@10:01 1@10:01 2@10:02",
        "1@10:00:00 2@10:00:50 1@10:01:00 2@10:01:50",
        "1@10:00 1@10:05 2@11:00 2@11:30"
      })
  void regularTurnsAreOrdinary(String values) {
    assertThat(said(read(keyed(values)))).doesNotContain("joined");
  }

  @Test
  void aLongTableMayGoSubgroupBySubgroup() {
    String text = "Feature,Value\\bore,1.1\\bore,1.2\\height,2.1\\height,2.2\\bore,1.3\\height,2.3";
    assertThat(outline(read(lines(text))))
        .isEqualTo("bore,height: 1 1.1 2.1; 2 1.2 2.2; 3 1.3 2.3");
  }

  @Test
  void aDescriptionMayComeAgainBlankOrSpelledOtherwise() {
    String text = lines("K0100 1\\K2002/1 bore\\K2142/1 µm\\1\\K2002/1\\K2142/1 um\\2");
    assertThat(outline(read(text))).isEqualTo("bore[µm]: 1 1; 2 2");
  }

  @Test
  void aFooterMayHaveAnotherUnit() {
    assertThat(
            outline(
                read(lines("Unit: mm\\serial,bore\\A1,79.512\\A2,79.498\\\\Unit,µm\\Range,14"))))
        .isEqualTo("bore[mm]: A1 79.512; A2 79.498");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "serial,d\\C1,79.51\\C2,79.49\\serial,d\\P1,79.46|same lot (1): 5 (P1)",
        "Cylinders\\serial,d\\1,79.51\\2,79.49\\\\Pistons\\serial,d\\3,79.46|same lot (1): 8 (3)",
        "Part no: 4711\\serial,d\\1,79.51\\Part no: 4712\\serial,d\\2,79.46|same lot (1): 6 (2)",
        "Cylinders\\No,d\\1,79.51\\2,79.49\\3,79.5\\\\T1,20.1|7 (T1)",
        "Cylinder No,bore,,Piston No,skirt\\C1,79.51,,P7,79.46\\C2,79.49,,P9,79.45|Column D: Piston No may hold",
        "Cylinder,bore,Piston,skirt\\C1,79.51,P7,79.46\\C2,79.49,P9,79.45|Column C: Piston may hold",
        "serial,d\\AA,79.51\\AB,79.49\\AC,79.5\\\\Overall,79.5|6 (Overall)",
        "serial,d,serial,d\\C1,79.51,P1,79.46|from columns A, C, were read as one lot",
        "serial,d\\A1,79.51\\A2,79.49\\A3,79.5\\Temperature,20.1|unlike the other serials (1): 5 (Temperature)"
      })
  void anotherLotOrAFooterIsPointedAt(String text, String warning) {
    assertThat(said(read(lines(text)))).contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cylinders 4 March\\serial,d\\A1,79.51\\Cylinders 5 March\\serial,d\\A2,79.46",
        "Cylinders\\serial,d\\A1,79.51\\Page 1 of 2\\serial,d\\A2,79.46",
        "Operator: Li\\serial,d\\A1,79.51\\Operator: Wu\\serial,d\\A2,79.46",
        "No,serial,d,Part\\1,A1,79.51,X1\\\\2,A2,79.46,X2"
      })
  void pagesAndShiftsAreOneLot(String text) {
    Reading reading = read(lines(text));
    assertThat(outline(reading)).isEqualTo("d: A1 79.51; A2 79.46");
    assertThat(said(reading)).doesNotContain("another lot");
  }
}
