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
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.LotFile;
import org.matchfit.lotfile.LotReader;
import org.matchfit.lotfile.MeasuredPart;
import org.matchfit.lotfile.Reading;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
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
    Map<String, Double> times = report.milliseconds(Timings.class);
    add(report, "1 characteristic", times.get("readOne"), times.get("splitOne"));
    add(report, "5 characteristics", times.get("readFive"), times.get("splitFive"));
  }

  private static void add(Report report, String width, double read, double split) {
    report.add(
        "Read a CSV of 100,000 parts and " + width + ", beside FastCSV only splitting it",
        String.format(Locale.ROOT, "%.1f× (%.1f ms, %.1f ms)", read / split, read, split),
        "at most 3×",
        read <= TARGET * split);
  }

  @State(Scope.Benchmark)
  @Fork(3)
  @Warmup(iterations = 5, time = 1)
  @Measurement(iterations = 5, time = 1)
  public static class Timings {

    private final LotFile one = lot(1);
    private final LotFile five = lot(5);

    @Setup
    public void checkBothAgree() throws IOException {
      for (LotFile file : List.of(one, five)) {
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
    public Reading readOne() {
      return read(one);
    }

    @Benchmark
    public Reading readFive() {
      return read(five);
    }

    @Benchmark
    public void splitOne(Blackhole sink) throws IOException {
      split(one, sink::consume);
    }

    @Benchmark
    public void splitFive(Blackhole sink) throws IOException {
      split(five, sink::consume);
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

  /** The serials are shuffled, which is the harder case for finding repeats. */
  private static LotFile lot(int characteristics) {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int part = 0; part < PARTS; part++) {
      StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "C%06d", part));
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
