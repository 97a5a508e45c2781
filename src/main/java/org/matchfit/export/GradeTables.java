package org.matchfit.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchfit.export.PlanDocument.Grade;
import org.matchfit.export.PlanDocument.Source;

/** A plan's graded pieces in total: those to pick, and those to order first. */
final class GradeTables {

  private final PlanDocument plan;
  private final LotNames lots;

  GradeTables(PlanDocument plan) {
    this.plan = plan;
    lots = new LotNames(plan);
  }

  /** Components, lot, grade, sizes, pieces, and how many of those are to order. */
  List<List<?>> pickRows() {
    return rows(plan.grades(), List.of(Grade::pieces, Grade::ordered));
  }

  /** Components, lot, grade, sizes, and the pieces to order. */
  List<List<?>> purchaseRows() {
    return rows(
        plan.grades().stream().filter(grade -> grade.ordered() > 0).toList(),
        List.of(Grade::ordered));
  }

  Summary.Table pickList(Wording words) {
    return new Summary.Table(
        words.text("export.grades"),
        header(words, "export.pieces", "export.ofWhichOrdered"),
        List.of(15, 20, 13, 31, 8, 13),
        pickRows());
  }

  Summary.Table purchaseList(Wording words) {
    return new Summary.Table(
        words.text("export.purchases"),
        header(words, "export.toOrder"),
        List.of(15, 20, 13, 31, 21),
        purchaseRows());
  }

  private static List<String> header(Wording words, String... countKeys) {
    return Stream.concat(
            words.texts("export.component", "export.lot", "export.grade", "export.sizes").stream(),
            words.texts(countKeys).stream())
        .toList();
  }

  private List<List<?>> rows(List<Grade> grades, List<ToIntFunction<Grade>> counts) {
    List<List<?>> rows = new ArrayList<>();
    for (Grade grade : grades) {
      List<Object> row =
          new ArrayList<>(
              List.of(components(grade), lots.of(grade.lotId()), grade.name(), grade.sizes()));
      counts.forEach(count -> row.add(count.applyAsInt(grade)));
      rows.add(row);
    }
    return rows;
  }

  /** Those that draw on the grade's lot. */
  private String components(Grade grade) {
    return plan.lots().stream()
        .filter(lot -> lot.lotId() == grade.lotId())
        .map(Source::component)
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
