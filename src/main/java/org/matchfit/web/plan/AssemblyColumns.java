package org.matchfit.web.plan;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.matchfit.export.RangedSizes;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.FitColumn;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.Assembly;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/**
 * The columns of a plan's table: one for each component and for each fit that has a value, however
 * many positions there are. Many fits are shown a window at a time.
 */
public final class AssemblyColumns implements Serializable {

  private static final int FITS_AT_ONCE = 20;
  private static final int MOST_PARTS_IN_CELL = 8;

  /**
   * A component's parts.
   *
   * @param first the slot of its first position
   */
  public record ComponentParts(String component, int first, int quantity) implements Serializable {

    public String heading() {
      return quantity == 1 ? component : component + " 1–" + quantity;
    }

    /** Empty where there is no one serial to sort by. */
    public String sortName() {
      return quantity == 1 ? "parts." + component : "";
    }

    public List<Integer> slotsShown() {
      return IntStream.range(first, first + quantity - hidden()).boxed().toList();
    }

    public int hidden() {
      return Math.max(0, quantity - MOST_PARTS_IN_CELL);
    }
  }

  /**
   * A fit's values.
   *
   * @param index its place among the fits
   * @param first the place of its first value among an assembly's
   * @param ranged whether they may rest on a grade's range
   */
  public record FitValues(Fit fit, int index, int first, int count, boolean ranged)
      implements Serializable {

    /** The one value, or the least and the greatest. */
    public String of(Assembly line) {
      List<BigDecimal> values = line.fits().subList(first, first + count);
      BigDecimal least = Collections.min(values);
      BigDecimal most = Collections.max(values);
      return least.toPlainString()
          + (least.compareTo(most) == 0 ? "" : "\u00A0… " + most.toPlainString());
    }

    /** Empty where there is no one value to sort by. */
    public String sortName() {
      return count == 1 ? "fits." + fit.name() : "";
    }

    public String mark() {
      return ranged ? RangedSizes.MARK : "";
    }

    public List<Message> notes() {
      return ranged ? List.of(RangedSizes.meaning(fit)) : List.of();
    }
  }

  /** Some of the fits that have values, counted from 1. */
  public record Window(int from, int to, boolean shown) implements Serializable {}

  private final List<ComponentParts> components = new ArrayList<>();
  private final List<FitValues> fits = new ArrayList<>();
  private final List<Window> windows = new ArrayList<>();

  /** Shows the window that has the wanted fit, counting those with values from 1. */
  AssemblyColumns(Specification specification, RangedSizes ranges, long wanted) {
    int slot = 0;
    for (String component : specification.components()) {
      components.add(new ComponentParts(component, slot, specification.quantityOf(component)));
      slot += specification.quantityOf(component);
    }
    List<FitValues> all = fitsWithValues(specification, ranges);
    if (wanted < 1 || wanted > Math.max(1, all.size())) {
      throw Refusal.notFound("ui.noSuchPage");
    }
    for (int from = 0; from < all.size(); from += FITS_AT_ONCE) {
      int to = Math.min(all.size(), from + FITS_AT_ONCE);
      boolean shown = from < wanted && wanted <= to;
      windows.add(new Window(from + 1, to, shown));
      if (shown) {
        fits.addAll(all.subList(from, to));
      }
    }
  }

  private static List<FitValues> fitsWithValues(Specification specification, RangedSizes ranges) {
    List<String> nameOfColumn =
        specification.fitColumns().stream().map(FitColumn::fit).map(Fit::name).toList();
    List<FitValues> all = new ArrayList<>();
    for (int index = 0; index < specification.fits().size(); index++) {
      Fit fit = specification.fits().get(index);
      int first = nameOfColumn.indexOf(fit.name());
      if (first >= 0) {
        int count = nameOfColumn.lastIndexOf(fit.name()) - first + 1;
        all.add(new FitValues(fit, index, first, count, ranges.readBy(specification, fit)));
      }
    }
    return all;
  }

  public List<ComponentParts> getComponents() {
    return components;
  }

  /** Those of the window that is shown. */
  public List<FitValues> getFits() {
    return fits;
  }

  public List<Window> getWindows() {
    return windows;
  }

  /** What a reader needs to know of the values in the table. */
  public List<Message> getNotes() {
    List<Message> notes = new ArrayList<>();
    if (fits.stream().anyMatch(values -> values.count() > 1)) {
      notes.add(Message.of("planpage.extremes"));
    }
    notes.addAll(
        RangedSizes.notes(fits.stream().filter(FitValues::ranged).map(FitValues::fit).toList()));
    return notes;
  }
}
