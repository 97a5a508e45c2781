package org.matchfit.lotfile.internal.recognition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.Examples;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.description.ReadingsColumn;
import org.matchfit.lotfile.internal.grid.GridRow;
import org.matchfit.lotfile.internal.notation.GradeWords;
import org.matchfit.lotfile.internal.notation.Heading;
import org.matchfit.lotfile.internal.notation.RangeEnd;
import org.matchfit.text.Refusal;

/** Finds and names the characteristics and labels of a table with a row for each part or grade. */
final class WideTableColumns {

  private final TableColumns columns;
  private final SampledHeader header;
  private final ColumnContents contents;
  private final ReadingContext context;
  private final int serialColumn;
  private final int quantityColumn;
  private final List<Integer> candidates;
  private final Map<String, Set<String>> unitsByName = new HashMap<>();
  private final long unnamed;

  /** The column of quantities is {@link ColumnRoles#NONE} for parts. */
  WideTableColumns(
      ReadingContext context, TableColumns columns, int serialColumn, int quantityColumn) {
    this.context = context;
    this.quantityColumn = quantityColumn;
    this.columns = columns;
    this.serialColumn = serialColumn;
    header = columns.header();
    contents = columns.contents();
    candidates =
        columns.where(
            column ->
                (column != serialColumn || isNamedBySize())
                    && column != quantityColumn
                    && !(header.at(column).isBlank() && contents.isEmpty(column)));
    for (int column : candidates) {
      unitsByName
          .computeIfAbsent(header.at(column).name(), name -> new HashSet<>())
          .add(Objects.toString(header.at(column).unit(), ""));
    }
    unnamed =
        candidates.stream()
            .filter(column -> header.at(column).isBlank() && contents.holdsReadings(column))
            .count();
  }

  ColumnRoles roles() {
    List<Integer> chosen = chosen();
    Set<Integer> unread = new LinkedHashSet<>(candidates);
    chosen.forEach(unread::remove);
    List<ColumnRoles.NamedColumn> labels =
        columns.labels(column -> column != serialColumn && unread.contains(column));
    // Text is plainly no characteristic, but numbers and signs may have been meant to be read.
    Examples withNumbers = new Examples();
    for (ColumnRoles.NamedColumn label : labels) {
      if (!contents.holdsSigns(label.column())) {
        unread.remove(label.column());
      }
      if (contents.hasNumbers(label.column())) {
        withNumbers.add(nameOf(label.column()));
      }
    }
    context.findings().warnOf("lotfile.keptAsLabels", withNumbers);
    Examples leftOut = new Examples();
    unread.forEach(
        column ->
            leftOut.add(header.at(column).isBlank() ? GridRow.letter(column) : nameOf(column)));
    context.findings().warnOf("lotfile.leftOut", leftOut);
    if (!isGraded()) {
      SecondLotDetector.checkBeside(context.findings(), columns, serialColumn, chosen);
    }
    return columns
        .roles(serialColumn, readings(chosen), null)
        .withLabels(labels)
        .withQuantities(quantityColumn);
  }

  private boolean isGraded() {
    return quantityColumn != ColumnRoles.NONE;
  }

  /** Under {@code thickness,quantity}, a shim's size is also its name. */
  private boolean isNamedBySize() {
    return isGraded()
        && header.at(serialColumn).isMeasure()
        && !GradeWords.headsNames(header.at(serialColumn).text())
        && !contents.isText(serialColumn)
        && (header.at(serialColumn).unit() != null
            || columns
                .where(column -> column != quantityColumn && contents.holdsReadings(column))
                .equals(List.of(serialColumn)));
  }

  /** The columns that the user chose, or else all that hold readings. */
  private List<Integer> chosen() {
    List<Integer> chosen = new ArrayList<>();
    for (int column : candidates) {
      boolean blank = header.at(column).isBlank();
      if (!context.selection().offer(nameOf(column), isReadByDefault(column))) {
        continue;
      }
      chosen.add(column);
      if (blank) {
        context.findings().warn("lotfile.unnamedColumn", GridRow.letter(column), nameOf(column));
      }
    }
    if (chosen.isEmpty()) {
      throw header.below().isEmpty()
          ? Refusal.badInput(isGraded() ? "lotfile.noGrades" : "lotfile.noParts")
          : context.question(
              ChoiceKey.CHARACTERISTICS,
              isGraded() ? "lotfile.noSizes" : "lotfile.noReadings",
              firstTexts());
    }
    return chosen;
  }

  private List<ReadingsColumn> readings(List<Integer> chosen) {
    List<Integer> units = columns.where(contents::holdsUnits);
    return chosen.stream()
        .map(
            column ->
                columns.readings(
                    column,
                    nameOf(column),
                    chosen.size() == 1 ? columns.statementColumns() : unitsOf(column, units)))
        .toList();
  }

  /** Of {@code bore (mm),bore (inch)}, each keeps its unit in its name. */
  private String nameOf(int column) {
    Heading heading = header.at(column);
    if (heading.isBlank()) {
      return unnamed == 1 && contents.holdsReadings(column) ? "value" : GridRow.letter(column);
    }
    RangeEnd end = rangeEnd(column);
    if (end != null) {
      return end.name();
    }
    return unitsByName.getOrDefault(heading.name(), Set.of()).size() > 1
        ? heading.text()
        : context.selection().nameOf(heading);
  }

  private @Nullable RangeEnd rangeEnd(int column) {
    return isGraded() && contents.hasNumbers(column) ? RangeEnd.in(header.at(column)) : null;
  }

  private boolean isReadByDefault(int column) {
    Heading heading = header.at(column);
    RangeEnd end = rangeEnd(column);
    if (end != null) {
      return !GradeWords.headsQuantities(end.size()); // Min stock is no size.
    }
    // Data tools write an index before the serials: ,serial,bore over 0,A1,79.512.
    boolean isIndex = heading.isBlank() && column < serialColumn && contents.isWhole(column);
    return !isIndex
        && (contents.holdsReadings(column) || (heading.isMeasure() && contents.isEmpty(column)));
  }

  /** The unit column right after it, or the only one: {@code serial,bore,height,unit}. */
  private List<Integer> unitsOf(int valueColumn, List<Integer> units) {
    boolean shared = units.size() == 1 && header.at(valueColumn).unit() == null;
    return units.stream().filter(column -> shared || column == valueColumn + 1).toList();
  }

  private String firstTexts() {
    GridRow first = header.below().get(0);
    List<Integer> shown = candidates.isEmpty() ? columns.where(column -> true) : candidates;
    return Examples.of(
        shown.stream()
            .map(
                column ->
                    header.at(column).name()
                        + " "
                        + GridRow.letter(column)
                        + first.number()
                        + " “"
                        + first.text(column)
                        + "”")
            .toList());
  }
}
