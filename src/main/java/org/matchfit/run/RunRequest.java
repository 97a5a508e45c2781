package org.matchfit.run;

import org.jspecify.annotations.Nullable;
import org.matchfit.matching.Parameters;
import org.matchfit.matching.SolverName;
import org.matchfit.selection.SelectionRequest;

/**
 * What a user asks of the optimiser.
 *
 * @param seed null to have one drawn
 * @param assemblies exactly this many, pinned ones included; null for the whole front
 */
public record RunRequest(
    SelectionRequest selection,
    SolverName solver,
    @Nullable Long seed,
    Parameters parameters,
    @Nullable Integer assemblies) {}
