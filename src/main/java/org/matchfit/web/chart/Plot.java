package org.matchfit.web.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Builds a chart with two labelled axes. Series differ in shape or dash, not just in colour. */
public final class Plot {

  /** One point. The first coordinate is a number, or a label on a plot of categories. */
  public record Point(Object x, double y) {}

  /** How a series looks. */
  public record Look(String colour, String marker, List<Integer> dash) {

    public static final Look MAIN = new Look("#0b5cad", "circle", List.of());
    public static final Look REFERENCE = new Look("#5f6b7a", "rect", List.of(6, 4));
    public static final Look LIMIT = new Look("#b3261e", "line", List.of(6, 4));
    public static final Look TARGET = new Look("#1b6e3c", "line", List.of(2, 3));
    public static final Look CHOSEN = new Look("#c2570c", "rectRot", List.of());
  }

  private static final JsonMapper JSON =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private final String title;
  private final Map<String, Object> horizontal;
  private final Map<String, Object> vertical;
  private final List<Map<String, Object>> series = new ArrayList<>();

  public Plot(String title, String horizontalLabel, String verticalLabel) {
    this.title = title;
    horizontal = axis(horizontalLabel);
    vertical = axis(verticalLabel);
  }

  public Plot categories() {
    horizontal.putAll(Map.of("type", "category", "offset", true));
    return this;
  }

  public Plot wholeX() {
    horizontal.put("ticks", Map.of("precision", 0, "format", Map.of("useGrouping", false)));
    return this;
  }

  public Plot wholeY() {
    vertical.put("ticks", Map.of("precision", 0, "format", Map.of("useGrouping", false)));
    return this;
  }

  public Plot fromZero() {
    vertical.put("beginAtZero", true);
    return this;
  }

  /** A line through the points, with markers of this radius; 0 for none. */
  public Plot line(String label, Look look, double radius, List<Point> points) {
    add("line", label, look, points)
        .putAll(
            Map.of(
                "borderWidth",
                2,
                "borderDash",
                look.dash(),
                "pointStyle",
                radius > 0 ? look.marker() : "line",
                "pointRadius",
                radius,
                "pointHoverRadius",
                radius + 2,
                "pointHitRadius",
                6));
    return this;
  }

  public Plot markers(String label, Look look, List<Point> points) {
    line(label, look, 5, points);
    series.get(series.size() - 1).put("showLine", false);
    return this;
  }

  public Plot bars(String label, Look look, List<Point> points) {
    add("bar", label, look, points)
        .putAll(
            Map.of(
                "barPercentage", 0.92, "categoryPercentage", 1, "pointStyle", "rect", "order", 1));
    horizontal.put("grid", Map.of("offset", false));
    return fromZero();
  }

  public Chart withTable(List<String> headings, List<List<String>> rows) {
    Map<String, Object> legend =
        Map.of(
            "display",
            series.size() > 1,
            "position",
            "bottom",
            "labels",
            Map.of("usePointStyle", true));
    Map<String, Object> options =
        Map.of(
            "animation",
            false,
            "maintainAspectRatio",
            false,
            "locale",
            "en",
            "scales",
            Map.of("x", horizontal, "y", vertical),
            "plugins",
            Map.of("legend", legend));
    String json =
        JSON.writeValueAsString(
            Map.of("type", "line", "data", Map.of("datasets", series), "options", options));
    // Labels hold users' text, and PrimeFaces puts this into a script as it is.
    String safe = json.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
    return new Chart(title, safe, headings, rows);
  }

  private Map<String, Object> add(String type, String label, Look look, List<Point> points) {
    Map<String, Object> added =
        new HashMap<>(
            Map.of(
                "type", type,
                "label", label,
                "data", points,
                "borderColor", look.colour(),
                "backgroundColor", look.colour()));
    series.add(added);
    return added;
  }

  private static Map<String, Object> axis(String label) {
    return new HashMap<>(
        Map.of(
            "type", "linear",
            "title", Map.of("display", true, "text", label),
            "ticks", Map.of("format", Map.of("useGrouping", false))));
  }
}
