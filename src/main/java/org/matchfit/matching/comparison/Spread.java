package org.matchfit.matching.comparison;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Quantile;

/** How a figure varies over the seeds. The quartiles are a spreadsheet's QUARTILE.INC. */
public record Spread(
    double least, double lowerQuartile, double median, double upperQuartile, double most)
    implements Serializable {

  private static final Quantile QUANTILE =
      Quantile.withDefaults().with(Quantile.EstimationMethod.HF7);

  /** Of at least one value. */
  public static Spread of(DoubleStream values) {
    double[] at = QUANTILE.evaluate(values.toArray(), 0, 0.25, 0.5, 0.75, 1);
    return new Spread(at[0], at[1], at[2], at[3], at[4]);
  }
}
