package org.matchfit.run;

import java.util.List;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.matching.model.LossCurve;
import org.matchfit.text.Message;

/**
 * What a finished run shows.
 *
 * @param front the points that can become a plan, most assemblies first
 * @param curve the least loss found at each count, dominated counts too
 * @param exactCurve the proven curve behind a genetic result; empty where there is none
 * @param explanation why the front is empty; empty otherwise
 */
public record RunResult(
    List<FrontPoint> front,
    LossCurve curve,
    LossCurve exactCurve,
    Advice advice,
    List<Message> explanation) {}
