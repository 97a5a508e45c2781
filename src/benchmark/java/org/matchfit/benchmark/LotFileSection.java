package org.matchfit.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.LotFile;
import org.matchfit.lotfile.LotReader;
import org.matchfit.lotfile.MeasuredPart;
import org.matchfit.lotfile.Reading;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Reading a synthetic CSV with all its checks, beside FastCSV only splitting the same bytes. */
public class LotFileSection implements Section {

  private static final int PARTS = 100_000;
  private static final double TARGET = 3;

  @Override
  public void measure(Report report) throws Exception {
    Rounds rounds = new Rounds(Timings.class);
    add(report, "1 characteristic", rounds.ratio("oneRead", "oneSplit"));
    add(report, "5 characteristics", rounds.ratio("fiveRead", "fiveSplit"));
    add(
        report,
        "1 characteristic with random codes as serials",
        rounds.ratio("codesRead", "codesSplit"));
  }

  private static void add(Report report, String kind, Rounds.Ratio ratio) {
    report.add(
        "Read a CSV of 100,000 parts and " + kind + ", beside FastCSV only splitting it",
        ratio.shown(1, "its time"),
        "at most 3×",
        ratio.median() <= TARGET);
  }

  @State(Scope.Benchmark)
  @Warmup(iterations = 3, time = 1)
  @Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
  public static class Timings {

    private final LotFile one = lot(1, LotFileSection::counter);
    private final LotFile five = lot(5, LotFileSection::counter);
    private final LotFile codes = lot(1, LotFileSection::code);

    @Setup
    public void checkBothAgree() throws IOException {
      for (LotFile file : List.of(one, five, codes)) {
        List<CsvRecord> rows = new ArrayList<>();
        split(file, rows::add);
        List<MeasuredPart> parts = read(file).parts();
        for (int i = 0; i < PARTS; i++) {
          CsvRecord row = rows.get(i + 1);
          int last = row.getFieldCount() - 1;
          if (!parts.get(i).serial().equals(row.getField(0))
              || new BigDecimal(row.getField(last)).compareTo(parts.get(i).value(last - 1)) != 0) {
            throw new IllegalStateException("The readers differ at " + row);
          }
        }
      }
    }

    @Benchmark
    public Reading oneRead() {
      return read(one);
    }

    @Benchmark
    public void oneSplit(Blackhole sink) throws IOException {
      split(one, sink::consume);
    }

    @Benchmark
    public Reading fiveRead() {
      return read(five);
    }

    @Benchmark
    public void fiveSplit(Blackhole sink) throws IOException {
      split(five, sink::consume);
    }

    @Benchmark
    public Reading codesRead() {
      return read(codes);
    }

    @Benchmark
    public void codesSplit(Blackhole sink) throws IOException {
      split(codes, sink::consume);
    }
  }

  private static Reading read(LotFile file) {
    return LotReader.read(List.of(file), Choices.NONE);
  }

  private static void split(LotFile file, Consumer<CsvRecord> sink) throws IOException {
    try (CsvReader<CsvRecord> rows =
        CsvReader.builder().ofCsvRecord(new ByteArrayInputStream(file.bytes()))) {
      rows.forEach(sink);
    }
  }

  private static String counter(int part) {
    return String.format(Locale.ROOT, "C%06d", part);
  }

  /** Eight hexadecimal digits, which an odd factor scatters without a repeat. */
  private static String code(int part) {
    return String.format(Locale.ROOT, "C%08X", part * 0x9e3779b9);
  }

  /** The serials are shuffled, which is the harder case for finding repeats. */
  private static LotFile lot(int characteristics, IntFunction<String> serial) {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int part = 0; part < PARTS; part++) {
      StringBuilder row = new StringBuilder(serial.apply(part));
      for (int i = 0; i < characteristics; i++) {
        row.append(',')
            .append(BigDecimal.valueOf(Math.round(79_500 + 8 * random.nextGaussian()), 3));
      }
      rows.add(row + "\n");
    }
    Collections.shuffle(rows, random);
    String header =
        String.join(
            ",", List.of("serial", "bore", "d2", "d3", "d4", "d5").subList(0, characteristics + 1));
    return new LotFile(
        "lot.csv", (header + "\n" + String.join("", rows)).getBytes(StandardCharsets.UTF_8));
  }
}
