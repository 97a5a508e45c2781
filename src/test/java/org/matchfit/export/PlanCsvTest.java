package org.matchfit.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class PlanCsvTest {

  private final EnginePlans plans = new EnginePlans();

  @Test
  void hasAColumnForEachSlotAndEachValue() {
    plans.assemblies = 1;

    assertThat(lines(PlanCsv::write))
        .containsExactly(
            "number,piston 1,piston 2,piston 3,block,shell 1,shell 2,clearance 1,clearance 2,"
                + "clearance 3,weights,oil 1,oil 2,walls,total,loss,shell 1 lot,shell 2 lot",
            "1,pi1-1,pi1-2,pi1-3,bl1-1,black,sh1-2,0.001,0.002,0.003,0.004,0.005,0.006,0.007,0.008,"
                + "0.25,bin,shells");
  }

  @Test
  void onlyGradesToOrderArePurchasesAndTheirNamesAreNoFormulas() {
    plans.grades = List.of("=1+1", "+0.25");

    assertThat(lines(PlanCsv::writeGrades))
        .containsExactly(
            "component,lot,grade,sizes,pieces,ordered",
            "shell,bin,'=1+1,wall 1.992 … 1.995 mm,5,0",
            "shell,bin,'+0.25,wall 1.995 … 1.998 mm,7,3");
    assertThat(lines(PlanCsv::writePurchases))
        .containsExactly(
            "component,lot,grade,sizes,ordered", "shell,bin,'+0.25,wall 1.995 … 1.998 mm,3");
  }

  private List<String> lines(BiConsumer<PlanDocument, OutputStream> writer) {
    byte[] bytes = Plans.written(out -> writer.accept(plans.build(), out));
    return new String(bytes, UTF_8).substring(1).lines().toList();
  }
}
