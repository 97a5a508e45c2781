package org.matchfit.matching.comparison;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.genetic.Variant;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.text.Refusal;

/**
 * What a study runs: every variant, with every value of the parameter, from every seed. A design
 * that makes no sense is refused when it is made.
 *
 * @param parameter null, with no values, to run the settings as they are
 * @param seeds how many, counting up from {@code firstSeed}
 */
public record Design(
    List<Variant> variants,
    SearchSettings settings,
    @Nullable Parameter parameter,
    List<Double> values,
    int seeds,
    long firstSeed)
    implements Serializable {

  public Design {
    variants = variants.stream().distinct().sorted().toList();
    values = values.stream().distinct().toList();
    if (variants.isEmpty()) {
      throw Refusal.badInput("comparison.noVariants");
    }
    if (seeds < 1) {
      throw Refusal.badInput("comparison.noSeeds", seeds);
    }
    if (parameter == null) {
      if (!values.isEmpty()) {
        throw Refusal.badInput("comparison.noParameter");
      }
    } else if (values.isEmpty()) {
      throw Refusal.badInput("comparison.noValues", parameter.id());
    } else {
      values.forEach(value -> parameter.applied(settings, value));
    }
  }

  /** Each variant with each value, a variant's values side by side. */
  List<Arm> arms() {
    if (parameter == null) {
      return variants.stream().map(variant -> new Arm(variant, null)).toList();
    }
    return variants.stream()
        .flatMap(variant -> values.stream().map(value -> new Arm(variant, value)))
        .toList();
  }

  SearchSettings settingsOf(Arm arm) {
    Double value = arm.value();
    return parameter == null || value == null ? settings : parameter.applied(settings, value);
  }

  /** How many searches the study makes. */
  public long runs() {
    return (long) variants.size() * Math.max(1, values.size()) * seeds;
  }
}
