package org.matchfit.lot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.matchfit.lotfile.MeasuredPart;
import org.matchfit.lotfile.Reading;
import org.matchfit.store.Sql;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** The stored parts of all lots. */
@ApplicationScoped
public class Parts {

  private static final String SELECT = "SELECT " + Part.COLUMNS + " FROM part p WHERE ";

  @Inject private Sql sql;

  public Part get(long id) {
    return sql.first(SELECT + "p.id = ?", Part::read, id)
        .orElseThrow(() -> Refusal.notFound("store.notFound", Message.of("kind.part"), id));
  }

  public Optional<Part> find(long lotId, String serial) {
    return sql.first(
        SELECT + "p.serial = ? AND p.id BETWEEN ? AND ?",
        Part::read,
        serial.replace('\0', ' '),
        Part.id(lotId, 0),
        Part.lastId(lotId));
  }

  /** The parts of this serial in any lot, newest first. */
  public List<Part> withSerial(String serial, int most) {
    return sql.list(SELECT + "p.serial = ? ORDER BY p.id DESC LIMIT " + most, Part::read, serial);
  }

  /** The same piece as each revision of its lot measured it, newest first. */
  public List<Part> revisionsOf(Part any) {
    return sql.list(
        SELECT + "p.serial = ? AND p.stock_id = ? ORDER BY p.id DESC",
        Part::read,
        any.serial(),
        any.stockId());
  }

  /** Visits some columns of a lot's parts, in file order. */
  public void each(long lotId, String columns, Sql.RowVisitor visitor) {
    sql.each(
        "SELECT " + columns + " FROM part WHERE id BETWEEN ? AND ? ORDER BY id",
        visitor,
        Part.id(lotId, 0),
        Part.lastId(lotId));
  }

  /** The SQL for one characteristic's reading. */
  public static String readingColumn(int characteristic) {
    return "readings[" + (characteristic + 1) + "]";
  }

  double[] measured(long lotId, int characteristic) {
    DoubleStream.Builder values = DoubleStream.builder();
    each(
        lotId,
        readingColumn(characteristic),
        row -> {
          BigDecimal value = row.getBigDecimal(1);
          if (value != null) {
            values.add(value.doubleValue());
          }
        });
    return values.build().toArray();
  }

  /** The physical piece behind each serial of these revisions. */
  Map<String, Long> stockIds(List<Lot> revisions) {
    Map<String, Long> stockIds = new HashMap<>();
    for (Lot revision : revisions) {
      each(
          revision.getId(),
          "serial, stock_id",
          row -> stockIds.put(row.getString(1), row.getLong(2)));
    }
    return stockIds;
  }

  void insert(long lotId, Reading reading, Map<String, Long> knownStockIds) {
    List<MeasuredPart> parts = reading.parts();
    Iterable<Integer> places = () -> IntStream.range(0, parts.size()).iterator();
    int labelCount = reading.labels().size();
    sql.insertAll(
        labelCount == 0
            ? "INTO part (id, stock_id, serial, readings) VALUES (?, ?, ?, ?)"
            : "INTO part (id, stock_id, serial, readings, labels) VALUES (?, ?, ?, ?, ?)",
        places,
        place -> {
          MeasuredPart part = parts.get(place);
          long id = Part.id(lotId, place);
          BigDecimal[] readings = new BigDecimal[reading.characteristics().size()];
          Arrays.setAll(readings, part::value);
          String[] labels = new String[labelCount];
          Arrays.setAll(labels, part::label);
          long stockId = knownStockIds.getOrDefault(part.serial(), id);
          return labelCount == 0
              ? List.of(id, stockId, part.serial(), readings)
              : List.of(id, stockId, part.serial(), readings, labels);
        });
  }
}
