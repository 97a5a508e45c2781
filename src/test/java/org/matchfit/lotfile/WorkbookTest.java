package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;
import static org.matchfit.lotfile.Lots.refusal;
import static org.matchfit.lotfile.Lots.warnings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {

  static Stream<Workbook> books() {
    return Stream.of(new XSSFWorkbook(), new HSSFWorkbook());
  }

  /** Adds a sheet. A text that begins with = is a formula, and an empty one is no cell. */
  static void fill(Workbook book, String name, List<List<Object>> rows) {
    var sheet = book.createSheet(name);
    for (int r = 0; r < rows.size(); r++) {
      var row = sheet.createRow(r);
      for (int c = 0; c < rows.get(r).size(); c++) {
        Object value = rows.get(r).get(c);
        if (value instanceof Number number) {
          row.createCell(c).setCellValue(number.doubleValue());
        } else if (value.toString().startsWith("=")) {
          row.createCell(c).setCellFormula(value.toString().substring(1));
        } else if (!value.toString().isEmpty()) {
          row.createCell(c).setCellValue(value.toString());
        }
      }
    }
  }

  static LotFile saved(Workbook book) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    book.write(bytes);
    return new LotFile("misnamed.csv", bytes.toByteArray());
  }

  static void format(Workbook book, int row, int column, String pattern) {
    Cell cell = book.getSheetAt(0).getRow(row).getCell(column);
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(pattern));
    cell.setCellStyle(style);
  }

  @ParameterizedTest
  @MethodSource("books")
  void readsSerialsAsShownAndValuesInFull(Workbook book) throws IOException {
    fill(
        book,
        "Lot",
        List.of(
            List.of("serial", "when", "bore"),
            List.of(7, 46085.5, 79.5126),
            List.of(123456789012L, 46086, "=79.3+0.2"),
            List.of("=\"A\"&3", 46087, "79,498")));
    format(book, 1, 0, "\"P-\"000");
    format(book, 1, 2, "0.00");
    IntStream.rangeClosed(1, 3).forEach(row -> format(book, row, 1, "dd.mm.yyyy"));
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    book.getSheetAt(0).getRow(2).setZeroHeight(true);
    Reading reading = read(saved(book));
    assertThat(outline(reading)).isEqualTo("bore: P-007 79.5126; 123456789012 79.5; A3 79.498");
    assertThat(warnings(reading)).contains("Hidden rows were read as parts too (1): 3");
    assertThat(reading.labels()).containsExactly("when");
  }

  @ParameterizedTest
  @MethodSource("books")
  void refusesErrorsAndDatesAmongReadings(Workbook book) throws IOException {
    fill(
        book,
        "Lot",
        List.of(
            List.of("serial", "bore"),
            List.of("A1", 1.4),
            List.of("A2", "=1/0"),
            List.of("A3", 46143)));
    format(book, 3, 1, "d-mmm");
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    assertThat(refusal(saved(book)))
        .hasMessageContainingAll("Row 3, column B (bore): “#DIV/0!”", "“2026-05-01”");
  }

  @ParameterizedTest
  @MethodSource("books")
  void takesTheOnlyVisibleLotAndAsksAmongSeveral(Workbook book) throws IOException {
    fill(book, "Cover", List.of(List.of("Inspection report")));
    fill(book, "Old", List.of(List.of("serial", "bore"), List.of("Z1", 1.1)));
    fill(book, "缸体", List.of(List.of("serial", "bore"), List.of("A1", 1.2)));
    assertThat(refusal(saved(book))).hasMessageContainingAll("Old, 缸体", "sheet");
    assertThat(outline(read(saved(book), "sheet=Old"))).isEqualTo("bore: Z1 1.1");
    book.setSheetHidden(1, true);
    Reading reading = read(saved(book));
    assertThat(outline(reading)).isEqualTo("bore: A1 1.2");
    assertThat(warnings(reading)).contains("Cover, Old");
  }

  @Test
  void knowsThe1904CalendarAndFormulasWithoutResults() throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      book.getCTWorkbook().getWorkbookPr().setDate1904(true);
      fill(
          book,
          "Lot",
          List.of(
              List.of("serial", "bore"),
              List.of("A1", 1.4),
              List.of("A2", 1),
              List.of("A3", "=1+1")));
      format(book, 2, 1, "yyyy-mm-dd");
      assertThat(refusal(saved(book)))
          .hasMessageContainingAll("“1904-01-02”", "“=1+1” has no saved result");
    }
  }

  private static LotFile formatted(double value, String pattern) throws IOException {
    try (Workbook book = new XSSFWorkbook()) {
      fill(book, "Lot", List.of(List.of("serial", "bore"), List.of("A1", value)));
      format(book, 1, 1, pattern);
      return saved(book);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.000\" in\"|bore[inch]",
        "0.000\\\"|bore[inch]",
        "0.0\\ \"µm\";\\-0.0\\ \"µm\"|bore[µm]",
        "General\"mm\"|bore[mm]",
        "\"D1 Ø\"0.000|bore",
        "+0.000;\\-0.000;0|bore",
        "0.000_);[Red]\\(0.000\\)|bore",
        "_-* #,##0.000_-;\\-* #,##0.000_-|bore",
        "[$-407]0.00E+00|bore"
      })
  void takesTheUnitThatAFormatShows(String pattern, String heading) throws IOException {
    assertThat(outline(read(formatted(3.125, pattern)))).isEqualTo(heading + ": A1 3.125");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"79.\"000", "\\7\\9\\.000", "0.000,", "0\\.000", "\\-0"})
  void refusesAReadingThatItsFormatShowsAsAnotherNumber(String pattern) throws IOException {
    assertThat(refusal(formatted(512, pattern)))
        .hasMessageContainingAll("Row 2, column B (bore) holds 512", pattern);
  }
}
