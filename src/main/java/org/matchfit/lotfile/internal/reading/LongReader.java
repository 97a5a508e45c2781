package org.matchfit.lotfile.internal.reading;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.description.DescribedRow;
import org.matchfit.lotfile.internal.description.ReadingsColumn;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.grid.TitleFields;
import org.matchfit.lotfile.internal.notation.Heading;
import org.matchfit.lotfile.internal.notation.Meaning;
import org.matchfit.lotfile.internal.notation.StatementKind;
import org.matchfit.lotfile.internal.notation.Units;
import org.matchfit.lotfile.internal.parts.LotBuilder;
import org.matchfit.lotfile.internal.walk.DescribedGrid;
import org.matchfit.text.Message;

/**
 * Reads a table with a row for each part and characteristic. A measuring machine's report has no
 * column of serials, but gives each part's in a line above its rows.
 */
final class LongReader implements LayoutReader {

  private final ReadingContext context;
  private final LotBuilder lot;
  private final DescribedGrid grid;
  private final ColumnRoles.LongRoles roles;
  private final ReadingsColumn values;
  private final int serialColumn;
  private final Map<String, Optional<CharacteristicReader>> readers = new LinkedHashMap<>();
  private final Set<String> namesOfPart = new HashSet<>();
  private final Examples leftOut = new Examples();
  private final RowStatements statements;
  private final PartsByOrder byOrder;
  private final List<LabelReader> labels;
  private final Set<String> names = new HashSet<>();
  private @Nullable String carriedSerial;
  private @Nullable CharacteristicReader lastReader;
  private @Nullable String unitOfColumn;
  private String dimension;

  LongReader(ReadingContext context, LotBuilder lot, DescribedGrid grid) {
    this.context = context;
    this.lot = lot;
    this.grid = grid;
    ColumnRoles columns = grid.description().columns();
    roles = Objects.requireNonNull(columns.longRoles());
    values = columns.readings().get(0);
    serialColumn = columns.serials();
    statements = new RowStatements(values);
    byOrder = new PartsByOrder(context, lot);
    labels = LabelReader.allOf(columns, lot);
    dimension = roles.prefix();
  }

  @Override
  public void readPart(GridRow row, String serial, Supplier<Message> here) {
    String name = row.shown(roles.names());
    if (name.isEmpty()) {
      context.findings().problem("lotfile.nameMissing", here.get());
      return;
    }
    name = dimension.isEmpty() ? name : dimension + " " + name;
    for (int column : roles.qualifiers()) {
      name = row.isBlank(column) ? name : name + " " + row.text(column);
    }
    lastReader = readers.computeIfAbsent(name, this::newReader).orElse(null);

    int part = partOf(serial, name, here);
    if (lastReader != null) {
      lastReader.read(row, values.column(), part);
      statements.read(row, lastReader);
    }
    for (LabelReader label : labels) {
      label.read(row, part);
    }
  }

  @Override
  public void readOther(GridRow row, DescribedRow described) {
    if (described.role() == DescribedRow.Role.SERIAL_LINE) {
      carriedSerial = Objects.requireNonNullElse(TitleFields.labelled(row, Meaning.SERIAL), "");
    } else if (described.role() == DescribedRow.Role.DIMENSION_LINE) {
      dimension = Objects.requireNonNull(TitleFields.dimension(row));
    }
    if (described.states() == StatementKind.UNIT && !row.isBlank(values.column())) {
      unitOfColumn = Units.stated(row.text(values.column()));
    }
  }

  @Override
  public @Nullable CharacteristicReader readerOf(int column) {
    return column == values.column() ? lastReader : null;
  }

  @Override
  public void finish(@Nullable String tableUnit) {
    byOrder.check();
    CharacteristicReader.finishAll(
        readers.values().stream().flatMap(Optional::stream).toList(), tableUnit);
    context.findings().warnOf("lotfile.leftOut", leftOut);
    Examples unread = new Examples();
    roles.unread().forEach(column -> unread.add(grid.description().header().describe(column)));
    context.findings().warnOf("lotfile.columnsSkipped", unread);
    if (roles.serialOnce()) {
      context.findings().warn("lotfile.serialCarried");
    }
  }

  private int partOf(String serial, String name, Supplier<Message> here) {
    if (serialColumn == ColumnRoles.NONE && carriedSerial == null) {
      return lastReader == null ? LotBuilder.NO_PART : byOrder.next(name);
    }
    if (!serial.isEmpty()
        || (serialColumn != ColumnRoles.NONE
            && (!roles.serialOnce() || namesOfPart.contains(name)))) {
      carriedSerial = serial;
      namesOfPart.clear();
    }
    namesOfPart.add(name);
    return lot.part(Objects.requireNonNullElse(carriedSerial, ""), here);
  }

  private Optional<CharacteristicReader> newReader(String text) {
    FileLimits.check(readers.size(), FileLimits.COLUMNS, "lotfile.tooManyColumns");
    Heading heading = Heading.of(text);
    String name = context.selection().nameOf(heading);
    // After capacity (mAh), capacity (Ah) is another characteristic.
    name = names.add(name) ? name : heading.longName();
    if (!context.selection().offer(name, true)) {
      leftOut.add(name);
      return Optional.empty();
    }
    CharacteristicReader reader = new CharacteristicReader(context, lot, grid, name);
    reader.state(heading.unit(), heading.factor(), heading.isDeviation());
    reader.state(values.unit(), values.factor(), values.deviations());
    reader.stateUnit(unitOfColumn);
    return Optional.of(reader);
  }
}
