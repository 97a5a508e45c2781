package org.matchfit.api;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.Assembly;

/** One line of a plan, with serials and lots by component and values by fit. */
public record AssemblyJson(
    int number,
    Map<String, String> parts,
    Map<String, Long> lots,
    Map<String, BigDecimal> fits,
    double loss) {

  static AssemblyJson of(Assembly assembly, Specification specification) {
    return new AssemblyJson(
        assembly.number(),
        named(specification.components(), assembly.serials()),
        named(specification.components(), assembly.lotIds()),
        named(specification.fits().stream().map(Fit::name).toList(), assembly.fits()),
        assembly.loss());
  }

  private static <T> Map<String, T> named(List<String> names, List<T> values) {
    Map<String, T> named = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      named.put(names.get(i), values.get(i));
    }
    return named;
  }
}
