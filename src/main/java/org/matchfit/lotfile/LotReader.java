package org.matchfit.lotfile;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.matchfit.text.Refusal;

/** Reads a plain CSV file, whose first column holds the serials, as a lot. */
public final class LotReader {

  public static final int MOST_BYTES = Limits.BYTES;

  private LotReader() {}

  public static Reading read(List<LotFile> files, Choices choices) {
    List<CsvRecord> rows =
        CsvReader.builder()
            .ofCsvRecord(new String(files.get(0).bytes(), StandardCharsets.UTF_8))
            .stream()
            .toList();
    if (rows.size() < 2) {
      throw Refusal.badInput("lotfile.noParts");
    }
    List<CsvRecord> body = rows.subList(1, rows.size());
    List<Characteristic> characteristics = new ArrayList<>();
    List<Values> columns = new ArrayList<>();
    for (int column = 1; column < rows.get(0).getFieldCount(); column++) {
      String name = rows.get(0).getField(column);
      Values values = new Values();
      int decimals = 0;
      for (int part = 0; part < body.size(); part++) {
        String text = body.get(part).getField(column);
        BigDecimal value = Numbers.plain(text);
        if (value != null) {
          values.set(part, value);
          decimals = Math.max(decimals, value.scale());
        } else if (!text.isEmpty()) {
          throw Refusal.badInput("lotfile.notANumber", part + 2, name, text);
        }
      }
      columns.add(values);
      characteristics.add(new Characteristic(name, null, null, null, decimals));
    }
    return new Reading(
        "CSV",
        characteristics,
        body.stream().map(row -> row.getField(0)).toList(),
        columns,
        List.of());
  }

  public static Preview preview(List<LotFile> files, Choices choices) {
    try {
      return new Preview(List.of(), List.of(), read(files, choices), List.of());
    } catch (Refusal refusal) {
      return new Preview(List.of(), List.of(), null, refusal.reasons());
    }
  }
}
