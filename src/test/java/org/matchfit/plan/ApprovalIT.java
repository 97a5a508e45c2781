package org.matchfit.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.testing.ApiClient.PASSWORD;
import static org.matchfit.testing.Fields.each;
import static org.matchfit.testing.Fields.row;
import static org.matchfit.testing.Fields.rows;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Race;
import org.matchfit.testing.Reply;
import org.matchfit.testing.Shop;

class ApprovalIT extends ClientCase {

  private static final Map<String, String> REASON = Map.of("reason", "Wrong lot");

  @Test
  void eachStepIsSignedAndAudited() {
    Reply draft =
        quality()
            .post("plans", Map.of("run", Shop.ofThreePairs().run(), "assemblies", 2))
            .expect(201);
    String plan = draft.header("Location");
    String author = quality().read("users/me").getString("username");
    String signer = supervisor().read("users/me").getString("username");

    assertThat(row(draft.json(), "status", "assemblies", "meanLoss", "proven"))
        .isEqualTo("DRAFT 2 0.02 true");
    assertThat(row(quality().post(plan + "/submit").json(), "status")).isEqualTo("SUBMITTED");
    JsonObject approved =
        supervisor()
            .post(plan + "/approve", Map.of("password", PASSWORD, "comment", "好\nfine"))
            .expect(200)
            .json();

    assertThat(approved.getString("status")).isEqualTo("APPROVED");
    assertThat(
            rows(
                approved.getJsonArray("signatures").getValuesAs(JsonObject.class),
                "meaning",
                "username",
                "comment"))
        .containsExactly(
            "CREATED " + author + " ",
            "SUBMITTED " + author + " ",
            "APPROVED " + signer + " 好\nfine");
    List<JsonObject> events = auditor().list("audit?subject=plan/" + draft.id());
    assertThat(rows(events, "action", "user"))
        .containsExactly(
            "PLAN_APPROVED " + signer, "PLAN_SUBMITTED " + author, "PLAN_CREATED " + author);
    assertThat(each(events, "at")).allMatch(at -> at.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z"));
  }

  @Test
  void stepsOutOfOrderAre409() {
    long plan = Shop.ofThreePairs().plan();
    String path = "plans/" + plan;

    assertThat(Shop.tryToApprove(plan).problem(409)).contains("Draft", "Submitted");
    supervisor().post(path + "/reject", REASON).problem(409);
    quality().submit(plan);
    quality().post(path + "/submit").problem(409);
    supervisor().post(path + "/withdraw", REASON).problem(409);
    supervisor().post(path + "/reject", Map.of("reason", " ")).problem(422);
    assertThat(row(supervisor().post(path + "/reject", REASON).json(), "status"))
        .isEqualTo("REJECTED");
    Shop.tryToApprove(plan).problem(409);
    quality().post(path + "/submit").problem(409);
  }

  @Test
  void neitherItsAuthorNorItsSubmitterCanApproveAPlan() {
    ApiClient both = admin().newUser("quality", "supervisor");
    long run = Shop.ofThreePairs().run();

    for (long plan :
        List.of(quality().submit(both.makePlan(run)), both.submit(quality().makePlan(run)))) {
      assertThat(both.post("plans/" + plan + "/approve", Map.of("password", PASSWORD)).problem(403))
          .contains("another supervisor");
    }
  }

  @Test
  void signingNeedsThePasswordEvenWithAToken() {
    Shop shop = Shop.ofThreePairs();
    String approve = "plans/" + quality().submit(shop.plan()) + "/approve";
    ApiClient program = nobody().bearer(supervisor().newToken());

    program.post(approve).problem(403);
    program.post(approve, Map.of("password", "not the password")).problem(403);
    assertThat(shop.part("piston", "P1").getString("state")).isEqualTo("AVAILABLE");
    program.post(approve, Map.of("password", PASSWORD)).expect(200);
    assertThat(shop.part("piston", "P1").getString("state")).isEqualTo("RESERVED");
  }

  @Test
  void ofPlansThatShareAPartAndAreApprovedAtOnceExactlyOneWins() {
    List<ApiClient> signers = List.of(supervisor(), admin().newUser("supervisor"));
    signers.forEach(signer -> signer.read("users/me"));
    for (int round = 0; round < 5; round++) {
      long run = Shop.ofThreePairs().run();
      List<Long> plans =
          List.of(
              quality().submit(quality().makePlan(run, 1)),
              quality().submit(quality().makePlan(run, 2)));

      List<Reply> replies =
          Race.of(
              2,
              i ->
                  signers
                      .get(i)
                      .post("plans/" + plans.get(i) + "/approve", Map.of("password", PASSWORD)));

      assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(200, 409);
      int winner = replies.get(0).status() == 200 ? 0 : 1;
      Reply refusal = replies.get(1 - winner);
      assertThat(refusal.problem(409))
          .contains("Plan " + plans.get(winner), "C1, P1")
          .doesNotContain("C2");
      long rerun = quality().post(refusal.json().getString("rerun")).expect(201).id();
      quality().awaitEnd("runs/" + rerun);
      assertThat(Shop.pairs(Shop.approved(quality().makePlan(rerun))))
          .isEqualTo(List.of("C2+P2", "C3+P3").subList(winner, 2));
    }
  }

  @Test
  void aPlanApprovedAndRejectedAtOnceGetsOneVerdict() {
    Shop shop = Shop.ofThreePairs();
    long plan = quality().submit(shop.plan());

    List<Reply> replies =
        Race.of(
            4,
            i ->
                i % 2 == 0
                    ? Shop.tryToApprove(plan)
                    : supervisor().post("plans/" + plan + "/reject", REASON));

    assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(200, 409, 409, 409);
    assertThat(
            row(quality().read("plans/" + plan), "status")
                + " "
                + row(shop.part("piston", "P1"), "state"))
        .isIn("APPROVED RESERVED", "REJECTED AVAILABLE");
  }
}
