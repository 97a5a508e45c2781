package org.matchfit.plan;

import java.io.Serializable;

/**
 * How many pieces of one grade a plan takes.
 *
 * @param ordered those that are not on hand: today for a plan that waits, or else at its approval
 */
public record GradeLine(
    long partId, long stockId, long lotId, String lotName, String grade, int pieces, int ordered)
    implements Serializable {

  GradeLine ordering(int count) {
    return new GradeLine(partId, stockId, lotId, lotName, grade, pieces, count);
  }
}
