package org.matchfit.lot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.Fields.row;
import static org.matchfit.testing.Fields.text;

import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;

class GradedAndLabelledIT extends ClientCase {

  private static final String SHIMS = "grade,thickness (mm),quantity\n2.50,2.5,7\n";
  private static final String CELLS = "serial,capacity (mAh),batch\nZ1,3340,0411\nZ2,3380,\n";

  /** A title of its own keeps each file from being one that another test has uploaded. */
  private static Reply send(String route, String text) {
    return quality().post(route, (ApiClient.unique("Stock") + "\n" + text).getBytes(UTF_8));
  }

  @Test
  void labelsComeBackWithTheLotAndItsParts() {
    Reply lot = send("lots", CELLS).expect(201);

    assertThat(row(lot.json(), "graded", "labels/0", "characteristics/0/unit"))
        .isEqualTo("false batch mAh");
    assertThat(quality().get("lots/" + lot.id() + "/parts").text())
        .contains("\"labels\":{\"batch\":\"0411\"}", "\"labels\":{\"batch\":null}");
    assertThat(quality().get("parts/" + Part.id(lot.id(), 0)).text())
        .contains("\"labels\":{\"batch\":\"0411\"}");
  }

  @Test
  void aRevisionTellsOfLabelsThatChangeOrGo() {
    String preview = "lots/preview?replaces=" + send("lots", CELLS).expect(201).id();

    assertThat(text(send(preview, CELLS.replace("0411", "0412")).json(), "warnings"))
        .contains("“batch”", "(Z1)");
    assertThat(text(send(preview, "serial,capacity (mAh)\nZ1,3340\nZ2,3380\n").json(), "warnings"))
        .contains("Labels of the previous revision", "(batch)");
  }

  @Test
  void gradedStockIsDoubtedUnlessItIsSaidToBe() {
    assertThat(text(send("lots/preview", SHIMS).json(), "doubts")).contains("looks like graded");
    assertThat(text(send("lots", SHIMS).expect(201).json(), "warnings"))
        .contains("looks like graded");
    assertThat(text(send("lots/preview?graded=true", SHIMS + "2.55,2.55,\n").json(), "quantities"))
        .isEqualTo("[7,null]");

    Reply lot = send("lots?graded=true", SHIMS).expect(201);

    assertThat(row(lot.json(), "graded", "partCount")).isEqualTo("true 1");
    assertThat(text(quality().list("lots/" + lot.id() + "/parts").get(0), "serial"))
        .isEqualTo("2.50");
  }

  @Test
  void aRevisionIsOfItsLotsKind() {
    String ofShims = "?reason=More&replaces=" + send("lots?graded=true", SHIMS).expect(201).id();
    String ofCells = "?reason=More&replaces=" + send("lots", CELLS).expect(201).id();

    assertThat(send("lots" + ofShims + "&graded=false", CELLS).problem(422))
        .contains("is graded stock");
    assertThat(send("lots" + ofShims, CELLS).problem(422)).contains("“quantity”");
    assertThat(text(send("lots/preview" + ofCells + "&graded=true", SHIMS).json(), "problems"))
        .contains("Store graded stock as a new lot");

    Reply revised = send("lots" + ofShims, SHIMS + "big,9,1\nbigger,10,1\n").expect(201);
    assertThat(row(revised.json(), "graded", "revision")).isEqualTo("true 2");
    assertThat(text(revised.json(), "warnings")).doesNotContain("A typical value");
  }
}
