package org.matchfit.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.decimal;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchfit.Cases;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Fields;
import org.matchfit.testing.Reply;

/** The sample files keep their readings through the API and the database. */
class SampleUploadIT extends ClientCase {

  private static final Path SAMPLES = Path.of("src/test/resources/lot-files");

  static Set<String> samples() throws IOException {
    return expected().keySet();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachSyntheticSampleNeedsNoParameter(String name) throws IOException {
    JsonObject expected = expected().getJsonObject(name);

    Reply reply = upload(SAMPLES.resolve(name));

    if (expected.containsKey("refusedNaming")) {
      String detail = reply.problem(422);
      for (JsonString words :
          expected.getJsonArray("refusedNaming").getValuesAs(JsonString.class)) {
        assertThat(detail).contains(words.getString());
      }
      return;
    }
    List<JsonObject> parts = parts(reply);
    JsonObject wanted = expected.getJsonObject("parts");
    assertThat(Fields.each(parts, "serial")).containsExactlyElementsOf(wanted.keySet());
    for (JsonObject part : parts) {
      JsonObject values = wanted.getJsonObject(part.getString("serial"));
      assertThat(part.getJsonObject("values").keySet()).isEqualTo(values.keySet());
      for (String column : values.keySet()) {
        if (values.isNull(column)) {
          assertThat(part.getValue("/values/" + column)).isEqualTo(JsonValue.NULL);
        } else {
          assertThat(decimal(part, "values/" + column))
              .isEqualByComparingTo(values.getString(column));
        }
      }
    }
    if (expected.getBoolean("warns", false)) {
      assertThat(reply.json().getJsonArray("warnings")).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "nist/machine.csv, 180, 1, diameter, 0.1247",
    "nist/gear.csv, 100, 1, diameter, 1.006",
    "aqdef/testmeasures.dfq, 5, 1, Diameter before drill, 249.57",
    "qif/mitutoyo-30-diameters-qif21.qif, 30, 1ABC-DEFG, Top_Diameter_2.000, 2.001",
    "qif/sheetmetal-6-parts.qif, 6, SN5802801, W1RXXMRA21P, 1.139444019",
    "qif/results-sample.qif, 1, 1, 8, 10.199988"
  })
  void eachPublicFileNeedsNoParameter(
      String file, int count, String serial, String column, String value) throws IOException {
    assertBegins(upload(Cases.shared("public/" + file)), count, serial, column, value);
  }

  @Test
  void aDescriptionAndItsValuesComeAsOneZip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : List.of("2604020002.dfd", "2604020002.dfx")) {
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(Cases.shared("public/aqdef/" + name), zip);
      }
    }

    assertBegins(quality().upload("a.zip", bytes.toByteArray()), 2, "SN001", "Force 2", "18.7");
  }

  @Test
  void severalPartTypesNeedAChoice() throws IOException {
    Path file = Cases.shared("public/aqdef/three-part-types.dfq");

    assertThat(upload(file).problem(422)).contains("partType");
    assertBegins(
        upload(file, "partType", "<part_number_1>"), 8, "1", "<characteristic_code_1>", "1.6");
  }

  @Test
  void resultsWithoutValuesAreRefused() throws IOException {
    assertThat(upload(Cases.shared("public/qif/mitutoyo-pass-fail.qif")).problem(422))
        .contains("no measured values");
  }

  private static void assertBegins(
      Reply lot, int count, String serial, String column, String value) {
    List<JsonObject> parts = parts(lot);
    assertThat(parts).hasSize(count);
    assertThat(parts.get(0).getString("serial")).isEqualTo(serial);
    assertThat(decimal(parts.get(0), "values/" + column)).isEqualByComparingTo(value);
    assertThat(quality().list("lots/" + lot.id() + "/statistics"))
        .hasSameSizeAs(lot.json().getJsonArray("characteristics"));
  }

  private static List<JsonObject> parts(Reply lot) {
    return quality().list("lots/" + lot.expect(201).id() + "/parts");
  }

  private static Reply upload(Path file, String... parameters) throws IOException {
    return quality().upload(file.getFileName().toString(), Files.readAllBytes(file), parameters);
  }

  private static JsonObject expected() throws IOException {
    return Reply.parse(Files.readString(SAMPLES.resolve("expected.json")));
  }
}
