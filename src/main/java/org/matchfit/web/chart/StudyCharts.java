package org.matchfit.web.chart;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchfit.matching.comparison.Label;
import org.matchfit.matching.comparison.Table;
import org.matchfit.web.chart.Plot.Look;
import org.matchfit.web.chart.Plot.Point;
import org.matchfit.web.support.Words;

/** Draws the figure of one of a study's tables. */
@ApplicationScoped
public class StudyCharts {

  private static final List<String> COLOURS =
      List.of("#0b5cad", "#c2570c", "#1b7f4b", "#8e3fa8", "#a31f17", "#00798c", "#7a6400");
  private static final List<String> MARKERS =
      List.of("circle", "triangle", "rect", "rectRot", "crossRot", "star");
  private static final List<List<Integer>> DASHES =
      List.of(List.of(), List.of(8, 3), List.of(2, 2), List.of(10, 3, 2, 3), List.of(4, 4));
  private static final Look MERGED = new Look("#1c2733", "cross", List.of(1, 3));

  @Inject private Words words;

  /** The page shows the table itself beside it. */
  public Chart of(Table table, Table.Chart figure) {
    Map<Label, List<Point>> series = new LinkedHashMap<>();
    table
        .rows()
        .forEach(
            row -> {
              if (row.get(figure.series()) instanceof Label label
                  && row.get(figure.x()) instanceof Number x
                  && row.get(figure.y()) instanceof Number y) {
                series
                    .computeIfAbsent(label, any -> new ArrayList<>())
                    .add(new Point(x, y.doubleValue()));
              }
            });
    Plot plot =
        new Plot(
            words.say(table.name().words()),
            words.say(table.columns().get(figure.x()).words()),
            words.say(table.columns().get(figure.y()).words()));
    int place = 0;
    for (Map.Entry<Label, List<Point>> entry : series.entrySet()) {
      String name = words.say(entry.getKey().words());
      List<Point> points = entry.getValue();
      if (entry.getKey().id().equals("exact")) {
        plot.line(name, Look.REFERENCE, 0, points);
      } else if (entry.getKey().id().equals("merged")) {
        plot.line(name, MERGED, 6, points);
      } else if (figure.style() == Table.Style.BARS) {
        // As markers, because thin bars side by side could be told apart only by colour.
        plot.wholeX().wholeY().fromZero().markers(name, look(place++), points);
      } else {
        plot.line(name, look(place++), points.size() > 40 ? 2 : 4, points);
      }
    }
    return plot.withTable(List.of(), List.of());
  }

  /** The lists' lengths share no factor, so 210 series all look different. */
  private static Look look(int place) {
    return new Look(
        COLOURS.get(place % COLOURS.size()),
        MARKERS.get(place % MARKERS.size()),
        DASHES.get(place % DASHES.size()));
  }
}
