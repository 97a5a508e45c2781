package org.matchfit.matching.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.matchfit.text.Refusal;

/** Turns a fit and its decimal readings into whole steps of the finest decimal place in use. */
final class FitScaling {

  private static final BigDecimal LARGEST = BigDecimal.valueOf(ScaledFit.LARGEST);

  private FitScaling() {}

  static ScaledFit scale(Fit fit, Specification specification, Measurements measurements) {
    BigDecimal[][] offsets = new BigDecimal[specification.components().size()][];
    Arrays.setAll(offsets, component -> offsets(fit, specification, component, measurements));
    BigDecimal millimetres = fit.unit().millimetres();
    BigDecimal lower = fit.matchingLower().multiply(millimetres);
    BigDecimal upper = fit.matchingUpper().multiply(millimetres);
    BigDecimal target = fit.target().multiply(millimetres);
    int places =
        Stream.concat(Stream.of(lower, upper, target), Stream.of(offsets).flatMap(Stream::of))
            .mapToInt(value -> value.stripTrailingZeros().scale())
            .max()
            .orElseThrow();

    long[][] steps = new long[offsets.length][];
    Arrays.setAll(
        steps, c -> Stream.of(offsets[c]).mapToLong(value -> steps(value, places, fit)).toArray());
    return new ScaledFit(
        steps,
        steps(lower, places, fit),
        steps(upper, places, fit),
        steps(target, places, fit),
        lossFactor(fit, specification, places),
        BigDecimal.ONE.movePointLeft(places));
  }

  private static BigDecimal[] offsets(
      Fit fit, Specification specification, int component, Measurements measurements) {
    String name = specification.components().get(component);
    List<Term> terms = fit.terms().stream().filter(term -> term.component().equals(name)).toList();
    BigDecimal[] offsets = new BigDecimal[terms.isEmpty() ? 0 : measurements.partCount(component)];
    for (int part = 0; part < offsets.length; part++) {
      BigDecimal sum = BigDecimal.ZERO;
      for (Term term : terms) {
        BigDecimal size =
            measurements.millimetres(component, part, term.characteristic(), fit.unit());
        sum = sum.add(size.multiply(term.factor()));
      }
      offsets[part] = sum;
    }
    return offsets;
  }

  private static long steps(BigDecimal value, int places, Fit fit) {
    BigDecimal steps = value.movePointRight(places);
    if (steps.abs().compareTo(LARGEST) > 0) {
      throw Refusal.tooLarge("model.tooManyDigits", fit.name(), value.stripTrailingZeros(), places);
    }
    return steps.longValueExact();
  }

  private static double lossFactor(Fit fit, Specification specification, int places) {
    BigDecimal reach =
        fit.target()
            .subtract(fit.lower())
            .max(fit.upper().subtract(fit.target()))
            .multiply(fit.unit().millimetres())
            .movePointRight(places);
    if (reach.signum() == 0) {
      return 0;
    }
    BigDecimal weights =
        specification.fits().stream().map(Fit::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    return fit.edgeLoss()
        .multiply(fit.weight())
        .divide(weights.multiply(reach.pow(2)), MathContext.DECIMAL128)
        .doubleValue();
  }
}
