package org.matchfit.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.export.PlanDocument.Grade;
import org.matchfit.export.PlanDocument.Leftover;
import org.matchfit.export.PlanDocument.Signature;
import org.matchfit.export.PlanDocument.Source;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.text.Message;

/** What the PDF and the workbook say about a plan besides its assemblies. */
record Summary(PlanDocument plan, Wording words) {

  /**
   * Cells are text or numbers.
   *
   * @param header empty for none
   * @param shares the columns' widths, relative to each other
   */
  record Table(String title, List<String> header, List<Integer> shares, List<List<?>> rows) {}

  /**
   * The tables that have something to say, the most urgent first.
   *
   * @param lists to stand after the signatures
   */
  List<Table> tables(List<Table> lists) {
    return Stream.of(
            warnings(),
            List.of(facts(), signatures()),
            lists,
            List.of(fits(), guardBands(), ranges(), lots(), conditions(), leftovers()))
        .flatMap(List::stream)
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  /** What must be read before building any of the plan. */
  List<Table> warnings() {
    return Stream.of(flags(), cautions()).filter(table -> !table.rows().isEmpty()).toList();
  }

  private Table flags() {
    return notes("export.flags", plan.flags());
  }

  private Table cautions() {
    return notes("export.cautions", plan.cautions());
  }

  private Table facts() {
    List<List<?>> facts = new ArrayList<>();
    facts.add(fact("export.status", words.status(plan)));
    facts.add(fact("export.specification", plan.specificationName()));
    if (!plan.specification().quantities().isEmpty()) {
      facts.add(fact("export.partsOfOne", partsOfOne()));
    }
    facts.add(fact("export.assemblyCount", plan.assemblies().size()));
    int ordered = plan.grades().stream().mapToInt(Grade::ordered).sum();
    if (ordered > 0) {
      facts.add(fact("export.toOrder", ordered));
    }
    facts.add(fact("export.meanLoss", plan.meanLoss()));
    String proven = plan.grades().isEmpty() ? "export.proven" : "export.provenWithOrders";
    facts.add(fact("export.optimality", words.text(plan.proven() ? proven : "export.unproven")));
    facts.add(fact("export.run", words.text("export.runBy", plan.runId(), plan.solver())));
    facts.add(fact("export.printed", words.time(plan.printedAt())));
    return new Table(words.text("export.summary"), List.of(), List.of(1, 4), facts);
  }

  private String partsOfOne() {
    Specification specification = plan.specification();
    return specification.components().stream()
        .map(component -> specification.quantityOf(component) + " × " + component)
        .collect(Collectors.joining(", "));
  }

  private List<?> fact(String key, Object value) {
    return List.of(words.text(key), value);
  }

  private Table signatures() {
    return new Table(
        words.text("export.signatures"),
        words.texts("export.meaning", "export.name", "export.time", "export.comment"),
        List.of(20, 24, 28, 28),
        plan.signatures().stream().<List<?>>map(this::signature).toList());
  }

  private List<?> signature(Signature signature) {
    return List.of(
        words.meaning(signature.meaning()),
        words.text("export.person", signature.displayName(), signature.username()),
        words.time(signature.at()),
        Objects.toString(signature.comment(), ""));
  }

  private Table fits() {
    return new Table(
        words.text("export.specification"),
        words.texts(
            "export.fit",
            "export.formula",
            "export.lower",
            "export.target",
            "export.upper",
            "export.edgeLoss",
            "export.weight"),
        List.of(20, 31, 11, 10, 11, 9, 8),
        IntStream.range(0, plan.specification().fits().size())
            .<List<?>>mapToObj(this::fit)
            .toList());
  }

  private List<?> fit(int index) {
    Fit fit = plan.specification().fits().get(index);
    int decimals = plan.fitDecimals().get(index);
    return List.of(
        words.heading(fit),
        requirement(fit),
        number(fit.lower(), decimals),
        number(fit.target(), decimals),
        number(fit.upper(), decimals),
        number(fit.twoSided() ? fit.edgeLoss() : null, 0),
        number(fit.twoSided() ? fit.weight() : null, 0));
  }

  /** The bare chain, unless it takes a sentence to say what is done with it. */
  private String requirement(Fit fit) {
    Specification specification = plan.specification();
    return fit.over() == Over.EACH
            && fit.positions().isEmpty()
            && specification.positionsOf(fit).size() == 1
        ? fit.formula()
        : FitSentence.of(specification, fit).in(words.locale());
  }

  private static Object number(@Nullable BigDecimal value, int decimals) {
    return value == null ? "–" : Wording.padded(value, decimals);
  }

  private Table guardBands() {
    List<Message> rules = new ArrayList<>();
    for (int index = 0; index < plan.specification().fits().size(); index++) {
      Fit fit = plan.specification().fits().get(index);
      if (fit.guarded()) {
        rules.add(FitLimits.guardBandRule(fit, plan.fitDecimals().get(index)));
      }
    }
    return notes("export.guardBands", rules);
  }

  private Table ranges() {
    return notes(
        "export.ranges",
        plan.rangedFits().stream()
            .map(fit -> Message.of("export.named", fit.name(), RangedSizes.meaning(fit)))
            .toList());
  }

  private Table notes(String titleKey, List<Message> notes) {
    return new Table(
        words.text(titleKey),
        List.of(),
        List.of(1),
        notes.stream().<List<?>>map(note -> List.of(note.in(words.locale()))).toList());
  }

  private Table lots() {
    return new Table(
        words.text("export.lots"),
        words.texts("export.component", "export.lot", "export.revision", "export.file"),
        List.of(12, 20, 9, 59),
        plan.lots().stream().<List<?>>map(this::lot).toList());
  }

  private List<?> lot(Source lot) {
    return List.of(
        lot.component(),
        lot.name() + " #" + lot.lotId(),
        lot.revision(),
        lot.filename() + "\n" + lot.sha256());
  }

  private Table conditions() {
    return notes("export.conditions", plan.conditions());
  }

  private Table leftovers() {
    Map<Map.Entry<String, Message>, Long> counts =
        plan.leftovers().stream()
            .collect(
                Collectors.groupingBy(
                    (Leftover leftover) -> Map.entry(leftover.component(), leftover.reason()),
                    LinkedHashMap::new,
                    Collectors.counting()));
    List<List<?>> rows = new ArrayList<>();
    counts.forEach(
        (kind, count) ->
            rows.add(List.of(kind.getKey(), count, kind.getValue().in(words.locale()))));
    return new Table(
        words.text("export.leftovers"),
        words.texts("export.component", "export.quantity", "export.reason"),
        List.of(20, 12, 68),
        rows);
  }
}
