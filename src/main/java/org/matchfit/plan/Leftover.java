package org.matchfit.plan;

import java.io.Serializable;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.matchfit.lot.Part;
import org.matchfit.matching.analysis.Leftovers;
import org.matchfit.text.Message;

/** A part that was in stock for the run and is not in the plan. */
public record Leftover(String component, long partId, String serial, Reason reason)
    implements Serializable {

  static final String COLUMNS = "component, part_id, serial, reason";

  /** Why. The first four are the {@link Leftovers.Reason} of the same name. */
  public enum Reason {
    NO_MATE,
    MATES_USED,
    NOT_CHOSEN,
    UNDECIDED,
    NOT_MEASURED,
    EXCLUDED;

    public Message label() {
      return switch (this) {
        case NOT_MEASURED -> Message.of("plan.notMeasured");
        case EXCLUDED -> Message.of("plan.excluded");
        default -> Leftovers.Reason.valueOf(name()).label();
      };
    }
  }

  static Leftover read(ResultSet row) throws SQLException {
    return new Leftover(
        row.getString(1), row.getLong(2), row.getString(3), Reason.valueOf(row.getString(4)));
  }

  public long lotId() {
    return Part.lotOf(partId);
  }
}
