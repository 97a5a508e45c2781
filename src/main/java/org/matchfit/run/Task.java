package org.matchfit.run;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.model.Search;

/**
 * How a run is solved.
 *
 * @param wanted exactly this many assemblies; null for the whole front
 */
record Task(SolverName solver, Search search, @Nullable Integer wanted) {

  Task replayedUntil(int generation) {
    return new Task(
        solver, new Search(search.settings(), search.seed(), OptionalInt.of(generation)), wanted);
  }
}
