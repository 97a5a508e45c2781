package org.matchfit.stock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotRows;
import org.matchfit.lot.Part;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;

/**
 * Finds the lots that hold the same physical parts as another, as when a file is uploaded twice.
 *
 * <p>Two lots are copies when at least two thirds of the serials they share have the same readings.
 * The file's hash would miss a file that was saved again or has grown. One part's readings prove
 * nothing: where serials start again in each lot, some agree by chance. Graded lots are never
 * copies: a second bin has the same names and sizes, and other pieces.
 */
@ApplicationScoped
class LotCopies {

  /** A lot with more parts, or with serials that many lots use, is compared by an even sample. */
  private static final int MOST_COMPARISONS = 20_000;

  private static final int LEAST_SAMPLE = 64;

  /** What was found while there were this many lots. Lots never change, and none is deleted. */
  private record Findings(long lots, Map<Long, Set<Long>> byFirstRevision) {}

  private static final class Tally {
    private int shared;
    private int alike;
  }

  @Inject private Sql sql;
  @Inject private LotRows rows;
  @Inject private Records records;

  private volatile Findings findings = new Findings(0, Map.of());

  /** The ids of every revision of every copy, oldest first. */
  Set<Long> of(Lot lot) {
    if (lot.isGraded()) {
      return Set.of();
    }
    long lots = rows.count();
    Findings known = findings;
    if (known.lots() != lots) {
      known = new Findings(lots, new ConcurrentHashMap<>());
      findings = known;
    }
    Set<Long> copies = known.byFirstRevision().get(lot.getFirstId());
    if (copies == null) {
      copies = find(lot);
      known.byFirstRevision().put(lot.getFirstId(), copies);
    }
    return copies;
  }

  private Set<Long> find(Lot lot) {
    Set<Long> copies = new TreeSet<>();
    for (Lot revision : records.revisions(Lot.class, lot)) {
      compare(revision)
          .forEach(
              (other, tally) -> {
                if (3 * tally.alike >= 2 * tally.shared
                    && !records.get(Lot.class, other).isGraded()) {
                  copies.addAll(rows.revisionIds(other));
                }
              });
    }
    return copies;
  }

  private Map<Long, Tally> compare(Lot lot) {
    long first = Part.id(lot.getId(), 0);
    long bearers =
        sql.number(
            "SELECT COUNT(*) FROM part WHERE serial = (SELECT serial FROM part WHERE id = ?)",
            first);
    long sample = Math.max(LEAST_SAMPLE, MOST_COMPARISONS / Math.max(1, bearers));
    Map<Long, Tally> tallies = new HashMap<>();
    sql.each(
        "SELECT o.id, p.readings AS own, o.readings AS other FROM part p"
            + " LEFT JOIN part o ON o.serial = p.serial"
            + " WHERE p.id BETWEEN ? AND ? AND MOD(p.id, ?) = 0 AND o.stock_id <> p.stock_id",
        row -> {
          Set<BigDecimal> own = readings(row, "own");
          Set<BigDecimal> other = readings(row, "other");
          if (!own.isEmpty() && !other.isEmpty()) {
            Tally tally = tallies.computeIfAbsent(Part.lotOf(row.getLong(1)), any -> new Tally());
            tally.shared++;
            // As sets, because the second upload may have kept other columns, in another order.
            tally.alike += own.containsAll(other) || other.containsAll(own) ? 1 : 0;
          }
        },
        first,
        Part.lastId(lot.getId()),
        (lot.getPartCount() + sample - 1) / sample);
    return tallies;
  }

  private static Set<BigDecimal> readings(ResultSet row, String column) throws SQLException {
    return Sql.array(row, column, BigDecimal.class).stream()
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
