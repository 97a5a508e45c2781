package org.matchfit.lotfile.internal.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.context.UnderstoodSettings;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.description.DecimalStyle;
import org.matchfit.lotfile.internal.description.DescribedRow;
import org.matchfit.lotfile.internal.description.TableDescription;
import org.matchfit.lotfile.internal.description.TableLayout;
import org.matchfit.lotfile.internal.description.Transposition;
import org.matchfit.lotfile.internal.grid.FirstRows;
import org.matchfit.lotfile.internal.grid.Grid;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.grid.PlaceNames;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.lotfile.internal.walk.TableWalk;
import org.matchfit.lotfile.internal.walk.TransposedGrid;
import org.matchfit.text.Refusal;

/** Looks at a grid and describes the table in it, or each of several that stand side by side. */
public final class TableRecogniser {

  private final ReadingContext context;
  private final Consumer<TableWalk> next;

  private TableRecogniser(ReadingContext context, Consumer<TableWalk> next) {
    this.context = context;
    this.next = next;
  }

  /** Hands on each table once its header and columns are described. It can be walked once. */
  public static void recognise(ReadingContext context, Grid grid, Consumer<TableWalk> next) {
    new TableRecogniser(context, next).recognise(grid);
  }

  /** The descriptions with all their rows, at the cost of a pass through the grid for each. */
  public static List<TableDescription> describe(ReadingContext context, Grid grid) {
    List<TableDescription> all = new ArrayList<>();
    recognise(context, grid, table -> all.add(withAllRows(table)));
    return all;
  }

  private static TableDescription withAllRows(TableWalk table) {
    List<DescribedRow> rows = new ArrayList<>();
    table.walk(
        new TableWalk.Visitor() {
          @Override
          public boolean part(GridRow row, String serial) {
            return true;
          }

          @Override
          public void other(GridRow row, DescribedRow described) {
            rows.add(described);
          }
        });
    return table.grid().description().withRows(rows);
  }

  private void recognise(Grid given) {
    List<GridRow> sample = given.sample();
    FirstRows.show(context, sample);
    UnderstoodSettings settings = context.settings();
    settings.understood(
        ChoiceKey.DECIMAL,
        Objects.requireNonNullElse(context.choices().get(ChoiceKey.DECIMAL), "auto"));
    int position = headerPosition(sample);
    Grid grid = given.underHeader(position < 0 ? 0 : sample.get(position).number());
    SampledHeader header = new SampledHeader(grid.equals(given) ? sample : grid.sample(), position);
    settings.understood(ChoiceKey.HEADER_ROW, Integer.toString(header.rowNumber()), List.of());
    if (header.width() == 0) {
      throw Refusal.badInput(sample.size() < 2 ? "lotfile.noParts" : "lotfile.noTable");
    }
    TableColumns columns = columnsOf(grid, header);
    GradeColumns grades = new GradeColumns(context, columns);
    TableLayout layout = isGraded() ? gradedLayout(grades) : layout(columns);
    if (context.choices().get(ChoiceKey.GRADED) == null && layout != TableLayout.LONG) {
      grades.doubtIfGraded();
    }
    settings.understood(ChoiceKey.LAYOUT, layout.name().toLowerCase(Locale.ROOT));
    switch (layout) {
      case WIDE -> describeWide(grid, columns);
      case LONG ->
          handOn(
              layout,
              null,
              grid,
              columns,
              new LongTableColumns(columns).roles(),
              header.titleUnit());
      case TRANSPOSED -> describeTransposed(grid, columns);
    }
  }

  private int headerPosition(List<GridRow> sample) {
    String chosen = context.choices().get(ChoiceKey.HEADER_ROW);
    if (chosen == null) {
      int overGrades = isGraded() ? GradeColumns.headerIn(sample) : -1;
      return overGrades >= 0 ? overGrades : HeaderFinder.in(sample);
    }
    int number = Integer.parseInt(chosen);
    int position = sample.stream().map(GridRow::number).toList().indexOf(number);
    if (position < 0 && number > 0) {
      throw context.question(ChoiceKey.HEADER_ROW, "lotfile.noSuchRow", number, Grid.SAMPLE_ROWS);
    }
    return position;
  }

  private boolean isGraded() {
    return context.choices().isGraded();
  }

  private TableLayout gradedLayout(GradeColumns grades) {
    String chosen = context.choices().get(ChoiceKey.LAYOUT);
    if ("long".equals(chosen)) {
      throw context.question(ChoiceKey.LAYOUT, "lotfile.longNotGraded");
    }
    return "transposed".equals(chosen) || (chosen == null && grades.areTransposed())
        ? TableLayout.TRANSPOSED
        : TableLayout.WIDE;
  }

  private TableLayout layout(TableColumns columns) {
    String chosen = context.choices().get(ChoiceKey.LAYOUT);
    if (chosen != null) {
      return TableLayout.valueOf(chosen.toUpperCase(Locale.ROOT));
    }
    LongTableColumns longColumns = new LongTableColumns(columns);
    if (longColumns.fit()) {
      return TableLayout.LONG;
    }
    if (TranspositionFinder.fits(columns)) {
      return TableLayout.TRANSPOSED;
    }
    if (TranspositionFinder.mightFit(columns)) {
      throw context.question(ChoiceKey.LAYOUT, "lotfile.askLayout");
    }
    ChannelLog channels = new ChannelLog(columns, longColumns);
    int channel = channels.column();
    if (channel != ColumnRoles.NONE && !channels.areCharacteristics(channel)) {
      throw context.question(ChoiceKey.LAYOUT, "lotfile.askChannels", columns.describe(channel));
    }
    return channel == ColumnRoles.NONE ? TableLayout.WIDE : TableLayout.LONG;
  }

  private void describeWide(Grid grid, TableColumns all) {
    if (isGraded()) {
      GradeColumns grades = new GradeColumns(context, all);
      int quantities = grades.quantities();
      ColumnRoles roles =
          new WideTableColumns(context, all, grades.names(quantities), quantities).roles();
      handOn(TableLayout.WIDE, null, grid, all, roles, all.header().titleUnit());
      return;
    }
    List<Integer> starts = blockStarts(all);
    if (starts.size() < 2) {
      describeBlock(
          grid, all, all.settle(ChoiceKey.SERIAL_COLUMN, () -> all.findSerials(Set.of(), 1)));
      return;
    }
    FileLimits.check(starts.size(), FileLimits.BLOCKS, "lotfile.tooManyBlocks");
    context
        .findings()
        .warn(
            "lotfile.sideBySide",
            starts.size(),
            Examples.of(starts.stream().map(GridRow::letter).toList()));
    for (int i = 0; i < starts.size(); i++) {
      int from = i == 0 ? 0 : starts.get(i);
      int to = i + 1 < starts.size() ? starts.get(i + 1) : all.to();
      TableColumns block = new TableColumns(context, all.header(), all.contents(), from, to);
      int serials = block.findSerials(Set.of(), 1);
      describeBlock(grid, block, serials == ColumnRoles.NONE ? starts.get(i) : serials);
    }
  }

  /** Forms fold a long list into blocks side by side: {@code serial,bore,serial,bore}. */
  private static List<Integer> blockStarts(TableColumns columns) {
    SampledHeader header = columns.header();
    return Stream.concat(
            columns.where(column -> header.meaning(column).identifies()).stream().limit(1),
            columns.withMeaning(Meaning.SERIAL).stream().limit(1))
        .map(first -> columns.where(column -> header.at(column).equals(header.at(first))))
        .filter(starts -> starts.size() > 1)
        .findFirst()
        .orElse(List.of());
  }

  private void describeBlock(Grid grid, TableColumns block, int serials) {
    handOn(
        TableLayout.WIDE, null, grid, block, wideRoles(block, serials), block.header().titleUnit());
  }

  private void describeTransposed(Grid upright, TableColumns uprightColumns) {
    SampledHeader header = uprightColumns.header();
    Transposition turn = TranspositionFinder.of(uprightColumns);
    Grid grid =
        new TransposedGrid(
            upright,
            turn,
            row -> TranspositionFinder.refuseSecondHeader(row, header, turn.firstColumn()));
    List<GridRow> sample = grid.sample();
    if (sample.isEmpty()) {
      throw Refusal.badInput("lotfile.noParts");
    }
    TableColumns columns = columnsOf(grid, new SampledHeader(sample, 0));
    Examples titles = new Examples();
    for (GridRow row : header.above()) {
      titles.add(PlaceNames.UPRIGHT.brief(row.number(), row.filled().get(0)));
    }
    context.findings().warnOf("lotfile.rowsSkipped", titles);
    context.findings().warn("lotfile.transposed");
    if (isGraded() && header.rowNumber() == 0) {
      throw context.question(ChoiceKey.HEADER_ROW, "lotfile.noTable");
    }
    int serials = header.rowNumber() == 0 ? ColumnRoles.NONE : header.rowNumber() - 1;
    handOn(
        TableLayout.TRANSPOSED,
        turn,
        grid,
        columns,
        wideRoles(columns, serials),
        header.titleUnit());
  }

  private TableColumns columnsOf(Grid grid, SampledHeader header) {
    return new TableColumns(context, header, new ColumnContents(grid, header), 0, header.width());
  }

  private ColumnRoles wideRoles(TableColumns columns, int serials) {
    int quantities =
        isGraded() ? new GradeColumns(context, columns).quantities() : ColumnRoles.NONE;
    return new WideTableColumns(context, columns, serials, quantities).roles();
  }

  /** Adds what all layouts share to the description. */
  private void handOn(
      TableLayout layout,
      @Nullable Transposition turn,
      Grid grid,
      TableColumns columns,
      ColumnRoles roles,
      @Nullable String unit) {
    DecimalStyle decimals = SplitCommaFinder.style(context, grid, columns, roles.valueColumns());
    SignColumnFinder signs = new SignColumnFinder(context, columns, roles.valueColumns());
    TableDescription description =
        new TableDescription(
            layout,
            turn,
            columns.titles(),
            roles.withSigns(signs.signs()),
            List.of(),
            unit,
            decimals);
    next.accept(
        isGraded()
            ? new GradeRows(context, grid, columns.header(), description, signs)
            : new RowRecogniser(context, grid, columns, description, signs));
  }
}
