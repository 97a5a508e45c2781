package org.matchfit.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.spec.Drafts.fit;
import static org.matchfit.testing.Fields.row;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.matchfit.Cases;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Fields;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

class SpecIT extends ClientCase {

  @Test
  void itComesBackWithItsDefaultsAndExactLimits() {
    Reply created =
        quality().post("specs", Shop.clearance("\"lower\": 1e-7, \"upper\": 0.130")).expect(201);

    Reply read = auditor().get(created.header("Location"));
    assertThat(read.json())
        .isEqualTo(Json.createObjectBuilder(created.json()).remove("warnings").build());
    assertThat(read.text())
        .contains(
            "\"unit\":\"mm\",\"lower\":0.0000001,\"upper\":0.130,\"target\":0.06500005,"
                + "\"edgeLoss\":1,\"weight\":1,\"guardBand\":0");
  }

  @Test
  void itsChainIsShownAsAFormula() {
    Reply bearing = quality().post("specs", Cases.text("bearing-stack", "spec.json")).expect(201);

    assertThat(Fields.text(bearing.json(), "fits/0/formula"))
        .isEqualTo("rod.bore − journal.diameter − 2 × shell.wall");
  }

  /** The default target of limits with nine decimals has ten. */
  @Test
  void whatWasReadCanBeSentBack() {
    JsonObject read =
        quality()
            .post("specs", Shop.clearance("\"lower\": 0, \"upper\": 0.000000003"))
            .expect(201)
            .json();

    assertThat(quality().post("specs", read).expect(201).json().get("fits"))
        .isEqualTo(read.get("fits"));
  }

  @Test
  void anEngineIsReadBackInWordsAndCanBeSentBackAsARevision() {
    String engine =
        Drafts.json(
            "block piston*4",
            fit("gap", "1 block.bore{i}; -1 piston.skirt", "'lower': 0.02, 'upper': 0.04"),
            fit("weights", "1 piston.weight", "'over': 'spread', 'upper': 2, 'unit': 'g'"),
            fit("batch", "piston.batch", "'over': 'same', 'positions': [2, 1]"),
            fit("front", "1 piston[1].weight", "'upper': 1, 'unit': 'lb'"));

    Reply created = quality().post("specs", engine).expect(201);

    JsonObject read = quality().read("specs/" + created.id());
    assertThat(row(read, "quantities/piston", "fits/2/positions/0", "fits/3/terms/0/position"))
        .isEqualTo("4 1 1");
    assertThat(Fields.each(read.getJsonArray("fits").getValuesAs(JsonObject.class), "sentence"))
        .containsExactly(
            "at each of 4 positions, bore{i} − skirt is 0.02 to 0.04 mm",
            "across 4 positions, piston.weight varies by at most 2 g",
            "across positions 1, 2, piston.batch is the same",
            "piston[1].weight is at most 1 lb");
    assertThat(quality().get("specs/" + created.id() + "?lang=zh").text()).contains("的极差不大于 2 g");
    assertThat(Fields.text(created.json(), "warnings/0")).contains("“front” has only one limit");
    JsonObject again =
        quality()
            .post(
                "specs",
                Json.createObjectBuilder(read)
                    .add("replaces", created.id())
                    .add("reason", "Unchanged")
                    .build())
            .expect(201)
            .json();
    assertThat(again.getJsonArray("warnings")).isEmpty();
    assertThat(again.get("fits")).isEqualTo(read.get("fits"));
    assertThat(again.get("quantities")).isEqualTo(read.get("quantities"));
  }

  @Test
  void positionsThatNoFitReadsAreStoredWithAWarning() {
    String shims =
        Drafts.json(
            "shim*16",
            fit("lash", "1 shim.t", "'lower': 1, 'upper': 2, 'positions': [1,2,3,4,5,6,7,8]"));

    JsonObject stored = quality().post("specs", shims).expect(201).json();

    assertThat(Fields.text(stored, "warnings/0")).contains("No fit reads “shim”", "9–16");
  }

  @Test
  void aRefusalGivesEveryReason() {
    String engine =
        Drafts.json(
            "piston*4 rod*2",
            fit("pair", "1 piston.pin; -1 rod.eye", "'upper': 1"),
            fit("last", "1 piston[5].weight", "'upper': 1"));

    Reply refusal = quality().post("specs", engine);

    assertThat(refusal.problem(422)).contains("Make the quantities equal", "position 5");
    assertThat(refusal.json().getJsonArray("reasons")).hasSize(2);
  }

  @Test
  void aRevisionRetiresTheOldOneAndBlocksItsUnapprovedPlans() {
    Shop shop = Shop.ofThreePairs();
    long plan = quality().submit(shop.plan());
    JsonObject correction =
        Json.createObjectBuilder(Reply.parse(Shop.clearance("\"lower\": 0.117, \"upper\": 0.123")))
            .add("replaces", shop.spec())
            .add("reason", "New drawing")
            .build();

    Reply revision = quality().post("specs", correction).expect(201);

    assertThat(row(revision.json(), "revision", "reason")).isEqualTo("2 New drawing");
    assertThat(row(quality().read("specs/" + shop.spec()), "replacedBy", "fits/0/upper"))
        .isEqualTo(revision.id() + " 0.130");
    quality().post("specs", correction).problem(409);
    shop.tryToRun().problem(409);
    Reply refusal = Shop.tryToApprove(plan);
    assertThat(refusal.problem(409)).contains("was revised");
    long rerun = quality().post(refusal.json().getString("rerun")).expect(201).id();
    assertThat(row(quality().awaitEnd("runs/" + rerun), "spec", "mostAssemblies"))
        .isEqualTo(revision.id() + " 2");
  }

  @Test
  void aRefusedOneIsNotStored() {
    int before = quality().read("specs?limit=0").getInt("total");

    assertThat(
            quality()
                .post("specs", Shop.clearance("\"lower\": 0.13, \"upper\": 0.11"))
                .problem(422))
        .contains("clearance", "0.13", "0.11");
    quality()
        .post("specs", Shop.clearance("\"lower\": 1e-999999999, \"upper\": 1e999999999"))
        .problem(422);

    assertThat(quality().read("specs?limit=0").getInt("total")).isEqualTo(before);
  }
}
