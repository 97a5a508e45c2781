package org.matchfit.export;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A plan's assemblies for other programs: one line each, under a header in no chosen language. */
public final class PlanCsv {

  private PlanCsv() {}

  /** Writes as {@link Csv#write} does. */
  public static void write(PlanDocument plan, OutputStream out) {
    LotNames lots = new LotNames(plan);
    List<String> components = plan.specification().components();
    List<String> header = new ArrayList<>(List.of("number"));
    header.addAll(components);
    plan.specification().fits().forEach(fit -> header.add(fit.name()));
    header.add("loss");
    lots.mixedComponents().forEach(component -> header.add(components.get(component) + " lot"));
    Iterable<List<Object>> rows = () -> plan.assemblies().stream().map(lots::cells).iterator();
    Csv.write(header, rows, out);
  }
}
