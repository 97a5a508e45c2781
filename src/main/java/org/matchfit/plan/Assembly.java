package org.matchfit.plan;

import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.matchfit.lot.Part;
import org.matchfit.store.Sql;

/**
 * One line of a plan. Parts follow the specification's slots, and values its fit columns. A graded
 * piece has its grade's id and name.
 */
public record Assembly(
    int number, List<Long> partIds, List<String> serials, List<BigDecimal> fits, double loss)
    implements Serializable {

  static final String COLUMNS = "a.number, a.part_ids, a.serials, a.fit_values, a.loss";

  static Assembly read(ResultSet row) throws SQLException {
    return new Assembly(
        row.getInt("number"),
        Sql.array(row, "part_ids", Long.class),
        Sql.array(row, "serials", String.class),
        Sql.array(row, "fit_values", String.class).stream().map(BigDecimal::new).toList(),
        row.getDouble("loss"));
  }

  public List<Long> lotIds() {
    return partIds.stream().map(Part::lotOf).toList();
  }
}
