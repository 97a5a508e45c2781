package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.lotfile.Lots.column;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;
import static org.matchfit.lotfile.Lots.refusal;
import static org.matchfit.lotfile.Lots.serials;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchfit.Cases;
import org.matchfit.text.Refusal;

class SampleFilesTest {

  static final Path FOLDER = Path.of("src/test/resources/lot-files");

  static JsonObject expected() throws IOException {
    try (JsonReader json =
        Json.createReader(Files.newBufferedReader(FOLDER.resolve("expected.json")))) {
      return json.readObject();
    }
  }

  static Set<String> names() throws IOException {
    return expected().keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void readsEachSyntheticSampleWithoutChoices(String name) throws IOException {
    JsonObject expected = expected().getJsonObject(name);
    LotFile file = Lots.file(FOLDER.resolve(name));
    if (expected.containsKey("refusedNaming")) {
      Refusal refusal = refusal(file);
      assertThat(refusal.kind()).isEqualTo(Refusal.Kind.BAD_INPUT);
      expected
          .getJsonArray("refusedNaming")
          .getValuesAs(JsonString::getString)
          .forEach(text -> assertThat(refusal.getMessage()).contains(text));
      return;
    }
    Reading reading = read(file);
    JsonObject parts = expected.getJsonObject("parts");
    assertThat(serials(reading)).containsExactlyElementsOf(parts.keySet());
    for (MeasuredPart part : reading.parts()) {
      JsonObject values = parts.getJsonObject(part.serial());
      assertThat(reading.characteristics())
          .map(Characteristic::name)
          .containsExactlyElementsOf(values.keySet());
      for (int i = 0; i < values.size(); i++) {
        assertThat(Lots.plain(part.value(i)))
            .isEqualTo(values.getString(reading.characteristics().get(i).name(), "-"));
      }
    }
    if (expected.getBoolean("warns", false)) {
      assertThat(reading.warnings()).isNotEmpty();
    }
  }

  @Test
  void numbersNistDiametersAndLeavesOutTheirCircumstances() throws IOException {
    Reading machine = read(shared("nist/machine.csv"));
    assertThat(machine.parts()).hasSize(180);
    assertThat(outline(machine)).startsWith("diameter: 1 0.1247; 2 ");
    Reading gear = read(shared("nist/gear.csv"));
    assertThat(gear.parts()).hasSize(100);
    assertThat(outline(gear)).startsWith("diameter: 1 1.006; 2 ");
  }

  @Test
  void readsPublicAqdefFiles() throws IOException {
    assertThat(outline(read(shared("aqdef/testmeasures.dfq"))))
        .isEqualTo(
            "Diameter[cm],Diameter before drill[cm]: 1 249.96 249.57; 2 249.83 249.4; 3 249.93 249.49; 4 249.88 249.54; 5 249.78 249.34");
    LotFile description = shared("aqdef/2604020002.dfd");
    LotFile values = shared("aqdef/2604020002.dfx");
    assertThat(
            List.of(
                read(description, values),
                read(values, description),
                read(Lots.zip(values, description))))
        .map(Lots::outline)
        .containsOnly("Force 1[N],Force 2[N]: SN001 25.3 18.7; SN002 28.1 21.4");
  }

  @Test
  void asksWhichPartType() throws IOException {
    LotFile file = shared("aqdef/three-part-types.dfq");
    assertThat(refusal(file)).hasMessageContainingAll("partType", "<part_number_3>");
    assertThat(column(read(file, "partType=<part_number_1>"), "<characteristic_code_1>"))
        .containsExactly("1.6", "1.7", "1.8", "1.9", "2", "2.1", "2.2", "2.3");
    assertThat(read(file, "partType=2").characteristics()).hasSize(3);
    assertThat(read(file, "partType=3").characteristics()).hasSize(5);
  }

  @Test
  void readsPublicQifFiles() throws IOException {
    Reading diameters = read(shared("qif/mitutoyo-30-diameters-qif21.qif"));
    assertThat(outline(diameters))
        .startsWith("Top_Diameter_2.000: 1ABC-DEFG 2.001; 2ABC-DEFG 1.999; 3ABC-DEFG 2.125;");
    assertThat(serials(diameters)).hasSize(30).endsWith("30ABC-DEFG");
    assertThat(Lots.limits(diameters, 0)).isEqualTo("1.8..2.2");
    Reading sheetMetal = read(shared("qif/sheetmetal-6-parts.qif"));
    assertThat(serials(sheetMetal)).hasSize(6).startsWith("SN5802801").endsWith("SN5802806");
    assertThat(column(sheetMetal, "W1RXXMRA21P")).startsWith("1.139444019", "1.221331864");
    assertThat(sheetMetal.characteristics()).map(Characteristic::unit).containsOnly("mm");
    Reading sample = read(shared("qif/results-sample.qif"));
    assertThat(column(sample, "6")).containsExactly("9.499476");
    assertThat(column(sample, "8")).containsExactly("10.199988");
    assertThat(refusal(shared("qif/mitutoyo-pass-fail.qif")))
        .hasMessageContaining("no measured values");
  }

  private static LotFile shared(String path) throws IOException {
    return Lots.file(Cases.shared("public/" + path));
  }
}
