package org.matchfit.floor;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.Assembly;
import org.matchfit.plan.PlanStatus;
import org.matchfit.text.Message;

/**
 * One assembly of one plan, as the floor sees it.
 *
 * @param obstacles why it must not be built now; empty when it may
 */
public record Kit(
    long plan,
    PlanStatus status,
    Specification specification,
    Assembly assembly,
    List<Piece> pieces,
    @Nullable Build build,
    List<Message> obstacles)
    implements Serializable {

  /** A part to fetch. */
  public record Piece(String component, String serial, long lot, String lotName)
      implements Serializable {}
}
