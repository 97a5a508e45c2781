package org.matchfit.matching.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.matching.analysis.Histogram.Bin;

class HistogramTest {

  @Test
  void centresEachReadingInItsBinAndSpansTheMarks() {
    assertThat(Histogram.of(new double[] {0.111, 0.112, 0.112}, 0.001, 0.110, 0.113).bins())
        .containsExactly(
            new Bin(0.1095, 0.1105, 0),
            new Bin(0.1105, 0.1115, 1),
            new Bin(0.1115, 0.1125, 2),
            new Bin(0.1125, 0.1135, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void evenReadingsGiveEvenBins(int gaugeSteps) {
    for (int count = 10; count < 400; count += 7) {
      double[] values =
          IntStream.range(0, count).mapToDouble(i -> (83_950 + i * gaugeSteps) / 1000.0).toArray();
      List<Bin> bins = Histogram.of(values, 0.001).bins();
      assertThat(bins).hasSizeBetween(10, 30);
      assertThat(bins.subList(0, bins.size() - 1))
          .extracting(Bin::count)
          .containsOnly(bins.get(0).count());
    }
  }

  @Test
  void countsGrossOutliersApart() {
    double[] values = {
      8.4, 84.001, 84.002, 84.002, 84.003, 84.004, 84.004, 840, Double.POSITIVE_INFINITY
    };
    Histogram histogram = Histogram.of(values, 0.001);
    assertThat(histogram.bins()).extracting(Bin::count).containsExactly(1, 2, 1, 2);
    assertThat(List.of(histogram.below(), histogram.above())).containsExactly(1, 2);
  }

  @Test
  void everyValueIsCountedWhereItLies() {
    Random random = new Random(7);
    for (int trial = 0; trial < 500; trial++) {
      int spread = random.nextInt(1, 300);
      int gaugeSteps = random.nextInt(1, 6);
      double[] values =
          DoubleStream.generate(() -> Math.rint(random.nextGaussian() * spread) * gaugeSteps / 100)
              .limit(random.nextInt(40))
              .toArray();
      double mark = random.nextInt(-200, 200) / 100.0;
      Histogram histogram = Histogram.of(values, 0.01, mark);
      List<Bin> bins = histogram.bins();
      assertThat(mark).isBetween(bins.get(0).from(), bins.get(bins.size() - 1).to());
      for (Bin bin : bins) {
        assertThat(Arrays.stream(values).filter(v -> v > bin.from() && v < bin.to()))
            .hasSize(bin.count());
      }
      assertThat(bins.stream().mapToInt(Bin::count).sum() + histogram.below() + histogram.above())
          .isEqualTo(values.length);
    }
  }

  @Test
  void nothingGivesNoBins() {
    assertThat(Histogram.of(new double[0], 0.001)).isEqualTo(new Histogram(List.of(), 0, 0));
  }
}
