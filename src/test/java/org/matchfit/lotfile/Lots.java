package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Refusal;

/** Short ways to write a file, read it, and say what was read. */
final class Lots {

  private Lots() {}

  static LotFile file(String name, String text) {
    return new LotFile(name, text.getBytes(StandardCharsets.UTF_8));
  }

  static LotFile file(Path path) throws IOException {
    return new LotFile(path.getFileName().toString(), Files.readAllBytes(path));
  }

  static LotFile zip(LotFile... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (LotFile file : files) {
        zip.putNextEntry(new ZipEntry(file.name()));
        zip.write(file.bytes());
      }
    }
    return new LotFile("lot.zip", bytes.toByteArray());
  }

  /** From texts such as {@code repeats=last}. */
  static Choices choices(String... choices) {
    return Choices.of(
        Arrays.stream(choices)
            .map(each -> each.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  static Reading read(String text, String... choices) {
    return read(file("lot", text), choices);
  }

  static Reading read(LotFile file, String... choices) {
    return LotReader.read(List.of(file), choices(choices));
  }

  static Reading read(LotFile first, LotFile second, String... choices) {
    return LotReader.read(List.of(first, second), choices(choices));
  }

  static Refusal refusal(LotFile file, String... choices) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> read(file, choices));
    assertThat(refusal).as("refusal").isNotNull();
    return refusal;
  }

  /** As in {@code bore[mm],height: A1 79.5 120; A2 - 121}. */
  static String outline(Reading reading) {
    return reading.characteristics().stream()
            .map(each -> each.name() + (each.unit() == null ? "" : "[" + each.unit() + "]"))
            .collect(Collectors.joining(","))
        + ": "
        + reading.parts().stream()
            .map(
                part ->
                    part.serial()
                        + IntStream.range(0, reading.characteristics().size())
                            .mapToObj(i -> " " + plain(part.value(i)))
                            .collect(Collectors.joining()))
            .collect(Collectors.joining("; "));
  }

  /** As in {@code batch,letter: A1 2411 B; A2 - C}. */
  static String labels(Reading reading) {
    return String.join(",", reading.labels())
        + ": "
        + reading.parts().stream()
            .map(
                part ->
                    part.serial()
                        + IntStream.range(0, reading.labels().size())
                            .mapToObj(i -> " " + Objects.requireNonNullElse(part.label(i), "-"))
                            .collect(Collectors.joining()))
            .collect(Collectors.joining("; "));
  }

  static String plain(@Nullable BigDecimal value) {
    return value == null ? "-" : value.stripTrailingZeros().toPlainString();
  }

  static String limits(Reading reading, int characteristic) {
    Characteristic of = reading.characteristics().get(characteristic);
    return plain(of.lower()) + ".." + plain(of.upper());
  }

  static String warnings(Reading reading) {
    reading
        .warnings()
        .forEach(warning -> assertThat(warning.in(Locale.CHINESE)).doesNotContain("{0}"));
    return reading.warnings().toString();
  }

  static List<String> column(Reading reading, String name) {
    int index = reading.characteristics().stream().map(Characteristic::name).toList().indexOf(name);
    return reading.parts().stream().map(part -> plain(part.value(index))).toList();
  }

  static List<String> serials(Reading reading) {
    return reading.parts().stream().map(MeasuredPart::serial).toList();
  }

  /** A file written on one line, with a backslash for each line's end. */
  static String lines(String text) {
    return text.replace('\\', '\n') + "\n";
  }

  /** The warnings as an English reader sees them. */
  static String said(Reading reading) {
    return reading.warnings().stream()
        .map(warning -> warning.in(Locale.ENGLISH))
        .collect(Collectors.joining("\n"));
  }

  /** The refusal's words, after checking that the preview asks for this parameter. */
  static String question(String text, String parameter) {
    Preview preview = LotReader.preview(List.of(file("lot", text)), Choices.NONE);
    assertThat(preview.settings())
        .filteredOn(Setting::open)
        .extracting(Setting::parameter)
        .containsExactly(parameter);
    return String.valueOf(refusal(file("lot", text)).getMessage());
  }
}
