package org.matchfit.lot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.matchfit.testing.Fields.decimal;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.row;
import static org.matchfit.testing.Fields.rows;
import static org.matchfit.testing.Fields.text;

import jakarta.json.JsonObject;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Race;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

class LotIT extends ClientCase {

  private static final byte[] FILE = bytes("serial,bore (mm)\nC1,80.120\nC2,80.1\n");

  @Test
  void anUploadAnswersWithTheLotAndItsAddress() throws NoSuchAlgorithmException {
    Reply created = quality().upload("a.csv", FILE, "name", "Week 12").expect(201);

    assertThat(
            row(
                created.json(),
                "name",
                "partCount",
                "characteristics/0/name",
                "characteristics/0/unit"))
        .isEqualTo("Week 12 2 bore mm");
    assertThat(text(created.json(), "files/0/sha256"))
        .isEqualTo(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(FILE)));
    assertThat(auditor().read(created.header("Location"))).isEqualTo(created.json());
  }

  @Test
  void readingsComeBackAsExactDecimalsWithoutExponents() {
    long lot = Shop.lot("bore", "A=123456789012.123456789 B=0.000000001 C=-0.1 D=");

    assertThat(quality().get("lots/" + lot + "/parts").text())
        .contains(":123456789012.123456789}", ":0.000000001}", ":-0.100000000}", "\"bore\":null}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/x-www-form-urlencoded",
        "text/csv; charset=ISO-8859-1",
        "application/json",
        "multipart/form-data; boundary=x",
        "csv",
        ""
      })
  void theBytesAreTakenWhateverTheirDeclaredType(String type) {
    long lot = quality().with("Content-Type", type).upload("a.csv", FILE).expect(201).id();

    assertThat(quality().get("lots/" + lot + "/files/1").bytes()).isEqualTo(FILE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lot%20A.csv", "Über.csv", "缸体.csv", "a+b; \"c\" & 100%.csv", "../😀*.csv"})
  void fileNamesComeBackIntact(String name) {
    Reply lot = quality().upload(name, FILE).expect(201);
    String disposition =
        quality().get("lots/" + lot.id() + "/files/1").expect(200).header("Content-Disposition");

    assertThat(text(lot.json(), "files/0/name")).isEqualTo(name);
    assertThat(lot.json().getString("name") + ".csv").isEqualTo(name);
    assertThat(disposition)
        .matches("attachment; filename=\"[\\w. -]+\"; filename\\*=UTF-8''[\\w.%-]+");
    assertThat(URLDecoder.decode(disposition.replaceFirst(".*''", ""), UTF_8)).isEqualTo(name);
  }

  @Test
  void theSameFileAgainIsPointedOut() {
    String parts = ApiClient.unique("C") + "=80.1";
    long first = Shop.lot("bore", parts);
    long second = Shop.lot("bore", parts);

    assertThat(quality().read("lots/" + first).getJsonArray("warnings")).isEmpty();
    assertThat(text(quality().read("lots/" + second), "warnings/0"))
        .contains("uploaded before", "lot " + first);
  }

  @Test
  void aParameterSettlesAnAmbiguity() {
    byte[] twice = bytes("serial,bore\nC1,80.120\nC1,80.124\n");

    assertThat(quality().upload("a.csv", twice).problem(422)).contains("C1", "repeats");
    assertThat(quality().upload("a.csv", twice, "repeat", "mean").problem(422)).contains("repeats");
    long lot = quality().upload("a.csv", twice, "repeats", "mean").expect(201).id();
    assertThat(each(quality().list("lots/" + lot + "/parts"), "values/bore"))
        .containsExactly("80.122");
  }

  @Test
  void refusalsAndPreviewsStoreNothing() {
    List<Integer> before = totals();

    quality().upload("a.csv", bytes("serial,bore\nC1,80.1\nC2,8o.2\n")).problem(422);
    quality().upload("a.csv", new byte[0]).problem(422);
    quality().upload("a.csv", FILE, "name", "x".repeat(201)).problem(422);
    quality().upload("a\r\nb.csv", FILE).problem(422);
    quality().upload("a.csv", FILE, "replaces", "0", "reason", "None").problem(422);
    quality().upload("a.csv", bytes("serial,bore\nC1,80.1\nC\0002,80.2\n")).problem(422);
    quality().upload("a.csv", bytes("serial,bore\n" + "C".repeat(500) + ",80.2\n")).problem(422);
    quality().upload("a.csv", bytes("serial,bore\nC1,80.1\nC2,1e30\n")).problem(422);
    assertThat(quality().post("lots/preview", FILE).expect(200).json().getInt("partCount"))
        .isEqualTo(2);

    assertThat(totals()).isEqualTo(before);
  }

  @Test
  void filesPastALimitAre413() {
    String parts = joined(250_001, "\nS%d,1");
    String columns = joined(201, ",size%d") + "\nC1" + joined(201, ",1.%d");

    assertThat(quality().upload("a.csv", new byte[(50 << 20) + 1]).problem(413)).contains("50 MB");
    assertThat(quality().upload("a.csv", bytes("serial,bore" + parts)).problem(413))
        .containsPattern("250,?000");
    assertThat(quality().upload("a.csv", bytes("serial" + columns)).problem(413)).contains("200");
  }

  @Test
  void aRevisionTakesThePlaceOfALotThatStaysAsItWas() {
    Shop shop = Shop.ofThreePairs();
    String old = "" + shop.lot("cylinder");
    assertThat(quality().upload("a.csv", FILE, "replaces", old).problem(422)).contains("Reason");

    long next = shop.revise("cylinder", "bore", "C1=80.121 C2=80.222");

    JsonObject revision = quality().read("lots/" + next);
    assertThat(row(revision, "revision", "reason", "availableCount"))
        .isEqualTo("2 Measured again 2");
    assertThat(text(revision, "warnings")).contains("C3");
    assertThat(row(quality().read("lots/" + old), "replacedBy", "availableCount"))
        .isEqualTo(next + " 0");
    assertThat(text(shop.part("cylinder", "C1"), "values/bore")).isEqualTo("80.120");
    assertThat(shop.tryToRun().problem(409)).contains("number " + next);
    quality().upload("a.csv", FILE, "replaces", old, "reason", "Again").problem(409);
  }

  @Test
  void ofRevisionsMadeAtOnceOneIsKept() {
    String name = ApiClient.unique("raced");
    String old = "" + Shop.lot("bore", Shop.CYLINDERS, "name", name);

    List<Reply> replies =
        Race.of(4, i -> quality().upload("a.csv", FILE, "replaces", old, "reason", "Try " + i));

    assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(201, 409, 409, 409);
    assertThat(each(quality().list("lots?search=" + name), "revision")).containsExactly("2", "1");
    assertThat(each(quality().list("lots?current=true&search=" + name), "revision"))
        .containsExactly("2");
  }

  @Test
  void partLimitsGiveCapabilityAndMarkParts() {
    long lot =
        Shop.lot("bore", "A=9.0 B=10.0 C=11.0 D=", "lower.bore", "9.5", "upper.bore", "15.5");

    JsonObject bore = quality().list("lots/" + lot + "/statistics").get(0);

    assertThat(decimal(bore, "capability/mean").doubleValue()).isCloseTo(10, within(1e-12));
    assertThat(decimal(bore, "capability/cp").doubleValue()).isCloseTo(1, within(1e-12));
    assertThat(decimal(bore, "capability/cpk").doubleValue()).isCloseTo(1 / 6.0, within(1e-12));
    assertThat(
            rows(
                quality().list("lots/" + lot + "/parts?outOfLimits=true"),
                "serial",
                "outOfLimits/0"))
        .containsExactly("A bore");
  }

  @Test
  void aLotWithoutSpreadHasStatisticsInValidJson() {
    String csv = "serial,bore,height\nA,9.0,\nB,9.0,2.5\n";
    long lot = quality().uploadLot("a.csv", csv, "lower.bore", "8", "upper.bore", "10");

    assertThat(quality().get("lots/" + lot + "/statistics").expect(200).text())
        .doesNotContain("NaN", "Infinity");
  }

  private static List<Integer> totals() {
    return List.of(
        auditor().read("lots?limit=0").getInt("total"),
        auditor().read("audit?limit=0").getInt("total"));
  }

  private static String joined(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("%d", "" + i))
        .collect(Collectors.joining());
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
