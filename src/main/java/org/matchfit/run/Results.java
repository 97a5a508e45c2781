package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.LossCurve.Step;
import org.matchfit.store.Sql;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The stored results of finished runs. A curve is stored as its steps, 25 bytes each. */
@ApplicationScoped
public class Results {

  private static final int STEP_BYTES = 2 * Integer.BYTES + 2 * Double.BYTES + 1;

  @Inject private Sql sql;

  public RunResult of(Run run) {
    requireDone(run);
    return sql.first(
            "SELECT curve, exact_curve, advice FROM run_result WHERE run_id = ?",
            row ->
                result(
                    run,
                    decode(row.getBytes(1)),
                    decode(row.getBytes(2)),
                    StoredJson.read(row.getString(3), Advice.class)),
            run.getId())
        .orElseThrow();
  }

  Outcome outcome(Run run) {
    requireDone(run);
    return sql.first(
            "SELECT curve, exact_curve, pairings FROM run_result WHERE run_id = ?",
            row ->
                new Outcome(
                    decode(row.getBytes(1)),
                    decode(row.getBytes(2)),
                    row.getBytes(3),
                    Objects.requireNonNull(run.getUpperBound()),
                    Objects.requireNonNull(run.getGenerations())),
            run.getId())
        .orElseThrow();
  }

  void add(long runId, Outcome outcome, Advice advice) {
    sql.update(
        "INSERT INTO run_result (run_id, curve, exact_curve, pairings, advice) VALUES (?, ?, ?, ?, ?)",
        runId,
        encode(outcome.curve()),
        encode(outcome.exactCurve()),
        outcome.pairings(),
        StoredJson.write(advice));
  }

  static void requireDone(Run run) {
    if (!run.isDone()) {
      throw Refusal.conflict("run.notDone", run.getId(), run.getStatus().label());
    }
  }

  private static RunResult result(Run run, LossCurve curve, LossCurve exactCurve, Advice advice) {
    Integer wanted = run.getWantedAssemblies();
    List<FrontPoint> front = Solving.offered(curve, wanted);
    List<Message> explanation = List.of();
    if (curve.mostAssemblies() == 0) {
      boolean proven = Objects.equals(run.getUpperBound(), 0);
      explanation = advice.whyNothingFits(run.getSpec().getSpecification(), proven);
    } else if (wanted != null && front.isEmpty()) {
      explanation = List.of(Message.of("run.wantedNotReached", wanted, curve.mostAssemblies()));
    }
    return new RunResult(front, curve, exactCurve, advice, explanation);
  }

  private static byte[] encode(LossCurve curve) {
    ByteBuffer bytes = ByteBuffer.allocate(curve.steps().size() * STEP_BYTES);
    for (Step step : curve.steps()) {
      bytes.putInt(step.first()).putInt(step.last());
      bytes.putDouble(step.firstTotalLoss()).putDouble(step.lossPerAssembly());
      bytes.put((byte) (step.proven() ? 1 : 0));
    }
    return bytes.array();
  }

  private static LossCurve decode(byte[] stored) {
    ByteBuffer bytes = ByteBuffer.wrap(stored);
    List<Step> steps = new ArrayList<>();
    while (bytes.hasRemaining()) {
      steps.add(
          new Step(
              bytes.getInt(),
              bytes.getInt(),
              bytes.getDouble(),
              bytes.getDouble(),
              bytes.get() == 1));
    }
    return new LossCurve(steps);
  }
}
