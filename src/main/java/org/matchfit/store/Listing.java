package org.matchfit.store;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.matchfit.text.Refusal;

/**
 * A list that the database filters, sorts and pages, in JPQL or SQL. Only the code's own words
 * enter the query; what the user typed is always an argument.
 */
public final class Listing {

  private static final Pattern PLACEHOLDER = Pattern.compile("\\?");

  private final String from;
  private String usualOrder;
  private final PageRequest request;
  private final List<String> conditions = new ArrayList<>();
  private final List<Object> arguments = new ArrayList<>();
  private final Map<String, String> sortable = new TreeMap<>();

  /** The usual order must be total: it also breaks the ties of a chosen one. */
  public Listing(String from, String usualOrder, PageRequest request) {
    this.from = from;
    this.usualOrder = usualOrder;
    this.request = request;
  }

  public Listing where(String condition, Object... values) {
    conditions.add("(" + condition + ")");
    Collections.addAll(arguments, values);
    return this;
  }

  /** Applies the condition when the request has the filter. */
  public Listing filter(String name, String condition, Function<String, Object> parser) {
    request.filter(name).ifPresent(text -> where(condition, parse(name, text, parser)));
    return this;
  }

  public <E extends Enum<E>> Listing choice(String name, String field, Class<E> type) {
    if (request.filter(name).isPresent() && usualOrder.endsWith(" DESC")) {
      // The order is the same, but only now does H2 read it off an index on (field, id).
      usualOrder = field + " DESC, " + usualOrder;
    }
    return filter(name, field + " = ?", text -> Texts.choice(type, name, text));
  }

  /** The filter {@code search}: any of the fields holds the text, in any case. */
  public Listing search(String... fields) {
    request
        .filter("search")
        .map(text -> "%" + text.toLowerCase(Locale.ROOT).replaceAll("[!%_]", "!$0") + "%")
        .ifPresent(
            pattern ->
                where(
                    Arrays.stream(fields)
                        .map(field -> "LOWER(" + field + ") LIKE ? ESCAPE '!'")
                        .collect(Collectors.joining(" OR ")),
                    Collections.nCopies(fields.length, pattern).toArray()));
    return this;
  }

  /** The filters {@code from} and {@code to}: whole days in the server's zone, both inclusive. */
  public Listing dated(String field) {
    return filter("from", field + " >= ?", text -> startOf(LocalDate.parse(text)))
        .filter("to", field + " < ?", text -> startOf(LocalDate.parse(text).plusDays(1)));
  }

  public Listing sortable(String name, String field) {
    sortable.put(name, field);
    return this;
  }

  /** Lets each of an entity's fields be sorted by its own name. */
  public Listing sortableFields(String alias, String... fields) {
    Arrays.stream(fields).forEach(field -> sortable(field, alias + "." + field));
    return this;
  }

  public <T> Page<T> entities(EntityManager entities, String alias, Class<T> type) {
    int[] place = {0};
    String body = PLACEHOLDER.matcher(body()).replaceAll(mark -> "?" + ++place[0]);
    TypedQuery<T> rows = entities.createQuery("SELECT " + alias + body + order(), type);
    TypedQuery<Long> count = entities.createQuery("SELECT COUNT(" + alias + ")" + body, Long.class);
    for (int i = 0; i < arguments.size(); i++) {
      rows.setParameter(i + 1, arguments.get(i));
      count.setParameter(i + 1, arguments.get(i));
    }
    return new Page<>(
        request.limit() == 0
            ? List.of()
            : List.copyOf(
                rows.setFirstResult(request.offset())
                    .setMaxResults(request.limit())
                    .getResultList()),
        count.getSingleResult());
  }

  public <T> Page<T> rows(Sql sql, String columns, Sql.RowReader<T> reader) {
    return rows(sql, columns, reader, sql.number("SELECT COUNT(*)" + body(), arguments.toArray()));
  }

  /** As {@link #rows}, sparing the count of a long list when no filter narrows it. */
  public <T> Page<T> rowsOf(long unfiltered, Sql sql, String columns, Sql.RowReader<T> reader) {
    boolean filtered =
        request.filters().keySet().stream().anyMatch(name -> request.filter(name).isPresent());
    return filtered ? rows(sql, columns, reader) : rows(sql, columns, reader, unfiltered);
  }

  private <T> Page<T> rows(Sql sql, String columns, Sql.RowReader<T> reader, long total) {
    String window = " LIMIT " + request.limit() + " OFFSET " + request.offset();
    return new Page<>(
        sql.list("SELECT " + columns + body() + order() + window, reader, arguments.toArray()),
        total);
  }

  private String body() {
    return " FROM "
        + from
        + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions));
  }

  private String order() {
    String sort = request.sort();
    if (sort == null) {
      return " ORDER BY " + usualOrder;
    }
    boolean falling = sort.startsWith("-");
    String field = sortable.get(falling ? sort.substring(1) : sort);
    if (field == null) {
      throw Refusal.badInput("store.badChoice", "sort", sort, String.join(", ", sortable.keySet()));
    }
    return " ORDER BY " + field + (falling ? " DESC, " : ", ") + usualOrder;
  }

  private static Object parse(String name, String text, Function<String, Object> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
      throw Refusal.badInput("store.badFilter", name, text);
    }
  }

  private static Instant startOf(LocalDate day) {
    // Through milliseconds, so that a day too far off to store is refused here.
    return Instant.ofEpochMilli(
        day.atStartOfDay(ZoneId.systemDefault()).toInstant().toEpochMilli());
  }
}
