package org.matchfit.matching.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matchfit.matching.analysis.Hypervolume;
import org.matchfit.matching.analysis.Indicators;
import org.matchfit.matching.genetic.Observer;
import org.matchfit.matching.genetic.Population;
import org.matchfit.matching.model.FrontPoint;

/** What a study keeps of one search: no genes, and the same little however long it ran. */
record SearchTrace(
    long seed,
    int generations,
    List<FrontPoint> front,
    List<Integer> copies,
    double evenness,
    int stride,
    List<Sample> samples,
    Sample last) {

  static final int MOST_SAMPLES = 64;

  /** A generation's front in two figures. */
  record Sample(double area, int mostAssemblies) {}

  /** At a multiple of the stride, or at or after the end. */
  Sample at(int generation) {
    return generation >= generations ? last : samples.get(generation / stride);
  }

  /** Follows one search. Nobody knows when that will end, so it halves its samples as it goes. */
  static final class Recorder implements Observer {

    private final Hypervolume hypervolume;
    private List<Sample> samples = new ArrayList<>();
    private int stride = 1;
    private int generations;
    private Population latest = new Population(List.of());

    Recorder(Hypervolume hypervolume) {
      this.hypervolume = hypervolume;
    }

    @Override
    public void completed(int generation, Population population) {
      generations = generation;
      latest = population;
      if (generation % stride != 0) {
        return;
      }
      samples.add(sample());
      if (samples.size() > MOST_SAMPLES) {
        List<Sample> all = samples;
        samples =
            new ArrayList<>(
                IntStream.rangeClosed(0, MOST_SAMPLES / 2).mapToObj(i -> all.get(2 * i)).toList());
        stride *= 2;
      }
    }

    SearchTrace trace(long seed) {
      List<FrontPoint> front = latest.curve().front();
      // One that ranks first only for ordering fewer pieces is not on the front of count and loss.
      Set<Integer> counts = front.stream().map(FrontPoint::assemblies).collect(Collectors.toSet());
      List<FrontPoint> individuals =
          latest.firstFront().stream().filter(one -> counts.contains(one.assemblies())).toList();
      return new SearchTrace(
          seed,
          generations,
          front,
          Indicators.copies(individuals),
          Indicators.evenness(individuals),
          stride,
          samples,
          sample());
    }

    private Sample sample() {
      return new Sample(hypervolume.area(latest.curve().front()), latest.curve().mostAssemblies());
    }
  }
}
