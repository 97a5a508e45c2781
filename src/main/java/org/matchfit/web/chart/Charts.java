package org.matchfit.web.chart;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Distribution;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.matching.analysis.Histogram;
import org.matchfit.matching.analysis.MeanShift;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FrontPoint;
import org.matchfit.trace.OverviewService.Yield;
import org.matchfit.web.chart.Plot.Look;
import org.matchfit.web.chart.Plot.Point;
import org.matchfit.web.support.Formats;
import org.matchfit.web.support.Words;

/** The charts of lots, runs, plans and the home page. */
@ApplicationScoped
public class Charts {

  @Inject private Words words;
  @Inject private Formats formats;

  public Chart spread(Distribution spread) {
    Characteristic measured = spread.characteristic();
    Histogram histogram = spread.histogram();
    String axis = formats.heading(measured);
    String counted = words.get("chart.parts");
    Plot plot = bars(words.of("chart.spread", measured.name()), axis, counted, histogram);
    mark(plot, "spec.lower", Look.LIMIT, measured.lower(), histogram);
    mark(plot, "spec.upper", Look.LIMIT, measured.upper(), histogram);
    return withBins(plot, axis, counted, histogram, measured.decimals());
  }

  public Chart fit(Fit fit, Histogram histogram, int decimals) {
    return fit(fit, histogram, decimals, 1);
  }

  /** The histogram pools the fit's values at this many positions. */
  public Chart fit(Fit fit, Histogram histogram, int decimals, int positions) {
    String counted =
        positions == 1 ? words.get("ui.assemblies") : words.of("chart.valuesAt", positions);
    String axis = formats.fitHeading(fit);
    Plot plot = bars(words.of("chart.fit", fit.name()), axis, counted, histogram);
    mark(plot, "spec.lower", Look.LIMIT, fit.lower(), histogram);
    mark(plot, "spec.target", Look.TARGET, fit.target(), histogram);
    mark(plot, "spec.upper", Look.LIMIT, fit.upper(), histogram);
    return withBins(plot, axis, counted, histogram, decimals);
  }

  /** The front is series 0, so that a click on it can be told. Its table is the page's own. */
  public Chart front(List<FrontPoint> front, List<FrontPoint> exact, @Nullable FrontPoint chosen) {
    Plot plot =
        new Plot(words.get("chart.front"), words.get("chart.qualified"), words.get("ui.meanLoss"))
            .wholeX()
            .fromZero()
            .line(words.get("chart.found"), Look.MAIN, front.size() > 100 ? 1.5 : 3, points(front));
    if (!exact.isEmpty()) {
      plot.line(words.get("chart.exact"), Look.REFERENCE, 0, points(exact));
    }
    if (chosen != null) {
      plot.line(words.get("chart.chosen"), Look.CHOSEN, 9, points(List.of(chosen)));
    }
    return plot.withTable(List.of(), List.of());
  }

  public Chart meanShift(MeanShift shift, Fit fit) {
    String axis =
        words.of(
            "chart.shiftAxis",
            shift.component() + "." + shift.characteristic(),
            fit.measure().symbol());
    String count = words.get("ui.assemblies");
    MeanShift.Point best = shift.best();
    return new Plot(words.get("chart.shift"), axis, count)
        .wholeY()
        .line(
            count,
            Look.MAIN,
            2,
            shift.points().stream().map(p -> new Point(p.shift(), p.assemblies())).toList())
        .line(
            words.get("chart.bestShift"),
            Look.CHOSEN,
            9,
            List.of(new Point(best.shift(), best.assemblies())))
        .withTable(
            List.of(axis, count),
            shift.points().stream()
                .map(p -> List.of(formats.exact(p.shift()), String.valueOf(p.assemblies())))
                .toList());
  }

  public Chart yieldOverTime(List<Yield> plans) {
    String axis = words.get("chart.yieldAxis");
    List<Point> points =
        plans.stream()
            .map(
                plan ->
                    new Point(
                        formats.time(plan.approvedAt()).substring(0, 10) + " #" + plan.plan(),
                        plan.percent()))
            .toList();
    return new Plot(words.get("chart.yield"), words.get("chart.approvedPlan"), axis)
        .categories()
        .fromZero()
        .line(axis, Look.MAIN, 4, points)
        .withTable(
            List.of(words.get("kind.plan"), words.get("ui.when"), words.get("ui.assemblies"), axis),
            plans.stream()
                .map(
                    plan ->
                        List.of(
                            String.valueOf(plan.plan()),
                            formats.time(plan.approvedAt()),
                            plan.assemblies() + " / " + plan.possible(),
                            formats.rounded(plan.percent(), 1)))
                .toList());
  }

  private static List<Point> points(List<FrontPoint> front) {
    return front.stream().map(point -> new Point(point.assemblies(), point.meanLoss())).toList();
  }

  private Plot bars(String title, String axis, String counted, Histogram histogram) {
    return new Plot(title, axis, counted)
        .wholeY()
        .bars(
            counted,
            Look.MAIN,
            histogram.bins().stream()
                .map(bin -> new Point((bin.from() + bin.to()) / 2, bin.count()))
                .toList());
  }

  private void mark(
      Plot plot, String key, Look look, @Nullable BigDecimal at, Histogram histogram) {
    if (at != null) {
      int top = histogram.bins().stream().mapToInt(Histogram.Bin::count).max().orElse(1);
      String label = words.get(key) + " " + formats.exact(at);
      plot.line(label, look, 0, List.of(new Point(at, 0), new Point(at, top * 1.08)));
    }
  }

  /** A bin's edges lie halfway between readings, so the table names the readings inside it. */
  private Chart withBins(
      Plot plot, String axis, String counted, Histogram histogram, int decimals) {
    double halfStep = Math.pow(10, -decimals) / 2;
    List<List<String>> rows = new ArrayList<>();
    if (histogram.below() > 0) {
      rows.add(List.of(words.get("chart.farBelow"), String.valueOf(histogram.below())));
    }
    for (Histogram.Bin bin : histogram.bins()) {
      String least = formats.rounded(bin.from() + halfStep, decimals);
      String most = formats.rounded(bin.to() - halfStep, decimals);
      rows.add(
          List.of(least.equals(most) ? least : least + " … " + most, String.valueOf(bin.count())));
    }
    if (histogram.above() > 0) {
      rows.add(List.of(words.get("chart.farAbove"), String.valueOf(histogram.above())));
    }
    return plot.withTable(List.of(axis, counted), rows);
  }
}
