package org.matchfit.export;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.matchfit.matching.model.Slot;

/** A plan's tables for other programs, in no chosen language, as {@link Csv#write} writes them. */
public final class PlanCsv {

  private PlanCsv() {}

  /** A line for each assembly, with a column for each slot and each fit value. */
  public static void write(PlanDocument plan, OutputStream out) {
    LotNames lots = new LotNames(plan);
    List<String> slots = plan.specification().slots().stream().map(Slot::label).toList();
    List<String> header = new ArrayList<>(List.of("number"));
    header.addAll(slots);
    plan.specification().fitColumns().forEach(column -> header.add(column.label()));
    header.add("loss");
    lots.mixedSlots().forEach(slot -> header.add(slots.get(slot) + " lot"));
    Iterable<List<Object>> rows = () -> plan.assemblies().stream().map(lots::cells).iterator();
    Csv.write(header, rows, out);
  }

  /** A line for each grade that the plan takes. */
  public static void writeGrades(PlanDocument plan, OutputStream out) {
    List<String> header = List.of("component", "lot", "grade", "sizes", "pieces", "ordered");
    Csv.write(header, new GradeTables(plan).pickRows(), out);
  }

  /** A line for each grade of which pieces must be ordered. */
  public static void writePurchases(PlanDocument plan, OutputStream out) {
    List<String> header = List.of("component", "lot", "grade", "sizes", "ordered");
    Csv.write(header, new GradeTables(plan).purchaseRows(), out);
  }
}
