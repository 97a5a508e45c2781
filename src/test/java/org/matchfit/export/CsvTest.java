package org.matchfit.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {

  @Test
  void numbersStayPlainNumbers() {
    assertThat(
            csv(
                List.of("a"),
                Arrays.asList(new BigDecimal("-0.020"), 1e-7, 1e21, -3, 0.0, null, 0.1f)))
        .isEqualTo("\uFEFFa\r\n-0.020,0.0000001,1000000000000000000000,-3,0,,0.1\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@P1", "\tx", " =1", "＝1"})
  void textIsNeverAFormula(String text) {
    assertThat(csv(List.of(text), List.of(text)))
        .isEqualTo("\uFEFF'" + text + "\r\n'" + text + "\r\n");
  }

  @Test
  void quotesWhatWouldBreakARow() {
    assertThat(csv(List.of("缸体"), List.of("a,\"b\"", "\r=1", "A-1")))
        .endsWith("缸体\r\n\"a,\"\"b\"\"\",\"'\r=1\",A-1\r\n");
  }

  @Test
  void aPlanNamesTheLotOnlyWhereAComponentHasSeveral() {
    assertThat(
            new String(Plans.written(out -> PlanCsv.write(new Plans().build(), out)), UTF_8)
                .lines())
        .containsExactly(
            "\uFEFFnumber,cylinder,活塞,clearance,loss,活塞 lot",
            "1,C-1001,P-1001,-0.020,0.0000001,March 1",
            "2,C-1002,P-1002,-0.020,0.0000001,April",
            "3,C-1003,P-1003,-0.020,0.0000001,March 1");
  }

  private static String csv(List<String> header, List<?> row) {
    return new String(Plans.written(out -> Csv.write(header, List.of(row), out)), UTF_8);
  }
}
