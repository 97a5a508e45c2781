package org.matchfit.export;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.matchfit.export.BuildSheet.Piece;
import org.matchfit.export.BuildSheet.Step;
import org.matchfit.export.BuildSheet.Value;
import org.matchfit.export.PlanDocument.Row;
import org.matchfit.export.Typeface.Style;

/**
 * Prints build sheets on a grid of four columns, or fewer for long barcodes. A step has its parts
 * above its values, and small steps stand side by side.
 */
final class SheetPages {

  private static final int MOST_COLUMNS = 4;
  private static final float GUTTER = 8;
  private static final float LINE_GAP = 3;

  /** A step with more values than this for each part takes the page's width. */
  private static final int FEW_VALUES = 3;

  /** The lines of the grid that are kept on one page. */
  private static final int LINES_TOGETHER = 8;

  /** Ink stacked at a distance from the left margin. */
  private record Cell(float left, List<Ink> stack) {}

  private final PlanDocument plan;
  private final Wording words;
  private final Typeface type;
  private final SheetLayout layout;
  private final Symbology codes;
  private final int columns;
  private final float columnWidth;

  SheetPages(PlanDocument plan, Wording words, Typeface type) {
    this.plan = plan;
    this.words = words;
    this.type = type;
    layout = new SheetLayout(plan);
    codes = Symbology.of(plan, PageFlow.WIDTH);
    columns = (int) (PageFlow.WIDTH / Math.max(PageFlow.WIDTH / MOST_COLUMNS, codes.leastWidth()));
    columnWidth = PageFlow.WIDTH / columns;
  }

  /** The first sheet starts where the flow stands, and each other on a new page. */
  void print(PageFlow pages) throws IOException {
    boolean first = true;
    for (Row assembly : plan.assemblies()) {
      if (!first) {
        pages.turnPage();
      }
      print(layout.sheet(assembly), pages);
      first = false;
    }
  }

  private void print(BuildSheet sheet, PageFlow pages) throws IOException {
    List<Piece> pieces = sheet.steps().stream().flatMap(step -> step.pieces().stream()).toList();
    Set<String> mixed = componentsOfSeveralLots(pieces);
    String continued = words.text("export.sheetContinues", sheet.number());
    pages.table(
        List.of(head(sheet, lots(pieces, mixed))),
        type.lines(continued, Style.HEADING, Float.MAX_VALUE));
    for (List<Step> steps : sideBySide(sheet.steps())) {
      List<List<Cell>> lines = new ArrayList<>();
      for (int place = 0; place < steps.size(); place++) {
        Step step = steps.get(place);
        List<List<Cell>> own = lines(step, place * span(step) * columnWidth, mixed);
        for (int line = 0; line < own.size(); line++) {
          if (line == lines.size()) {
            lines.add(new ArrayList<>());
          }
          lines.get(line).addAll(own.get(line));
        }
      }
      for (int from = 0; from < lines.size(); from += LINES_TOGETHER) {
        pages.row(band(lines.subList(from, Math.min(lines.size(), from + LINES_TOGETHER))));
      }
    }
  }

  /** Their pieces name their own lots. The head names the others once, which saves room. */
  private static Set<String> componentsOfSeveralLots(List<Piece> pieces) {
    Map<String, Long> firstLots = new HashMap<>();
    Set<String> mixed = new HashSet<>();
    for (Piece piece : pieces) {
      long first = firstLots.computeIfAbsent(piece.component(), component -> piece.lotId());
      if (first != piece.lotId()) {
        mixed.add(piece.component());
      }
    }
    return mixed;
  }

  private List<String> lots(List<Piece> pieces, Set<String> mixed) {
    Map<Long, List<Piece>> byLot =
        pieces.stream()
            .filter(piece -> !mixed.contains(piece.component()))
            .collect(groupingBy(Piece::lotId, LinkedHashMap::new, toList()));
    return byLot.values().stream()
        .map(
            ofLot ->
                words.text(
                    ofLot.get(0).graded() ? "export.gradesFrom" : "export.partsFrom",
                    ofLot.stream().map(Piece::component).distinct().collect(joining(", ")),
                    ofLot.get(0).lot()))
        .toList();
  }

  private Band head(BuildSheet sheet, List<String> lots) {
    Barcode bars = Symbology.code128(sheet.code(), PageFlow.WIDTH / 2);
    float codeLeft = PageFlow.WIDTH - bars.width();
    float width = codeLeft - 2 * GUTTER;
    List<Ink> text = type.lines(words.text("export.sheet", sheet.number()), Style.TITLE, width);
    String facts =
        String.join(
            " · ",
            words.text("export.title", plan.id()),
            plan.specificationName(),
            words.text("export.named", words.text("export.loss"), PickList.loss(sheet.loss())));
    text.addAll(type.lines(facts, Style.BODY, width));
    if (!plan.signatures().isEmpty()) {
      text.addAll(type.lines(lastSignature(), Style.LABEL, width));
    }
    List<Ink> code = new ArrayList<>(List.of(bars));
    code.addAll(type.lines(sheet.code(), Style.SERIAL, bars.width()));

    List<Ink> notes = new ArrayList<>();
    if (!lots.isEmpty()) {
      notes.addAll(note(String.join(" · ", lots)));
    }
    sheet.notes().forEach(note -> notes.addAll(note(note.in(words.locale()))));
    if (codes.isQr()) {
      notes.addAll(note(words.text("export.qrCodes")));
    }
    return new Band().add(0, text).add(codeLeft, code).below(LINE_GAP).add(0, notes);
  }

  private String lastSignature() {
    PlanDocument.Signature last = plan.signatures().get(plan.signatures().size() - 1);
    String person = words.text("export.person", last.displayName(), last.username());
    return words.text("export.named", words.meaning(last.meaning()), person)
        + " · "
        + words.time(last.at());
  }

  private List<Ink> note(String text) {
    return type.lines(text, Style.LABEL, PageFlow.WIDTH);
  }

  /** Narrow positions of the same components share a row. */
  private List<List<Step>> sideBySide(List<Step> steps) {
    List<List<Step>> rows = new ArrayList<>();
    List<Step> row = new ArrayList<>();
    for (Step step : steps) {
      if (row.isEmpty()
          || !components(row.get(0)).equals(components(step))
          || span(row.get(0)) != span(step)
          || (row.size() + 1) * span(step) > columns) {
        row = new ArrayList<>();
        rows.add(row);
      }
      row.add(step);
    }
    return rows;
  }

  private static List<String> components(Step step) {
    return step.pieces().stream().map(Piece::component).toList();
  }

  /** How many columns a step takes. */
  private int span(Step step) {
    int parts = step.pieces().size();
    return 2 * parts <= columns && step.values().size() <= FEW_VALUES * parts ? parts : columns;
  }

  private List<List<Cell>> lines(Step step, float left, Set<String> mixed) {
    int span = span(step);
    float width = span * columnWidth;
    List<List<Cell>> lines = new ArrayList<>();
    // A lone part's own label says as much as the title would.
    if (step.pieces().size() != 1) {
      String title = step.title().in(words.locale());
      lines.add(List.of(new Cell(left, type.lines(title, Style.HEADING, width - GUTTER))));
    }
    List<List<Ink>> pieces =
        step.pieces().stream().map(one -> piece(one, mixed.contains(one.component()))).toList();
    lines.addAll(grid(pieces, left, width, span));
    if (!step.pieces().isEmpty() && !step.values().isEmpty()) {
      lines.add(List.of(new Cell(left, List.of(new Gap(LINE_GAP)))));
    }
    int across = span * MOST_COLUMNS / columns;
    List<List<Ink>> values =
        step.values().stream().map(value -> value(value, width / across - GUTTER)).toList();
    lines.addAll(grid(values, left, width, across));
    return lines;
  }

  private static List<List<Cell>> grid(List<List<Ink>> cells, float left, float width, int across) {
    List<List<Cell>> lines = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      if (i % across == 0) {
        lines.add(new ArrayList<>());
      }
      lines.get(i / across).add(new Cell(left + (i % across) * width / across, cells.get(i)));
    }
    return lines;
  }

  private static Band band(List<List<Cell>> lines) {
    Band band = new Band();
    for (List<Cell> line : lines) {
      line.forEach(cell -> band.add(cell.left(), cell.stack()));
      band.below(LINE_GAP);
    }
    return band;
  }

  private List<Ink> piece(Piece piece, boolean withLot) {
    float width = columnWidth - GUTTER;
    List<Ink> cell = type.lines("□ " + piece.label(), Style.STRONG, width);
    codes.barcode(piece.serial(), columnWidth).ifPresent(cell::add);
    cell.addAll(type.lines(piece.serial(), Style.SERIAL, width));
    if (withLot) {
      String lot = words.text(piece.graded() ? "export.gradeOfLot" : "export.inLot", piece.lot());
      cell.addAll(type.lines(lot, Style.LABEL, width));
    }
    return cell;
  }

  /** The limits stand beside the value, or under it if there is no room. */
  private List<Ink> value(Value value, float width) {
    String number = value.value().in(words.locale());
    String limits = value.limits().in(words.locale());
    List<Ink> cell = type.lines(value.label(), Style.LABEL, width);
    List<Ink> strong = type.lines(number, Style.STRONG, width);
    List<Ink> plain = type.lines(limits, Style.BODY, width);
    float offset = type.width(number, Style.STRONG) + GUTTER / 2;
    if (strong.size() + plain.size() == 2 && offset + type.width(limits, Style.BODY) <= width) {
      cell.add(new Beside(strong.get(0), offset, plain.get(0)));
    } else {
      cell.addAll(strong);
      cell.addAll(plain);
    }
    return cell;
  }

  private record Gap(float height) implements Ink {

    @Override
    public void draw(PDPageContentStream page, float left, float top) {}
  }

  /** A line, and a smaller one to its right on the same foot. */
  private record Beside(Ink first, float offset, Ink second) implements Ink {

    @Override
    public float height() {
      return first.height();
    }

    @Override
    public void draw(PDPageContentStream page, float left, float top) throws IOException {
      first.draw(page, left, top);
      second.draw(page, left + offset, top - (first.height() - second.height()));
    }
  }
}
