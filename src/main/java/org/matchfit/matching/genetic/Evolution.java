package org.matchfit.matching.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solution;

/**
 * The NSGA-II loop (Deb and others, 2002): select, vary, survive, search locally. The first
 * population, the breeding and the local search each have a random stream of their own, so
 * replacing one step leaves the others' numbers as they were.
 */
public final class Evolution {

  private final Representation encoding;
  private final Search search;
  private final SearchSettings settings;
  private final Survival survival;
  private final LocalSearch localSearch;

  public Evolution(Encoding encoding, Search search, Survival survival, LocalSearch localSearch) {
    this((Representation) encoding, search, survival, localSearch);
  }

  Evolution(Representation encoding, Search search, Survival survival, LocalSearch localSearch) {
    this.encoding = encoding;
    this.search = search;
    this.settings = search.settings();
    this.survival = survival;
    this.localSearch = localSearch;
  }

  /**
   * Evolves until the last generation, the time limit, a stall or a satisfied observer, and gives
   * the distinct individuals of the last whole generation's first front. The first population is
   * made whatever the clock says, so that every result can be replayed.
   *
   * @param initial the first individuals; random ones fill the population, and survival cuts it
   */
  public Solution run(List<Individual> initial, Observer observer, Checkpoint checkpoint) {
    if (encoding.slots() == 0) {
      Population empty = new Population(List.of());
      observer.completed(0, empty);
      return solution(empty, 0);
    }
    RandomStream seed = new RandomStream(search.seed());
    Population population = firstPopulation(initial, seed.split(), checkpoint);
    RandomStream breeding = seed.split();
    RandomStream local = seed.split();
    Variation variation = new Variation(encoding, settings);
    StallCriterion stall = new StallCriterion(settings.stallGenerations());
    int last = Math.min(settings.generations(), search.replayUntil().orElse(Integer.MAX_VALUE));

    for (int generation = 0; ; generation++) {
      observer.completed(generation, population);
      double done = Math.max((double) generation / Math.max(1, last), checkpoint.timeUsed());
      checkpoint.progress().report(Math.min(1, done), population::curve);
      if (generation >= last || stall.reached(generation, population) || observer.satisfied()) {
        return solution(population, generation);
      }
      try {
        checkpoint.pass();
        RankSelection selection = new RankSelection(population, settings.selectionBase());
        Population survivors =
            survivors(variation.offspring(selection, breeding, checkpoint), population);
        population = cut(localSearch.improve(survivors, local, checkpoint));
      } catch (Checkpoint.TimeUp e) {
        return solution(population, generation);
      }
    }
  }

  private Population firstPopulation(
      List<Individual> initial, RandomStream random, Checkpoint checkpoint) {
    List<Individual> individuals = new ArrayList<>(initial);
    while (individuals.size() < settings.populationSize()) {
      checkpoint.progress().stopIfCancelled();
      individuals.add(encoding.randomIndividual(random));
    }
    return cut(new Population(individuals));
  }

  /** Offspring go first: a child replaces a parent that it equals, and the search can drift. */
  private Population survivors(List<Individual> offspring, Population parents) {
    List<Individual> candidates = new ArrayList<>(offspring);
    candidates.addAll(parents.members());
    return cut(new Population(candidates));
  }

  private Population cut(Population candidates) {
    return survival.survivors(candidates, settings.populationSize());
  }

  private Solution solution(Population population, int generations) {
    Map<Integer, Individual> byCount =
        population.best().stream().collect(Collectors.toMap(Individual::assemblies, best -> best));
    return new Solution(
        population.curve(),
        assemblies -> encoding.plan(Objects.requireNonNull(byCount.get(assemblies))),
        encoding.slots(),
        generations);
  }
}
