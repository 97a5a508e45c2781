package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchfit.text.Message;

/** Writes seeded random lots in each dialect; they read back the same, and survive damage. */
class RoundTripTest {

  private static final List<String> NAMES =
      List.of("bore", "Außendurchmesser", "缸径", "D1", "skirt top", "Höhe", "x");
  private static final List<String> SERIALS = List.of("%05d", "A%d", "SN-%04d/B", "缸%d", "%dX");

  enum Dialect {
    COMMA,
    QUOTED,
    SEMICOLON_GBK,
    TAB_UTF16,
    ALIGNED,
    LONG,
    TRANSPOSED,
    XLSX,
    XLS,
    AQDEF_COMPACT,
    AQDEF_KEYED,
    QIF,
    ZIP
  }

  /** Each row is a serial and its values; an empty one was not measured. */
  private record Lot(List<String> names, List<List<String>> rows) {

    static Lot random(Random random, int mostParts) {
      List<String> names = new ArrayList<>(NAMES);
      Collections.shuffle(names, random);
      int width = 1 + random.nextInt(4);
      String serial = SERIALS.get(random.nextInt(SERIALS.size()));
      int[] places = random.ints(width, 0, 7).toArray();
      long[] centres = random.longs(width, -100, 900_000).toArray();
      List<List<String>> rows = new ArrayList<>();
      int count = 1 + random.nextInt(mostParts);
      for (int part = 0; part < count; part++) {
        List<String> row = new ArrayList<>(List.of(serial.formatted(7 * part + random.nextInt(7))));
        for (int i = 0; i < width; i++) {
          row.add(
              part > 0 && i > 0 && random.nextInt(8) == 0
                  ? ""
                  : BigDecimal.valueOf(centres[i] + random.nextInt(200), places[i])
                      .toPlainString());
        }
        rows.add(row);
      }
      return new Lot(names.subList(0, width), rows);
    }

    List<List<String>> table(String corner) {
      return Stream.concat(
              Stream.of(Stream.concat(Stream.of(corner), names.stream()).toList()), rows.stream())
          .toList();
    }

    String outline() {
      return String.join(",", names)
          + ": "
          + rows.stream()
              .map(
                  row ->
                      row.get(0)
                          + row.stream()
                              .skip(1)
                              .map(
                                  cell ->
                                      " "
                                          + Lots.plain(
                                              cell.isEmpty() ? null : new BigDecimal(cell)))
                              .collect(Collectors.joining()))
              .collect(Collectors.joining("; "));
    }

    /** A text for each characteristic, from its number, counted from 1. */
    Stream<String> each(IntFunction<String> text) {
      return IntStream.rangeClosed(1, names.size()).mapToObj(text);
    }
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void readsBackWhatWasWritten(Dialect dialect) throws IOException {
    for (int seed = 0; seed < (dialect == Dialect.XLSX ? 10 : 30); seed++) {
      Lot lot = Lot.random(new Random(seed * 7919L), seed % 10 == 9 ? 400 : 12);
      Preview preview = LotReader.preview(List.of(written(lot, dialect)), Choices.NONE);
      assertThat(preview.problems()).as("seed %d", seed).isEmpty();
      assertThat(Lots.outline(preview.reading()).replace("[mm]", ""))
          .as("seed %d", seed)
          .isEqualTo(lot.outline());
    }
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void damageGivesARefusalOrAReading(Dialect dialect) throws IOException {
    Random random = new Random(dialect.name().hashCode());
    byte[] telling = "\n\r\",;\t 0.-E<K\u000F\u0014\0".getBytes(StandardCharsets.UTF_8);
    for (int lot = 0; lot < 3; lot++) {
      byte[] whole = written(Lot.random(random, 12), dialect).bytes();
      for (int trial = 0; trial < 50; trial++) {
        byte[] bytes =
            Arrays.copyOf(whole, trial % 3 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
        for (int i = trial % 3 * 3; i > 0; i--) {
          bytes[random.nextInt(bytes.length)] =
              random.nextBoolean()
                  ? (byte) random.nextInt()
                  : telling[random.nextInt(telling.length)];
        }
        Preview preview = LotReader.preview(List.of(new LotFile("lot", bytes)), Choices.NONE);
        assertThat(preview.problems().isEmpty()).isEqualTo(preview.reading() != null);
        assertThat(preview.problems()).map(Message::key).doesNotContain("lotfile.unreadable");
        assertThat(preview.reading() == null ? preview.problems() : preview.reading().warnings())
            .map(message -> message.in(Locale.CHINESE))
            .doesNotContain("");
      }
    }
  }

  private static LotFile written(Lot lot, Dialect dialect) throws IOException {
    List<List<String>> table = lot.table("serial");
    return switch (dialect) {
      case COMMA -> Lots.file("lot", lines(table, ",", cell -> cell));
      case QUOTED ->
          Lots.file(
              "lot", "\uFEFF" + lines(table, ",", cell -> '"' + cell.replace('.', ',') + '"'));
      case SEMICOLON_GBK ->
          new LotFile(
              "lot",
              ("检验报告\r\n\r\n" + lines(lot.table("产品序列号"), ";", cell -> cell.replace('.', ',')))
                  .getBytes(Charset.forName("GB18030")));
      case TAB_UTF16 ->
          new LotFile("lot", lines(table, "\t", cell -> cell).getBytes(StandardCharsets.UTF_16));
      case ALIGNED -> Lots.file("lot", lines(table, "  ", cell -> "%18s".formatted(cell)));
      case LONG ->
          Lots.file(
              "lot",
              "serial,characteristic,value\n"
                  + parts(
                      lot,
                      row ->
                          lot.each(
                                  i ->
                                      row.get(0)
                                          + ","
                                          + lot.names().get(i - 1)
                                          + ","
                                          + row.get(i)
                                          + "\n")
                              .collect(Collectors.joining())));
      case TRANSPOSED -> {
        List<List<String>> upright = lot.table("Merkmal");
        yield Lots.file(
            "lot",
            lines(
                IntStream.rangeClosed(0, lot.names().size())
                    .mapToObj(i -> upright.stream().map(row -> row.get(i)).toList())
                    .toList(),
                ";",
                cell -> cell));
      }
      case XLSX -> workbook(new XSSFWorkbook(), table);
      case XLS -> workbook(new HSSFWorkbook(), table);
      case AQDEF_COMPACT ->
          aqdef(
              lot,
              row ->
                  lot.each(i -> row.get(i).isEmpty() ? "0.0\u0014255" : row.get(i) + "\u00140")
                          .collect(Collectors.joining("\u000F"))
                      + "\r\nK0014/0 "
                      + row.get(0)
                      + "\r\n");
      case AQDEF_KEYED ->
          aqdef(
              lot,
              row ->
                  lot.each(
                          i ->
                              row.get(i).isEmpty()
                                  ? ""
                                  : "K0001/"
                                      + i
                                      + " "
                                      + row.get(i)
                                      + "\nK0014/"
                                      + i
                                      + " "
                                      + row.get(0)
                                      + "\n")
                      .collect(Collectors.joining()));
      case QIF ->
          Lots.file(
              "lot",
              QifTest.document(
                  lot.names(),
                  lot.rows().stream().map(row -> row.get(0)).toList(),
                  lot.rows().stream()
                      .map(
                          row ->
                              lot.each(i -> QifTest.value(i, "PASS", row.get(i)))
                                  .collect(Collectors.joining()))
                      .toList()));
      case ZIP ->
          Lots.zip(
              IntStream.rangeClosed(1, lot.names().size())
                  .mapToObj(
                      i ->
                          Lots.file(
                              i + ".csv",
                              lines(
                                  table.stream()
                                      .map(row -> List.of(row.get(0), row.get(i)))
                                      .toList(),
                                  ",",
                                  cell -> cell)))
                  .toArray(LotFile[]::new));
    };
  }

  private static String lines(
      List<List<String>> table, String delimiter, UnaryOperator<String> spelling) {
    return table.stream()
        .map(row -> row.stream().map(spelling).collect(Collectors.joining(delimiter, "", "\r\n")))
        .collect(Collectors.joining());
  }

  private static String parts(Lot lot, Function<List<String>, String> text) {
    return lot.rows().stream().map(text).collect(Collectors.joining());
  }

  private static LotFile aqdef(Lot lot, Function<List<String>, String> text) {
    return Lots.file(
        "lot",
        "K0100 1\n"
            + lot.each(i -> "K2002/" + i + " " + lot.names().get(i - 1) + "\n")
                .collect(Collectors.joining())
            + parts(lot, text));
  }

  private static LotFile workbook(Workbook book, List<List<String>> table) throws IOException {
    try (book) {
      WorkbookTest.fill(
          book,
          "Lot",
          table.stream()
              .map(
                  row ->
                      IntStream.range(0, row.size())
                          .<Object>mapToObj(
                              i ->
                                  i > 0 && row.get(i).matches("[-0-9.]+")
                                      ? Double.valueOf(row.get(i))
                                      : row.get(i))
                          .toList())
              .toList());
      return WorkbookTest.saved(book);
    }
  }
}
