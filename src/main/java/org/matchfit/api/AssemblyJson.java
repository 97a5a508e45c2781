package org.matchfit.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.Assembly;

/** One line of a plan, with serials and lots by component and values by fit. */
public record AssemblyJson(
    int number,
    Map<String, OneOrList<String>> parts,
    Map<String, OneOrList<Long>> lots,
    Map<String, OneOrList<BigDecimal>> fits,
    double loss) {

  static AssemblyJson of(Assembly assembly, Specification specification) {
    List<String> components = specification.slots().stream().map(Slot::component).toList();
    List<String> fits =
        specification.fitColumns().stream().map(column -> column.fit().name()).toList();
    return new AssemblyJson(
        assembly.number(),
        OneOrList.byName(components, assembly.serials()),
        OneOrList.byName(components, assembly.lotIds()),
        OneOrList.byName(fits, assembly.fits()),
        assembly.loss());
  }
}
