package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.matchfit.lotfile.Lots.limits;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;
import static org.matchfit.lotfile.Lots.warnings;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.text.Refusal;

class TablesTest {

  private static final String BORES = "bore: A1 79.512; A2 79.498";
  private static final String TWO = "bore,height: A1 79.512 120.05; A2 79.498 120.07";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sep=;\nserial;bore\nA1;79,512\nA2;79,498\n",
        "serial,bore\rA1,79.512\rA2,79.498",
        "N°;N° de série;N° lot;bore\n1;A1;7;79,512\n2;A2;7;79,498\nMoyenne;;;79,505\nÉcart-type;;;0,01\n",
        "番号,ロット番号,シリアルNo.,bore\n1,7,A1,79.512\n2,7,A2,79.498\n標準偏差,,,0.01\n",
        "CMM S/N,Part,bore\n77,A1,79.512\n77,A2,79.498\n",
        "serial, bore\nA1, 79.512\nA2, 79.498\n",
        "\"serial\", \"bore\"\n\"A1\", \"79,512\"\n\"A2\", \"79,498\"\n",
        "serial,\tbore\nA1,\t79.512\nA2,\t79.498\n",
        "serial,bore,\nA1,79.512,\nA2,79.498,\n",
        "serial\tbore\t\nA1\t79.512\t7\nA2\t79.498\t\n",
        "serial,bore\nA1,79.512\nA2,79.498\n\nStatistic,bore\nMean,79.505\n",
        "serial,bore\nA1,79.512\nInspector,Li\nA2,79.498\n",
        ",,\n,serial,bore\n,A1,79.512\n,,\n,A2,79.498\n",
        "| serial | bore |\n|---|---|\n| A1 | 79.512 |\n| A2 | 79.498 |\n",
        "serial bore\nA1 79,512\nA2 79,498\n",
        "Bore report for line 2\n\nSerial No    bore\n---------  ------\nA1         79.512\nA2         79.498\n",
        "# gauge 7\n# serial,bore\nA1,79.512\n# paused\nA2,79.498\n",
        "bore,serial\n79.512,A1\n79.498,A2\n",
        ",serial,bore\n0,A1,79.512\n1,A2,79.498\n",
        "No.,Part No,S/N,Date,Operator,bore,Comment\n1,CYL-84,A1,04.03.2026,Max,79.512,\"ok, fine\"\n2,CYL-84,A2,04.03.2026,Max,79.498,\n",
        "Part No,Cylinder,bore\nCYL-84,A1,79.512\nCYL-84,A2,79.498\nAverage,,79.505\n",
        "Gauge serial,Serial,bore\n77,A1,79.512\n77,A2,79.498\n",
        "Zylinder;Maschinen-Nr.;bore\nA1;3;79,512\nA2;4;79,498\nMittelwert;;79,505\ns;;0,01\n",
        "序号,产品编号,bore,判定\n1,A1,７９．５１２,合格\n2,A2,79。498,合格\n平均值,,79.505,\n检验员：李,,,\n",
        "Part,Cylinder\nTemperature,20.1\nHumidity,45\nPressure,1013\n\nSerial,bore\nA1,79.512\nA2,79.498\n",
        "serial,bore\nA1,79.512\nA2,79.498\nMin,79.498\nMax,79.512\nStd. Dev.,0.01\nMean (n=2),79.505\nEnd of report\nInspector:,Li\n",
        "Report 1\nserial,bore\nA1,79.512\nMax,79.512\nReport 1\nserial,bore\nA2,79.498\n",
        "serial,bore\n\uFEFFA1\u00A0,'79.512\n\uFEFFserial,bore\n=\"A2\",79.498\n\u001A",
        "No,serial,bore\n1,A1,79.512\n2,A2,79.498\n3,,\n4,,\n",
        "serial,bore,serial,bore\nA1,79.512,A2,79.498\n",
        "No,serial,bore,serial,bore\n1,A1,79.512,A2,79.498\n",
        "serial,bore\nA1,79.512\nGauge,bore gauge\nA2,79.498\n",
        "serial,characteristic,value\nA1,bore,79.512\nA2,bore,79.498\n",
        "serial,A1,A2\nbore,79.512,79.498\n",
        "序列号，bore\nA1，79.512\nA2，79.498\n",
        "Operator,serial,bore\nMax,A1,79.512\nMax,A2,79.498\n",
        "serial,bore\nA1,79.512\nA2,79.498\n3 sigma,0.03\nCpk=1.3,\n",
        "serial,bore,note\nA1,79.512,\"two\nlines\"\nA2,79.498,3\" gauge\n",
      })
  void readsOneCharacteristicHoweverItIsLaidOut(String text) {
    assertThat(outline(read(text))).isEqualTo(BORES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial,feature,nominal,actual,deviation\nA1,bore,79.5,79.512,0.012\nA1,height,120,120.05,0.05\nA2,bore,79.5,79.498,-0.002\nA2,height,120,120.07,0.07\n",
        "Teil;Merkmal;Istwert\nA1;bore;79,512\nA2;bore;79,498\nA1;height;120,05\nA2;height;120,07\n",
        "序号,序列号,检测项目,实测值\n1,A1,bore,79.512\n2,,height,120.05\n3,A2,bore,79.498\n4,,height,120.07\n",
        "serial,name,result\nA1,bore,79.512\nA1,height,120.05\nA2,bore,79.498\nA2,height,120.07\n",
        "Serial No: A1\nNo,Feature,Actual\n1,bore,79.512\n2,height,120.05\n\nSerial No: A2\nNo,Feature,Actual\n1,bore,79.498\n2,height,120.07\n",
        "Characteristic,Nominal,A1,A2,Mean\nbore,79.5,79.512,79.498,79.505\nheight,120,120.05,120.07,120.06\n",
        "\tA1\tA2\nbore\t79.512\t79.498\nheight\t120.05\t120.07\n",
        "serial,Readings,\n,bore,height\nA1,79.512,120.05\nA2,79.498,120.07\n",
      })
  void readsLongTransposedAndTwoRowTables(String text) {
    assertThat(outline(read(text))).isEqualTo(TWO);
  }

  static Stream<Arguments> otherTables() {
    return Stream.of(
        arguments(
            "serial,bore [um],weight (g),bore (top)\nA1,12,3.5,1\n",
            "bore[µm],weight[g],bore (top): A1 12 3.5 1"),
        arguments(
            "序列号,缸径/mm,高度（毫米）,wall_mm\nA1,1.5,2.5,3.5\n",
            "缸径[mm],高度[mm],wall_mm[mm]: A1 1.5 2.5 3.5"),
        arguments("serial,bore,mass\n,mm,g\nA1,1.5,2\n", "bore[mm],mass[g]: A1 1.5 2"),
        arguments("serial,bore\n-,[inch]\nA1,1.5\n", "bore[inch]: A1 1.5"),
        arguments("Unit,mm,µm\nserial,bore,runout\nA1,1.5,3\n", "bore[mm],runout[µm]: A1 1.5 3"),
        arguments(
            "Date,bore,runout\ndd.mm.yy,mm,µm\n04.03.26,1.5,3\n", "bore[mm],runout[µm]: 1 1.5 3"),
        arguments(
            "Unit: mm\nserial,bore,runout (µm) top,偏差μm\nA1,1.5,3,4\n",
            "bore[mm],runout top[µm],偏差[µm]: A1 1.5 3 4"),
        arguments(
            "serial,bore,unit,runout,unit\nA1,1.5,mm,3,µm\n", "bore[mm],runout[µm]: A1 1.5 3"),
        arguments(
            "serial,mass (g),bore,height,unit\nA1,3,1.5,2.5,in\n",
            "mass[g],bore[inch],height[inch]: A1 3 1.5 2.5"),
        arguments("A1,3.13,in\nA2,3.14,in\n", "value[inch]: A1 3.13; A2 3.14"),
        arguments("bore\nmm\n1.5\n", "bore[mm]: 1 1.5"),
        arguments("单位：μm\nserial,bore\nA1,15\n", "bore[µm]: A1 15"),
        arguments("serial,bore,unit\nA1,1.5,cm\nA2,1.6,CM.\n", "bore[cm]: A1 1.5; A2 1.6"),
        arguments("serial,bore\nA1,12 µm\nA2,13um\n", "bore[µm]: A1 12; A2 13"),
        arguments(
            "serial;x\nA1;1.234,5\nA2;1 234,6\nA3;1'234,7\n", "x: A1 1234.5; A2 1234.6; A3 1234.7"),
        arguments(
            "serial,x\nA1,\"1,234.5\"\nA2,0.5-\nA3,1e-999999999\nA4,0.1234567895\n",
            "x: A1 1234.5; A2 -0.5; A3 0; A4 0.12345679"),
        arguments("serial,x\nA1,-999999999999.999999999\n", "x: A1 -999999999999.999999999"),
        arguments("bore\n79,512\n79,498\n", "bore: 1 79.512; 2 79.498"),
        arguments("bore,\n79.512,\n79.498,\n", "bore: 1 79.512; 2 79.498"),
        arguments("bore,\n12,\n14,\n", "bore: 1 12; 2 14"),
        arguments("serial,bore,\n,1,2\nA1,1.1,1.2\n", "bore 1,bore 2: A1 1.1 1.2"),
        arguments(
            "序号,检验项目,标准值,实测值,\n,,,1,2\n1,缸径,79.5,79.51,79.49\n2,高度,120,120.05,120.07\n",
            "缸径,高度: 1 79.51 120.05; 2 79.49 120.07"),
        arguments("A1,3.13,N\nA2,3.14,N\n", "value: A1 3.13; A2 3.14"),
        arguments("79.512\n79.498\n", "value: 1 79.512; 2 79.498"),
        arguments("A1\t79,512\nA2\t79,498\n", "value: A1 79.512; A2 79.498"),
        arguments("A1,n/a\nA2,79.498\nA3,79.5\n", "value: A1 -; A2 79.498; A3 79.5"),
        arguments(
            "Kolben,Durchmesser\n4711,79.5\n4720,79.4\n", "Durchmesser: 4711 79.5; 4720 79.4"),
        arguments("bore,height\n79,120.5\n80,120.6\n", "bore,height: 1 79 120.5; 2 80 120.6"),
        arguments("OD,ID\n79.5,22.1\n79.4,22.2\n", "OD,ID: 1 79.5 22.1; 2 79.4 22.2"),
        arguments("serial,bore,6\nA1,79.5,12.5\n", "bore,6: A1 79.5 12.5"),
        arguments(
            "序号,检测项目,规格,量具,1,2,判定\n1,缸径,79.5±0.02,气动量仪,79.51,79.49,OK\n2,高度,120±0.1,卡尺,120.05,120.07,OK\n",
            "缸径,高度: 1 79.51 120.05; 2 79.49 120.07"),
        arguments("SN,P1,P2,P3\nA,1.1,1.2,1.3\n", "P1,P2,P3: A 1.1 1.2 1.3"),
        arguments("bore\n1.5\n1.6\nAverage\n1.55\n", "bore: 1 1.5; 2 1.6"),
        arguments("bore,\n1.5,\n1.6,\n1.55,Average\n", "bore: 1 1.5; 2 1.6"),
        arguments(
            "Kolben,bore\n26-03-001,1.5\n26-03-002,1.6\n", "bore: 26-03-001 1.5; 26-03-002 1.6"),
        arguments("serial,1,2\nA1,79.5,12.5\n", "1,2: A1 79.5 12.5"),
        arguments("serial,D1,D2\nA1,79.5,79.4\n", "D1,D2: A1 79.5 79.4"),
        arguments(
            "serial,bore,,height\n,top,bottom,\nA1,1.1,1.2,3\n",
            "bore top,bore bottom,height: A1 1.1 1.2 3"),
        arguments("serial,bore\nM,1.1\nN,1.2\nR,1.3\nS,1.4\n", "bore: M 1.1; N 1.2; R 1.3; S 1.4"),
        arguments(
            "serial,bore\nMAX-1,1.1\nMIN2,1.2\nSN 003,1.3\n#4,1.4\n",
            "bore: MAX-1 1.1; MIN2 1.2; SN 003 1.3; #4 1.4"),
        arguments("serial,bore\nK1001,1.1\nK1002,1.2\n", "bore: K1001 1.1; K1002 1.2"),
        arguments("serial,bore\nA1,\nA2,未测\nA3,1.5\n", "bore: A1 -; A2 -; A3 1.5"),
        arguments(
            "serial    bore   height\nA1      79.512   120.05\nA2               120.07\nA3      79.498\n",
            "bore,height: A1 79.512 120.05; A2 - 120.07; A3 79.498 -"));
  }

  @ParameterizedTest
  @MethodSource("otherTables")
  void readsUnitsNumbersAndSerials(String text, String expected) {
    assertThat(outline(read(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial,bore\nUSL,79.52\nLSL,79.48\nA1,79.5\n",
        "LSL,79.48\nUSL,79.52\nserial,bore\nA1,79.5\n",
        "Teil;bore\nNennmaß;79,5\nOT;0,02\nUT;-0,02\nA1;79,5\n",
        "serial,bore\nNominal,79.5\nTolerance,±0.02\nA1,79.5\n",
        "序列号,bore\n规格,79.48~79.52\nA1,79.5\n",
        "serial,bore\n,Φ79.5±0.02\nA1,79.5\n",
        "serial,bore,LSL,USL\nA1,79.5,79.48,79.52\n",
        "serial,feature,nominal,upper,lower,actual\nA1,bore,79.5,0.02,-0.02,79.5\n",
        "serial,bore\nNominal,79.5\nTolerance,-0.02~+0.02\nA1,79.5\n",
        "serial,feature,nominal,+TOL,-TOL,meas\nA1,bore,79.5,0.02,0.02,79.5\n",
      })
  void takesLimitsFromRowsAndColumns(String text) {
    Reading reading = read(text);
    assertThat(outline(reading)).isEqualTo("bore: A1 79.5");
    assertThat(limits(reading, 0)).isEqualTo("79.48..79.52");
  }

  @ParameterizedTest
  @CsvSource({
    "'serial,bore\nNominal,79.5\nLSL,-0.02\nUSL,0.02\nA1,0.012\n',-0.02..0.02",
    "'serial,bore,nominal,+tol,-tol\nA1,79.51,79.5,0,0\n',-..-",
    "'serial,bore (mm)\nNominal,79.5\nTolerance,±20 µm\nA1,79.51\n',-..-",
    "'serial,bore (mm)\nNominal,79.5\nTolerance (µm),±20\nA1,79.51\n',-..-",
    "'serial,bore (mm),nominal,+tol (µm),-tol (µm)\nA1,79.51,79.5,20,20\n',-..-",
    "'serial,mass (g)\nSpec,450±2%\nA1,451\n',-..-",
    "'serial,mass (g)\nSpec,450±2 g\nA1,451\n',448..452"
  })
  void usesOnlyLimitsOnTheScaleOfTheReadings(String text, String expected) {
    assertThat(limits(read(text), 0)).isEqualTo(expected);
  }

  static Stream<Arguments> questions() {
    return Stream.of(
        arguments("serial,bore\nA1,79,512\nA2,79,498\n", "decimal=comma", BORES),
        arguments("serial,bore,result\nA1,79,512,OK\nA2,79,498,OK\n", "decimal=comma", BORES),
        arguments("serial,bore,comment\nA1,79,512\nA2,79,498\n", "decimal=comma", BORES),
        arguments("serial,bore,height\nA1,79,512,120,05\nA2,79,498,120,07\n", "decimal=comma", TWO),
        arguments("serial;x\nA1;999.5\nA2;1,002\n", "decimal=point", "x: A1 999.5; A2 1002"),
        arguments("serial;x\nA1;998\nA2;1.002\n", "decimal=comma", "x: A1 998; A2 1002"),
        arguments(
            "length\n1.079,512\n1.079,498\n", "delimiter=none", "length: 1 1079.512; 2 1079.498"),
        arguments("79,512\n79,498\n", "delimiter=none", "value: 1 79.512; 2 79.498"),
        arguments(
            "serial,bore\nA1,1.5\nMAX,1.6\nA3,1.7\n",
            "summaryRows=parts",
            "bore: A1 1.5; MAX 1.6; A3 1.7"),
        arguments(
            "serial,bore\nA1,1.5\nAvg,1.5\nA3,1.7\n", "summaryRows=skip", "bore: A1 1.5; A3 1.7"),
        arguments("serial,bore\nUT,1.5\nVA,1.6\n", "summaryRows=parts", "bore: UT 1.5; VA 1.6"),
        arguments(
            "serial,barcode,bore\nA1,X7,1.5\nA2,X8,1.6\n",
            "serialColumn=barcode",
            "bore: X7 1.5; X8 1.6"),
        arguments(
            "serial,P1,P2,P3\nfoo,1.1,1.2,1.3\n",
            "layout=transposed",
            "foo: P1 1.1; P2 1.2; P3 1.3"),
        arguments("serial,bore\nA1,12 µm\nA2,13\n", "unit.bore=µm", "bore[µm]: A1 12; A2 13"),
        arguments("serial,batch\nA1,12.5\n", "characteristics=batch", "batch: A1 12.5"),
        arguments("A0,1.4\nserial,bore\nA1,1.5\n", "headerRow=2", "bore: A1 1.5"),
        arguments("serial,bore,bore\nA1,1.5,1.6\n", "repeats=largest", "bore: A1 1.6"),
        arguments("serial,bore\nA1,2\nA1,1\nA1,4\nA1,3\n", "repeats=last", "bore: A1 3"),
        arguments("serial,bore\nA1,2\nA1,1\nA1,4\nA1,\n", "repeats=smallest", "bore: A1 1"),
        arguments(
            "serial,bore\nA1,2\nA2,5\nA1,1\nA1,4\n", "repeats=mean", "bore: A1 2.333333333; A2 5"));
  }

  @ParameterizedTest
  @MethodSource("questions")
  void asksAndThenTakesTheAnswer(String text, String answer, String expected) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(answer.substring(0, answer.indexOf('=')));
    assertThat(outline(read(text, answer))).isEqualTo(expected);
  }

  static Stream<Arguments> errors() {
    return Stream.of(
        arguments("serial,foo\nA1,7g.5\nA2,79.4g8\n", "Row 2, column B (foo): “7g.5”"),
        arguments("Ding,foo\nA1,broken\nA2,79.4\nA3,79.5\n", "Row 2, column B (foo): “broken”"),
        arguments("serial,foo,bar\nA1,x,1\nA2,y,2\nA3,79.5,3\n", "Row 3, column B (foo): “y”"),
        arguments("bore\n79.5\nbroken\n79.4\n", "Row 3, column A (bore): “broken”"),
        arguments("serial,bore\nbad,oops\nA2,79.4\n", "“oops”"),
        arguments("serial,bore\nA1,79.5\nA2,79.4g\n", "“79.4g”"),
        arguments("serial,bore\nA1,79.5\nA2,79.5²\n", "“79.5²”"),
        arguments("serial,bore\nA1,79.5\nA2,79 51\n", "“79 51”"),
        arguments("serial,bore\nA1,79.5\nA2,79..5\n", "“79..5”"),
        arguments("serial;bore\nA1;1,4\nA2;01. Mai\n", "“01. Mai”"),
        arguments("serial,bore\nA1,79.5\nA2,#DIV/0!\n", "“#DIV/0!”"),
        arguments("serial,bore\nA1,1E999999999\n", "too large"),
        arguments("serial,bore\nA1,1000000000000\n", "too large"),
        arguments("serial,bore (mm)\nA1,79.5\nA2,3.1 in\n", "is in inch, but its column is in mm"),
        arguments("serial,bore\nA1,79.5\nA2,\"79.4\n", "Row 3 has a quotation mark"),
        arguments(
            "serial,bore,note\nA1,79.5,\"\nA2,79.4,\"\nA3,79.3,x\n", "Row 2 has a quotation mark"),
        arguments("serial;bore\nA1;79,5\nA2;79;4\n", "“4” in column C"),
        arguments(
            "serial,bore,height\nA1,1.5,2.5\nserial,height,bore\nA2,2.5,1.5\nA3,2.5,1.5\n",
            "Row 3 starts a table"),
        arguments("serial,bore\nA1,1.5\nserial,height\nA2,2.5\n", "Row 3 starts a table"),
        arguments(
            "serial bore height\nA1 79.5 120.5\nA2 120.1\n", "Row 3: its cells do not line up"),
        arguments("serial,bore\nA\u00071,1.5\n", "“A·1” has a control character"),
        arguments("serial,bore\n" + "7".repeat(201) + ",1.5\n", "more than 200"),
        arguments("serial,bore\n1.23E+11,1.5\n1.23E+11,1.6\n", "shortened several serials"),
        arguments(
            "serial,A1,A2\nbore,79.5,7x.4\nheight,1.5,1.6\n", "Row 2, column C (bore): “7x.4”"),
        arguments("serial,bore\nA1,\nA2,n/a\n", "no measured values"),
        arguments(
            "Unit: mm\nserial,gap\nA1,0.012\nUnit: inch\nserial,gap\nA2,0.001\n",
            "Row 4 changes the unit from mm to inch"),
        arguments(
            "serial,bore,height,unit\nA1,79.5,120,mm\nA2,3.13,4.7,inch\n", "both mm and inch"),
        arguments("serial;bore\nA1;79,512.\nA2;79,498\nA3;79,5\n", "“79,512.”"),
        arguments(
            "serial,top,bottom\nA1,1.1,1.2\n\nS/N,bottom,top\nA2,1.4,1.3\n",
            "Row 4 starts a table"),
        arguments(
            "Cylinder,bore\nC1,79.51\nC2,79.52\n\nPiston,skirt\nP1,79.46\n",
            "Row 5 starts a table"),
        arguments(
            "Feature,A1,A2\nbore,1.1,1.2\n\nFeature,A3,A4\nbore,1.3,1.4\n", "Row 4 starts a table"),
        arguments("bore\theight\n1\t79.512\t120.05\n", "“120.05” in column C"),
        arguments("serial\ttop\tbottom\nA1\t1.1\t1.2\nA2\t\t1.3\t1.4\n", "“1.4” in column D"),
        arguments(
            "serial\t\tbore\theight\nCYL-000001\t79.5\t120.1\n", "Row 2: its cells do not line up"),
        arguments("Teil;bore\nA1;79,512\nA2;79, 498\n", "Row 3, column B (bore): “79, 498”"),
        arguments("", "no parts"));
  }

  @ParameterizedTest
  @MethodSource("errors")
  void namesThePlaceAndTextOfAnError(String text, String expected) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(expected);
  }

  static Stream<Arguments> findings() {
    return Stream.of(
        arguments("serial,bore\nA1,1.5\nMAX,1.6\n", "3 (MAX)"),
        arguments(
            "serial,bore\nA1,1.5\nA2,1.6\nOverall,1.55\n",
            "unlike the other serials (1): 4 (Overall)"),
        arguments(
            "serial,bore\nA1,1.5\nA2,1.6\nMean,1.55\n6s,0.4\n",
            "unlike the other serials (1): 5 (6s)"),
        arguments("serial,bore\n1.23457E+11,1.5\n", "exponents (1): 1.23457E+11"),
        arguments("serial,bore\nA1,79.51\nA2,79.52\nA3,0\n", "far from the rest (1): A3 (0)"),
        arguments("serial;bore\nA1;79.51\nA2;79,52\n", "both decimal points and decimal commas"),
        arguments("serial,bore\nA1,79.512\nA2,79.4", "Row 3 ends the file"),
        arguments("serial,bore,height\nA1,79.512,1.5\nA2,79.498", "Row 3 ends the file"),
        arguments(
            "Pieza,bore\nA1,1.5\nA2,1.6\nPromedio,1.55\nMínimo,1.5\nMáximo,1.6\n",
            "(3): 4 (Promedio)"),
        arguments("Date,bore\n2026-03-04,1.5\n2026-03-04,1.6\nOverall,1.55\n", "(1): 4 (Overall)"),
        arguments(
            "bore\n79.51\n79.52\n79.50\n79.51\n79.49\n3.131\n3.130\n3.132\n",
            "far from the rest (3)"),
        arguments("bore\n\"\"\n1.6\n", "Blank rows were not numbered"),
        arguments("bore\n1.5\n\n1.6\n", "Blank rows were not numbered"),
        arguments("serial,bore\nA1,1.5,see note\n", "C2 “see note”"),
        arguments("serial,bore\nLSL,2\nUSL,1\nA1,1.5\n", "contradict"));
  }

  @ParameterizedTest
  @MethodSource("findings")
  void warnsOfWhatItAssumedOrDoubts(String text, String expected) {
    assertThat(warnings(read(text))).contains(expected);
  }

  @Test
  void cleanFileAndFilledTemplateGiveNoWarning() {
    Reading reading =
        read(new String(LotTemplate.csv(), StandardCharsets.UTF_8) + "007,79.510\r\n008,79.5\r\n");
    assertThat(outline(reading)).isEqualTo("diameter[mm]: 007 79.51; 008 79.5");
    assertThat(reading.characteristics().get(0).decimals()).isEqualTo(3);
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void refusesTheCutOffEndOfAFileWithFixedDecimals() {
    String rows =
        IntStream.range(10, 30)
            .mapToObj(i -> "A" + i + ",79.5" + i + "\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("serial,bore\n" + rows + "B1,79.4"))
        .hasMessageContaining("seems cut off");
    assertThat(read("serial,bore\n" + rows + "B1,79.4\n").parts()).hasSize(21);
  }

  @Test
  void aChosenDecimalCommaDoesNotMakeThousandsOfPoints() {
    assertThatThrownBy(() -> read("serial,bore\nA1,79.512\nA2,79,498\n", "decimal=comma"))
        .hasMessageContaining("“79.512” would be 79512");
  }

  @Test
  void findsAColumnWhoseValuesBeginLate() {
    String rows =
        IntStream.range(0, 999).mapToObj(i -> "A" + i + ",1.5,\n").collect(Collectors.joining());
    assertThat(Lots.column(read("serial,bore,foo\n" + rows + "B1,1.5,2.5\n"), "foo"))
        .endsWith("-", "2.5");
  }

  @Test
  void listsErrorsTogetherUpToACap() {
    String rows =
        IntStream.range(0, 999).mapToObj(i -> "A" + i + ",1.x5\n").collect(Collectors.joining());
    assertThat(Lots.refusal(Lots.file("lot", "serial,bore (mm)\n" + rows)).reasons()).hasSize(21);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,Teil,Größe",
    "windows-1252,Stück,Ø außen",
    "windows-1252,Pièce,Diamètre",
    "windows-1252,Teil,Maß",
    "GBK,序列号,缸径",
    "GBK,SN,A径",
    "Shift_JIS,製造番号,高さ",
    "Big5,序列號,內徑",
    "GBK,编号,活塞裙部直径",
    "UTF-16LE,SN,缸径",
    "UTF-16BE,SN,Größe",
    "x-UTF-32LE-BOM,SN,Größe",
    "UTF-16,SN,缸径"
  })
  void detectsTheEncoding(String charset, String serial, String name) {
    byte[] bytes = (serial + ";" + name + "\r\nA1;1,5\r\n").getBytes(Charset.forName(charset));
    assertThat(outline(read(new LotFile("lot", bytes)))).isEqualTo(name + ": A1 1.5");
  }

  @Test
  void aStrayByteDoesNotTurnUtf8IntoACodePage() {
    byte[] bytes = "SN,Größe\nÄ1,1.5\nÄ2?,1.6\n".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 6] = (byte) 0xE9;
    assertThat(Lots.refusal(new LotFile("lot", bytes)))
        .hasMessageContaining("Row 3 is not valid UTF-8");
  }

  @Test
  void takesTheUsersEncodingAndChecksIt() {
    LotFile file =
        new LotFile("lot", "SN;Диаметр\nA1;1,5\n".getBytes(Charset.forName("windows-1251")));
    assertThat(outline(read(file, "encoding=windows-1251"))).isEqualTo("Диаметр: A1 1.5");
    assertThat(Lots.refusal(file, "encoding=UTF-8"))
        .hasMessageContaining("Row 1 is not valid UTF-8");
  }
}
