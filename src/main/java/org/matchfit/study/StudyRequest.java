package org.matchfit.study;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.Parameters;
import org.matchfit.matching.comparison.Design;
import org.matchfit.matching.comparison.Parameter;
import org.matchfit.matching.genetic.Variant;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.selection.SelectionRequest.Draw;

/**
 * What an engineer asks of a study.
 *
 * @param parameter the one to vary over the values; null to vary none
 */
public record StudyRequest(
    long spec,
    List<Draw> draws,
    List<Variant> variants,
    Parameters parameters,
    @Nullable Parameter parameter,
    List<Double> values,
    @Nullable Integer seeds,
    @Nullable Long firstSeed) {

  public static final int USUAL_SEEDS = 10;

  Design design() {
    return new Design(
        variants,
        parameters.over(SearchSettings.PAPER),
        parameter,
        values,
        Objects.requireNonNullElse(seeds, USUAL_SEEDS),
        Objects.requireNonNullElse(firstSeed, 1L));
  }
}
