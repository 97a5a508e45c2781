package org.matchfit.matching.model;

import java.util.OptionalInt;

/**
 * All that decides a genetic search's result, given the problem.
 *
 * @param replayUntil for a replay, the generation the first run reached; it replaces the clock
 */
public record Search(SearchSettings settings, long seed, OptionalInt replayUntil) {

  public Search(SearchSettings settings, long seed) {
    this(settings, seed, OptionalInt.empty());
  }
}
