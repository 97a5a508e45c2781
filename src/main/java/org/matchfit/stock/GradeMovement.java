package org.matchfit.stock;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One change to the quantities of one grade.
 *
 * @param onHand as the movement left it, like {@code reserved}
 * @param number the assembly of the plan that the pieces went into
 * @param reason empty for what a plan or a first upload did
 */
public record GradeMovement(
    long id,
    long stockId,
    String grade,
    MovementKind kind,
    int onHandChange,
    int reservedChange,
    int onHand,
    int reserved,
    @Nullable Long plan,
    @Nullable Integer number,
    String reason,
    String createdBy,
    Instant createdAt)
    implements Serializable {}
