package org.matchfit.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.matchfit.export.PlanDocument.Part;
import org.matchfit.export.PlanDocument.Row;
import org.matchfit.export.Typeface.Style;
import org.matchfit.matching.model.Specification;

/**
 * The assemblies for the floor. Two parts with one or two fits make a table's row; anything larger
 * makes a block in which each part and fit carries its name. Long barcodes get fewer columns.
 */
final class PickList {

  private static final float NUMBER_WIDTH = 42;
  private static final float VALUE_WIDTH = 62;
  private static final float ROOM = PageFlow.WIDTH - NUMBER_WIDTH;
  private static final float GUTTER = 6;
  private static final float LEAST_TEXT_WIDTH = 150;
  private static final int MOST_PARTS = 6;
  private static final int MOST_VALUES = 20;

  private final PlanDocument plan;
  private final Wording words;
  private final Typeface type;
  private final LotNames lots;
  private final Symbology codes;
  private final List<String> components;
  private final List<String> valueNames = new ArrayList<>();

  PickList(PlanDocument plan, Wording words, Typeface type) {
    this.plan = plan;
    this.words = words;
    this.type = type;
    lots = new LotNames(plan);
    codes = Symbology.of(plan, ROOM);
    components = plan.specification().components();
    plan.specification().fitColumns().forEach(column -> valueNames.add(words.heading(column)));
    valueNames.add(words.text("export.loss"));
  }

  /** Whether an assembly is a few serialised parts, one of each. Others get a build sheet each. */
  static boolean suits(PlanDocument plan) {
    Specification specification = plan.specification();
    return plan.grades().isEmpty()
        && specification.quantities().isEmpty()
        && specification.components().size() <= MOST_PARTS
        && specification.fitColumns().size() <= MOST_VALUES;
  }

  static String loss(double loss) {
    return String.format(Locale.ROOT, "%.6f", loss);
  }

  void print(PageFlow pages) throws IOException {
    boolean oneLine =
        components.size() == 2 && valueNames.size() <= 3 && codes.leastWidth() <= partWidth();
    Band title = new Band().add(0, type.lines(words.text("export.pickList"), Style.HEADING, ROOM));
    if (codes.isQr()) {
      title.below(0).add(0, type.lines(words.text("export.qrCodes"), Style.LABEL, PageFlow.WIDTH));
    }
    pages.table(oneLine ? List.of(title, header()) : List.of(title));
    for (Row row : plan.assemblies()) {
      Band band =
          new Band().add(0, type.lines(Integer.toString(row.number()), Style.STRONG, NUMBER_WIDTH));
      pages.row(oneLine ? line(band, row) : block(band, row));
    }
  }

  private Band header() {
    List<List<Ink>> cells = new ArrayList<>();
    components.forEach(name -> cells.add(type.lines(name, Style.LABEL, partWidth() - GUTTER)));
    valueNames.forEach(name -> cells.add(type.lines(name, Style.LABEL, VALUE_WIDTH - 2)));
    return across(
        new Band().add(0, type.lines(words.text("export.number"), Style.LABEL, NUMBER_WIDTH)),
        cells);
  }

  private Band line(Band band, Row row) {
    List<List<Ink>> cells = new ArrayList<>();
    for (int component = 0; component < components.size(); component++) {
      List<Ink> cell = code(row, component, partWidth());
      cell.addAll(caption(row, component, partWidth()));
      cells.add(cell);
    }
    values(row).forEach(value -> cells.add(type.lines(value, Style.BODY, VALUE_WIDTH - 2)));
    return across(band, cells);
  }

  private float partWidth() {
    return (ROOM - valueNames.size() * VALUE_WIDTH) / components.size();
  }

  private Band across(Band band, List<List<Ink>> cells) {
    float left = NUMBER_WIDTH;
    for (int column = 0; column < cells.size(); column++) {
      band.add(left, cells.get(column));
      left += column < components.size() ? partWidth() : VALUE_WIDTH;
    }
    return band;
  }

  private Band block(Band band, Row row) {
    int columns = components.size() == 2 || components.size() == 4 ? 2 : 3;
    while (codes.leastWidth() > ROOM / columns) {
      columns--;
    }
    if (columns == 1 && ROOM - codes.leastWidth() >= LEAST_TEXT_WIDTH) {
      partsBesideCodes(band, row);
    } else {
      partsUnderCodes(band, row, columns);
    }

    int valueColumns = columns == 2 ? 4 : 3;
    List<String> values = values(row);
    List<List<Ink>> fits = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      String text = words.text("export.named", valueNames.get(i), values.get(i));
      fits.add(type.lines(text, Style.BODY, ROOM / valueColumns - GUTTER));
    }
    return grid(band, fits, valueColumns, 0);
  }

  private void partsUnderCodes(Band band, Row row, int columns) {
    float width = ROOM / columns;
    List<List<Ink>> parts = new ArrayList<>();
    for (int component = 0; component < components.size(); component++) {
      List<Ink> cell = type.lines(components.get(component), Style.LABEL, width - GUTTER);
      cell.addAll(code(row, component, width));
      cell.addAll(caption(row, component, width));
      parts.add(cell);
    }
    grid(band, parts, columns, 4);
  }

  private void partsBesideCodes(Band band, Row row) {
    float codeWidth = codes.leastWidth() + GUTTER;
    for (int component = 0; component < components.size(); component++) {
      List<Ink> text = type.lines(components.get(component), Style.LABEL, ROOM - codeWidth);
      text.addAll(caption(row, component, ROOM - codeWidth + 2 * GUTTER));
      band.add(NUMBER_WIDTH, code(row, component, codeWidth))
          .add(NUMBER_WIDTH + codeWidth, text)
          .below(8);
    }
  }

  private static Band grid(Band band, List<List<Ink>> cells, int columns, float gap) {
    for (int i = 0; i < cells.size(); i++) {
      band.add(NUMBER_WIDTH + (i % columns) * ROOM / columns, cells.get(i));
      if (i % columns == columns - 1 || i == cells.size() - 1) {
        band.below(gap);
      }
    }
    return band;
  }

  private List<Ink> code(Row row, int component, float width) {
    List<Ink> cell = new ArrayList<>();
    codes.barcode(row.parts().get(component).serial(), width).ifPresent(cell::add);
    return cell;
  }

  private List<Ink> caption(Row row, int component, float width) {
    Part part = row.parts().get(component);
    List<Ink> cell = type.lines(part.serial(), Style.SERIAL, width - 2 * GUTTER);
    if (lots.mixedSlots().contains(component)) {
      String lot = words.text("export.named", words.text("export.lot"), lots.of(part));
      cell.addAll(type.lines(lot, Style.LABEL, width - 2 * GUTTER));
    }
    return cell;
  }

  private static List<String> values(Row row) {
    List<String> values = new ArrayList<>();
    row.fits().forEach(value -> values.add(value.toPlainString()));
    values.add(loss(row.loss()));
    return values;
  }
}
