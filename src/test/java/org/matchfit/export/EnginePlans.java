package org.matchfit.export;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.export.PlanDocument.Grade;
import org.matchfit.export.PlanDocument.Part;
import org.matchfit.export.PlanDocument.Row;
import org.matchfit.export.PlanDocument.Signature;
import org.matchfit.export.PlanDocument.Source;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.text.Message;

/**
 * Synthetic plans of whole engines to export. The value in fit column n, from 1, is n / 1000. A
 * component called "shell" is graded, in ranges, but for a serialised one at its last position.
 */
final class EnginePlans {

  private static final String SHELL = "shell";
  private static final long BIN = 90;
  private static final Instant NOW = Instant.parse("2026-03-01T08:30:00Z");

  String status = "APPROVED";
  int assemblies = 2;
  List<Message> flags = List.of();
  List<String> grades = List.of("black", "brown");
  String serialStart = "";

  /** A block with three pistons and two shells, and a fit of every kind. */
  Specification specification =
      new Specification(
          List.of("piston", "block", SHELL),
          List.of(
              fit("clearance", Over.EACH, "mm", "0", "0.13", "block.bore{i}", "piston.skirt"),
              fit("weights", Over.SPREAD, "g", "0", "2", "piston.weight"),
              fit("batch", Over.SAME, "", null, null, "piston.batch"),
              fit("oil", Over.EACH, "mm", "0.002", null, "block.main{i}", "shell.wall"),
              fit("walls", Over.SPREAD, "mm", "0", "0.01", "shell.wall"),
              fit("total", Over.SUM, "kg", null, "1.5", "piston.weight")),
          Map.of("piston", 3, SHELL, 2));

  /** The first term is added, and the others are subtracted. */
  static Fit fit(
      String name,
      Over over,
      String unit,
      @Nullable String lower,
      @Nullable String upper,
      String... references) {
    List<Term> terms = new ArrayList<>();
    for (String reference : references) {
      String[] names = reference.split("\\.", 2);
      terms.add(new Term(names[0], names[1], BigDecimal.valueOf(terms.isEmpty() ? 1 : -1)));
    }
    boolean twoSided = lower != null && upper != null;
    return new Fit(
        name,
        terms,
        null,
        lower == null ? null : new BigDecimal(lower),
        upper == null ? null : new BigDecimal(upper),
        twoSided ? new BigDecimal(lower) : null,
        BigDecimal.ONE,
        twoSided ? BigDecimal.ONE : BigDecimal.ZERO,
        name.equals("oil") ? new BigDecimal("0.001") : BigDecimal.ZERO,
        over,
        List.of(),
        unit);
  }

  PlanDocument build() {
    List<String> components = specification.components();
    List<Source> lots = new ArrayList<>();
    for (String component : components) {
      lots.add(new Source(component, lots.size(), component + "s", 1, "lot.csv", Plans.HASH));
    }
    boolean graded = components.contains(SHELL);
    if (graded) {
      lots.add(new Source(SHELL, BIN, "bin", 1, "bin.csv", Plans.HASH));
    }
    return new PlanDocument(
        42,
        status,
        7,
        "sets",
        true,
        0.125,
        "Engine",
        specification,
        lots,
        List.of(),
        List.of(new Signature(status.equals("DRAFT") ? "CREATED" : status, "王伟", "wang", NOW, "")),
        flags,
        List.of(),
        specification.fits().stream().map(fit -> 3).toList(),
        IntStream.rangeClosed(1, assemblies).mapToObj(this::row).toList(),
        List.of(),
        NOW,
        graded
            ? List.of(
                new Grade(BIN, grades.get(0), "wall 1.992 … 1.995 mm", 5, 0),
                new Grade(BIN, grades.get(1), "wall 1.995 … 1.998 mm", 7, 3))
            : List.of(),
        new RangedSizes(Set.of(new RangedSizes.Size(SHELL, "wall", BIN))));
  }

  private Row row(int number) {
    List<Part> parts = new ArrayList<>();
    for (Slot slot : specification.slots()) {
      String component = slot.component();
      parts.add(
          component.equals(SHELL) && slot.position() < slot.quantity()
              ? new Part(grades.get((number + slot.position()) % 2), BIN)
              : new Part(
                  serialStart + component.substring(0, 2) + number + "-" + slot.position(),
                  specification.components().indexOf(component)));
    }
    List<BigDecimal> values =
        IntStream.rangeClosed(1, specification.fitColumns().size())
            .mapToObj(column -> BigDecimal.valueOf(column, 3))
            .toList();
    return new Row(number, parts, values, 0.25);
  }
}
