package org.matchfit.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.matching.model.LossCurve.Step;
import org.matchfit.selection.Selections;
import org.matchfit.store.Sql;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The stored results of finished runs. A curve is stored as its steps, 25 bytes each. */
@ApplicationScoped
public class Results {

  private static final int STEP_BYTES = 2 * Integer.BYTES + 2 * Double.BYTES + 1;

  @Inject private Sql sql;
  @Inject private Selections selections;

  public RunResult of(Run run) {
    requireDone(run);
    boolean pinned = selections.hasPins(run.getSelectionId());
    return sql.first(
            "SELECT curve, exact_curve, advice, ordered FROM run_result WHERE run_id = ?",
            row ->
                result(
                    run,
                    pinned,
                    decode(row.getBytes(1)),
                    decode(row.getBytes(2)),
                    StoredJson.read(row.getString(3), Advice.class),
                    ordered(row.getString(4))),
            run.getId())
        .orElseThrow();
  }

  Outcome outcome(Run run) {
    requireDone(run);
    return sql.first(
            "SELECT curve, exact_curve, pairings, ordered FROM run_result WHERE run_id = ?",
            row ->
                new Outcome(
                    decode(row.getBytes(1)),
                    decode(row.getBytes(2)),
                    row.getBytes(3),
                    Objects.requireNonNull(run.getUpperBound()),
                    Objects.requireNonNull(run.getGenerations()),
                    ordered(row.getString(4))),
            run.getId())
        .orElseThrow();
  }

  void add(long runId, Outcome outcome, Advice advice) {
    sql.update(
        "INSERT INTO run_result (run_id, curve, exact_curve, pairings, advice, ordered)"
            + " VALUES (?, ?, ?, ?, ?, ?)",
        runId,
        encode(outcome.curve()),
        encode(outcome.exactCurve()),
        outcome.pairings(),
        StoredJson.write(advice),
        stored(outcome.ordered()));
  }

  static void requireDone(Run run) {
    if (!run.isDone()) {
      throw Refusal.conflict("run.notDone", run.getId(), run.getStatus().label());
    }
  }

  private static RunResult result(
      Run run,
      boolean pinned,
      LossCurve curve,
      LossCurve exactCurve,
      Advice advice,
      Map<Integer, Integer> ordered) {
    Integer wanted = run.getWantedAssemblies();
    List<FrontPoint> front = Offers.of(curve, ordered, wanted);
    List<Message> explanation = List.of();
    if (curve.mostAssemblies() == 0) {
      explanation =
          NothingFits.reasons(
              run.getSpec().getSpecification(),
              advice,
              run.getPossible(),
              Objects.equals(run.getUpperBound(), 0));
    } else if (wanted != null && front.isEmpty()) {
      explanation = List.of(Message.of("run.wantedNotReached", wanted, curve.mostAssemblies()));
    }
    if (!explanation.isEmpty()) {
      explanation =
          Stream.concat(explanation.stream(), advice.intake().sentences().stream()).toList();
    }
    return new RunResult(
        front,
        curve,
        exactCurve,
        advice,
        explanation,
        ordered,
        Summaries.headline(run, pinned, exactCurve.mostAssemblies() > 0),
        Summaries.findings(run, front, ordered, advice));
  }

  private static @Nullable String stored(Map<Integer, Integer> ordered) {
    return ordered.isEmpty() ? null : StoredJson.write(new TreeMap<>(ordered));
  }

  private static Map<Integer, Integer> ordered(@Nullable String stored) {
    Map<Integer, Integer> ordered = new HashMap<>();
    if (stored != null) {
      StoredJson.texts(stored)
          .forEach((count, pieces) -> ordered.put(Integer.valueOf(count), Integer.valueOf(pieces)));
    }
    return ordered;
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
