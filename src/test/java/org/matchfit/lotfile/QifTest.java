package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QifTest {

  static String value(int item, String status, String value) {
    return "<DiameterCharacteristicMeasurement><Status><CharacteristicStatusEnum>%s</CharacteristicStatusEnum></Status><CharacteristicItemId>%d</CharacteristicItemId><Value>%s</Value></DiameterCharacteristicMeasurement>"
        .formatted(status, item, value);
  }

  /** A synthetic document. Its items have the ids 1, 2 and so on. */
  static String document(List<String> items, List<String> serials, List<String> values) {
    StringBuilder xml =
        new StringBuilder(
            """
            <?xml version="1.0"?><QIFDocument xmlns="http://qifstandards.org/xsd/qif3">
            <FileUnits><PrimaryUnits><LinearUnit><UnitName>mm</UnitName></LinearUnit></PrimaryUnits></FileUnits>
            <Caliper id="900"><SerialNumber>gauge</SerialNumber></Caliper>
            <DiameterCharacteristicDefinition id="901"><Tolerance><MaxValue>0.2</MaxValue><MinValue>-0.1</MinValue>
            <DefinedAsLimit>false</DefinedAsLimit></Tolerance></DiameterCharacteristicDefinition>
            <DiameterCharacteristicNominal id="902"><CharacteristicDefinitionId>901</CharacteristicDefinitionId>
            <TargetValue>10</TargetValue></DiameterCharacteristicNominal>
            """);
    for (int i = 0; i < items.size(); i++) {
      xml.append(
          "<DiameterCharacteristicItem id='%d'><Name>%s</Name><CharacteristicNominalId>902</CharacteristicNominalId></DiameterCharacteristicItem>\n"
              .formatted(i + 1, items.get(i)));
    }
    for (int i = 0; i < serials.size(); i++) {
      xml.append(
          "<MeasurementResults>%s<ActualComponentIds><Id>%d</Id></ActualComponentIds></MeasurementResults>\n"
              .formatted(values.get(i), 1000 + i));
      xml.append(
          "<ActualComponent id='%d'><SerialNumber>%s</SerialNumber></ActualComponent>\n"
              .formatted(1000 + i, serials.get(i)));
    }
    return xml + "</QIFDocument>";
  }

  @Test
  void readsUnitAndLimitsAndLeavesOutBasicDimensions() {
    Reading reading =
        read(
            document(
                List.of("bore", "basic"),
                List.of("A1"),
                List.of(value(1, "PASS", "10.199999999999") + value(2, "BASIC_OR_TED", "30"))));
    assertThat(outline(reading)).isEqualTo("bore[mm]: A1 10.2");
    assertThat(Lots.limits(reading, 0)).isEqualTo("9.9..10.2");
    assertThat(Lots.warnings(reading)).contains("basic");
  }

  @Test
  void keepsSeveralValuesApartUnlessToldHowToCombineThem() {
    String xml =
        document(
            List.of("bore"),
            List.of("A1"),
            List.of(value(1, "PASS", "10.1") + value(1, "PASS", "9.9")));
    assertThat(outline(read(xml))).isEqualTo("bore #1[mm],bore #2[mm]: A1 10.1 9.9");
    assertThat(outline(read(xml, "repeats=smallest"))).isEqualTo("bore[mm]: A1 9.9");
  }

  @ParameterizedTest
  @CsvSource({"UTF-16,UTF-8", "UTF-8,UTF-16", "windows-1252,UTF-8", "IBM850,IBM850"})
  void goesByTheBytesWhereTheDeclarationIsWrong(String actual, String declared) {
    String xml =
        document(List.of("Höhe"), List.of("A1"), List.of(value(1, "PASS", "10.1")))
            .replace("?>", " encoding='" + declared + "'?>");
    assertThat(outline(read(new LotFile("lot", xml.getBytes(Charset.forName(actual))))))
        .isEqualTo("Höhe[mm]: A1 10.1");
  }

  @Test
  void refusesRepeatedAndMissingSerials() {
    List<String> values = List.of(value(1, "PASS", "10.1"), value(1, "PASS", "9.9"));
    assertThatThrownBy(() -> read(document(List.of("bore"), List.of("A1", "A1"), values)))
        .hasMessageContaining("repeats");
    assertThatThrownBy(() -> read(document(List.of("bore"), List.of("A1", ""), values)))
        .hasMessageContaining("no serial");
  }

  @Test
  void takesEachValuesUnitFromItsOwnQuantityAndPrefersThePmiUnit() {
    String xml =
        document(
                List.of("bore", "mass"),
                List.of("A1"),
                List.of(
                    value(1, "PASS", "3.13")
                        + value(2, "PASS", "451").replace("Diameter", "UserDefinedMass")))
            .replace(
                "</PrimaryUnits>",
                "<PMILinearUnit><UnitName>inch</UnitName></PMILinearUnit><MassUnit><UnitName>g</UnitName></MassUnit></PrimaryUnits>");
    assertThat(outline(read(xml))).isEqualTo("bore[inch],mass[g]: A1 3.13 451");
  }

  @Test
  void aSystemErrorIsNoMeasurement() {
    List<String> values = List.of(value(1, "FAIL", "10.3"), value(1, "SYSERROR", "0"));
    assertThat(outline(read(document(List.of("bore"), List.of("A1", "A2"), values))))
        .isEqualTo("bore[mm]: A1 10.3; A2 -");
  }

  @Test
  void tellsApartTheItemsOfAnotherDocument() {
    List<String> values =
        List.of(
            value(1, "PASS", "1.1") + value(2, "PASS", "2.1"),
            value(2, "PASS", "2.2") + value(1, "PASS", "1.2"));
    String xml =
        document(List.of(), List.of("A1", "A2"), values)
            .replaceAll("ItemId>(\\d)", "ItemId xId='$1'>7");
    assertThat(outline(read(xml))).isEqualTo("7/1[mm],7/2[mm]: A1 1.1 2.1; A2 1.2 2.2");
  }

  @Test
  void doesNotUseLimitsInAnotherUnit() {
    Reading reading =
        read(
            document(List.of("bore"), List.of("A1"), List.of(value(1, "PASS", "10.1")))
                .replace("<MaxValue>0.2", "<MaxValue linearUnit='um'>200"));
    assertThat(Lots.limits(reading, 0)).isEqualTo("-..-");
    assertThat(Lots.warnings(reading)).contains("another unit");
  }
}
