package org.matchfit.lotfile.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.description.DescribedRow;
import org.matchfit.lotfile.internal.description.ReadingsColumn;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.notation.Heading;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.lotfile.internal.notation.StatementKind;
import org.matchfit.lotfile.internal.notation.Units;
import org.matchfit.lotfile.internal.parts.LotBuilder;
import org.matchfit.lotfile.internal.walk.DescribedGrid;
import org.matchfit.text.Message;

/** Reads a table with a row for each part or grade, and a column for each characteristic. */
final class WideReader implements LayoutReader {

  private final LotBuilder lot;
  private final int firstColumn;
  private final int serialColumn;
  private final int[] positions;
  private final List<CharacteristicReader> readers = new ArrayList<>();
  private final List<RowStatements> statements;
  private final List<LabelReader> labels;
  private final @Nullable QuantityReader quantities;
  private final BitSet seen = new BitSet();

  WideReader(ReadingContext context, LotBuilder lot, DescribedGrid grid) {
    this.lot = lot;
    ColumnRoles columns = grid.description().columns();
    firstColumn = columns.from();
    serialColumn = columns.serials();
    positions = columns.readings().stream().mapToInt(ReadingsColumn::column).toArray();
    for (ReadingsColumn column : columns.readings()) {
      CharacteristicReader reader = new CharacteristicReader(context, lot, grid, column.name());
      reader.state(column.unit(), column.factor(), column.deviations());
      readers.add(reader);
    }
    labels = LabelReader.allOf(columns, lot);
    quantities =
        columns.quantities() == ColumnRoles.NONE ? null : new QuantityReader(context, grid);
    statements =
        columns.readings().stream().allMatch(column -> column.statements().isEmpty())
            ? List.of()
            : columns.readings().stream().map(RowStatements::new).toList();
  }

  @Override
  public void readPart(GridRow row, String serial, Supplier<Message> here) {
    int part = partOf(row, serial, here);
    if (part != LotBuilder.NO_PART) {
      if (seen.get(part)) {
        lot.repeated(part, here);
      }
      seen.set(part);
    }
    for (int i = 0; i < positions.length && positions[i] < row.size(); i++) {
      readers.get(i).read(row, positions[i], part);
    }
    for (int i = 0; i < statements.size(); i++) {
      statements.get(i).read(row, readers.get(i));
    }
    for (LabelReader label : labels) {
      label.read(row, part);
    }
  }

  private int partOf(GridRow row, String serial, Supplier<Message> here) {
    if (quantities != null) {
      return lot.grade(serial, quantities.read(row), here);
    }
    return serialColumn == ColumnRoles.NONE ? lot.numberedPart() : lot.part(serial, here);
  }

  @Override
  public void readOther(GridRow row, DescribedRow described) {
    StatementKind kind = described.states();
    if (kind == null) {
      return;
    }
    String labelUnit = Heading.of(row.text(row.firstFilled(firstColumn))).unit();
    for (int i = 0; i < positions.length; i++) {
      String text = row.text(positions[i]);
      if (kind == StatementKind.UNIT) {
        // Without serials, the row's label stands in a column of readings.
        readers.get(i).stateUnit(Meaning.of(text) == Meaning.UNIT ? null : Units.stated(text));
      } else {
        readers.get(i).stateLimit(kind, text, text.isEmpty() ? null : labelUnit);
      }
    }
  }

  @Override
  public @Nullable CharacteristicReader readerOf(int column) {
    int index = Arrays.binarySearch(positions, column);
    return index < 0 ? null : readers.get(index);
  }

  @Override
  public void finish(@Nullable String tableUnit) {
    CharacteristicReader.finishAll(readers, tableUnit);
  }
}
