package org.matchfit.export;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;

/** Appends rows to a workbook's sheets, keeping text as text and numbers as numbers. */
final class Sheets {

  /** A spreadsheet rounds a number with more digits. */
  private static final int MOST_DIGITS = 15;

  private static final int LOSS_DECIMALS = 6;

  /** What XML cannot carry, and text that a reader would take for the escape of it. */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private final Workbook workbook;
  private final CellStyle text;
  private final CellStyle prose;
  private final CellStyle heading;
  private final CellStyle title;
  private final Map<Integer, CellStyle> numbers = new HashMap<>();

  Sheets(Workbook workbook) {
    this.workbook = workbook;
    Font bold = workbook.createFont();
    bold.setBold(true);
    text = style("@");
    prose = style("General");
    prose.setWrapText(true);
    title = style("@");
    title.setFont(bold);
    heading = style("@");
    heading.setFont(bold);
    heading.setWrapText(true);
    heading.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
    heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);
  }

  void title(Sheet sheet, String words) {
    append(sheet, List.of(words), title);
  }

  void header(Sheet sheet, List<String> names) {
    append(sheet, names, heading);
  }

  void row(Sheet sheet, List<?> values) {
    append(sheet, values, text);
  }

  void wrappedRow(Sheet sheet, List<?> values) {
    append(sheet, values, prose);
  }

  private void append(Sheet sheet, List<?> values, CellStyle textStyle) {
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int column = 0; column < values.size(); column++) {
      Cell cell = row.createCell(column);
      Object value = values.get(column);
      if (value instanceof BigDecimal exact
          && exact.stripTrailingZeros().precision() > MOST_DIGITS) {
        value = exact.toPlainString();
      }
      if (value instanceof Number number) {
        cell.setCellValue(number.doubleValue());
        cell.setCellStyle(numbers.computeIfAbsent(decimals(number), this::numberStyle));
      } else {
        cell.setCellValue(escaped(value.toString()));
        cell.setCellStyle(textStyle);
      }
    }
  }

  private static int decimals(Number number) {
    if (number instanceof BigDecimal exact) {
      return Math.max(0, exact.scale());
    }
    return number instanceof Double ? LOSS_DECIMALS : 0;
  }

  private static String escaped(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(match -> String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
  }

  private CellStyle numberStyle(int decimals) {
    CellStyle style = style(decimals == 0 ? "0" : "0." + "0".repeat(decimals));
    style.setAlignment(HorizontalAlignment.RIGHT);
    style.setIndention((short) 1);
    return style;
  }

  private CellStyle style(String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    style.setVerticalAlignment(VerticalAlignment.TOP);
    return style;
  }
}
