package org.matchfit.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes tables that a spreadsheet opens safely. */
public final class Csv {

  /** Without it Excel reads the file in the computer's own code page. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** East Asian spreadsheets take the full-width signs too. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

  private Csv() {}

  /**
   * Writes UTF-8 with a byte-order mark, and leaves the stream open. A {@link Number} is written
   * without an exponent, null as nothing, and text that could be a formula after an apostrophe.
   *
   * @throws UncheckedIOException when the stream fails
   */
  public static void write(
      List<String> header, Iterable<? extends List<?>> rows, OutputStream out) {
    try {
      Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
      text.write(BYTE_ORDER_MARK);
      CsvWriter csv = CsvWriter.builder().build(text);
      csv.writeRecord(fields(header));
      for (List<?> row : rows) {
        csv.writeRecord(fields(row));
      }
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> fields(List<?> row) {
    return row.stream().map(Csv::field).toList();
  }

  private static String field(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof BigDecimal exact) {
      return exact.toPlainString();
    }
    String text = value.toString();
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    return startsFormula(text) || startsFormula(text.stripLeading()) ? "'" + text : text;
  }

  private static boolean startsFormula(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
  }
}
