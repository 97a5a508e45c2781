package org.matchfit.lotfile;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.matchfit.text.Refusal;

/** Recognises a table's header and layout, and has its body read. */
final class TableReader {

  private TableReader() {}

  static void read(Intake intake, Table given) {
    List<Row> sample = given.sample();
    intake.show(sample);
    intake.settings.understood(
        Parameter.DECIMAL,
        Objects.requireNonNullElse(intake.choices.get(Parameter.DECIMAL), "auto"));
    int position = headerPosition(intake, sample);
    Table table = given.underHeader(position < 0 ? 0 : sample.get(position).number());
    Header header = new Header(table.equals(given) ? sample : table.sample(), position);
    intake.settings.understood(
        Parameter.HEADER_ROW, Integer.toString(header.rowNumber()), List.of());
    if (header.width() == 0) {
      throw Refusal.badInput(sample.size() < 2 ? "lotfile.noParts" : "lotfile.noTable");
    }
    Columns columns = new Columns(intake, header, new Survey(table, header), 0, header.width());
    String layout = layout(intake, columns);
    intake.settings.understood(Parameter.LAYOUT, layout);
    switch (layout) {
      case "long" -> new LongLayout(intake, table, columns).read();
      case "transposed" -> readTransposed(intake, new TransposedTable(table, columns), header);
      default -> readWide(intake, table, columns);
    }
  }

  private static int headerPosition(Intake intake, List<Row> sample) {
    String chosen = intake.choices.get(Parameter.HEADER_ROW);
    if (chosen == null) {
      return HeaderFinder.in(sample);
    }
    int number = Integer.parseInt(chosen);
    int position = sample.stream().map(Row::number).toList().indexOf(number);
    if (position < 0 && number > 0) {
      throw intake.question(Parameter.HEADER_ROW, "lotfile.noSuchRow", number, Table.SAMPLE_ROWS);
    }
    return position;
  }

  private static String layout(Intake intake, Columns columns) {
    String chosen = intake.choices.get(Parameter.LAYOUT);
    if (chosen != null) {
      return chosen;
    }
    LongColumns longColumns = new LongColumns(columns);
    if (longColumns.fit()) {
      return "long";
    }
    if (TransposedTable.fits(columns)) {
      return "transposed";
    }
    if (TransposedTable.mightFit(columns)) {
      throw intake.question(Parameter.LAYOUT, "lotfile.askLayout");
    }
    Channels channels = new Channels(columns, longColumns);
    int channel = channels.column();
    if (channel != Columns.NONE && !channels.areCharacteristics(channel)) {
      throw intake.question(Parameter.LAYOUT, "lotfile.askChannels", columns.describe(channel));
    }
    return channel == Columns.NONE ? "wide" : "long";
  }

  private static void readWide(Intake intake, Table table, Columns all) {
    Header header = all.header();
    List<Integer> starts = blockStarts(all);
    if (starts.size() < 2) {
      new WideLayout(
              intake,
              table,
              all,
              all.settle(Parameter.SERIAL_COLUMN, () -> all.findSerials(Set.of(), 1)))
          .read(header.titleUnit());
      return;
    }
    Limits.check(starts.size(), Limits.BLOCKS, "lotfile.tooManyBlocks");
    intake.findings.warn(
        "lotfile.sideBySide",
        starts.size(),
        Examples.of(starts.stream().map(Row::letter).toList()));
    for (int i = 0; i < starts.size(); i++) {
      Columns block =
          new Columns(
              intake,
              header,
              all.survey(),
              i == 0 ? 0 : starts.get(i),
              i + 1 < starts.size() ? starts.get(i + 1) : header.width());
      int serials = block.findSerials(Set.of(), 1);
      new WideLayout(intake, table, block, serials == Columns.NONE ? starts.get(i) : serials)
          .read(header.titleUnit());
    }
  }

  /** Forms fold a long list into blocks side by side, each under the same first heading. */
  private static List<Integer> blockStarts(Columns columns) {
    Header header = columns.header();
    return Stream.concat(
            columns.where(column -> header.at(column).term().identifies()).stream().limit(1),
            columns.withTerm(Term.SERIAL).stream().limit(1))
        .map(first -> columns.where(column -> header.at(column).equals(header.at(first))))
        .filter(starts -> starts.size() > 1)
        .findFirst()
        .orElse(List.of());
  }

  private static void readTransposed(Intake intake, Table table, Header upright) {
    List<Row> sample = table.sample();
    if (sample.isEmpty()) {
      throw Refusal.badInput("lotfile.noParts");
    }
    Header header = new Header(sample, 0);
    Columns columns = new Columns(intake, header, new Survey(table, header), 0, header.width());
    Examples titles = new Examples();
    upright.above().forEach(row -> titles.add(row.number() + " (" + row.filled().get(0) + ")"));
    intake.findings.warnOf("lotfile.rowsSkipped", titles);
    intake.findings.warn("lotfile.transposed");
    new WideLayout(
            intake,
            table,
            columns,
            upright.rowNumber() == 0 ? Columns.NONE : upright.rowNumber() - 1)
        .read(upright.titleUnit());
  }
}
