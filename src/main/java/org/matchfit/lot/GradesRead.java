package org.matchfit.lot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fired in the change that stores a graded lot, before any {@link LotRevised}.
 *
 * @param quantities by each grade's place in the lot; null for a grade that can be ordered
 * @param reason why the previous revision was replaced; empty for a new lot
 */
public record GradesRead(
    long lotId,
    @Nullable Long previousLotId,
    List<@Nullable Integer> quantities,
    String username,
    String reason) {}
