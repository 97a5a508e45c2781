package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.lotfile.Lots.file;
import static org.matchfit.lotfile.Lots.labels;
import static org.matchfit.lotfile.Lots.lines;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;
import static org.matchfit.lotfile.Lots.refusal;
import static org.matchfit.lotfile.Lots.said;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.Cases;
import org.matchfit.text.Refusal;

class GradedLotsTest {

  private static final String GRADED = "graded=true";

  private static String stock(Reading reading) {
    return outline(reading) + " " + reading.quantities();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grade,wall min (mm),wall max (mm),quantity\\A,1.992,1.995,128\\B,1.995,1.998,",
        "Qty on hand,Shell grade,wall (mm) min,wall (mm) max\\128 pcs,A,1.992,1.995\\,B,1.995,1.998",
        "Klasse;wall von (mm);wall bis (mm);Stückzahl\\A;1,992;1,995;128\\B;1,995;1,998;",
        "等级,wall最小值（mm）,wall最大值（mm）,数量\\A,1.992,1.995,128个\\B,1.995,1.998,",
        "classe;wall mini (mm);wall maxi (mm);quantité\\A;1,992;1,995;128\\B;1,995;1,998;",
        "grade,Min. wall (mm),Max. wall (mm),stock\\A,1.992,1.995,128.0\\B,1.995,1.998",
        "grade,wall_min_mm,wall_max_mm,qty\\A,1.992,1.995,128\\B,1.995,1.998,",
        "grade,wall (mm),,quantity\\,min,max,\\A,1.992,1.995,128\\B,1.995,1.998,",
        "grade,wall min,wall max,quantity\\,mm,mm,pcs\\A,1.992,1.995,128\\B,1.995,1.998,",
        "grade,wall min,wall max,quantity\\Unit,mm,mm,pcs\\A,1.992,1.995,128\\B,1.995,1.998,",
        "Shells\\Unit: mm\\grade,wall min,wall max,quantity\\A,1.992,1.995,128\\B,1.995,1.998,\\Total,,,128\\Counted by:,Li",
        "grade,A,B\\wall min (mm),1.992,1.995\\wall max (mm),1.995,1.998\\quantity,128,"
      })
  void readsNamesRangesAndQuantities(String text) {
    assertThat(stock(read(lines(text), GRADED)))
        .isEqualTo("wall min[mm],wall max[mm]: A 1.992 1.995; B 1.995 1.998 [128, null]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grade,t,quantity\\250,2.5,3\\2.50,2.6,0\\025,2.7,1             | t: 250 2.5; 2.50 2.6; 025 2.7 [3, 0, 1]
          grade,t,quantity\\STD,2,3\\0.25 US,2.1,4\\S,2.2,5\\REF,2.3,6   | t: STD 2; 0.25 US 2.1; S 2.2; REF 2.3 [3, 4, 5, 6]
          grade,t,quantity\\A,1,10\\B,2,5                                | t: A 1; B 2 [10, 5]
          grade,t,quantity\\A,2.50,1\\B,2.51,1\\C,2.52,1\\big,25,1       | t: A 2.5; B 2.51; C 2.52; big 25 [1, 1, 1, 1]
          grade,t,quantity\\A,2.5,\\B,2.6,                               | t: A 2.5; B 2.6 [null, null]
          grade,t,quantity,batch\\A,2.5,"1 200",X                        | t: A 2.5 [1200]
          shim,t,quantity\\red,2.5,7                                     | t: red 2.5 [7]
          """)
  void gradesGetNoWarningsMeantForParts(String text, String stock) {
    Reading reading = read(lines(text), GRADED);

    assertThat(stock(reading)).isEqualTo(stock);
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aSizeCanBeTheName() {
    Reading reading = read(lines("thickness (mm),quantity\\2.50,3\\2.55,4"), GRADED);

    assertThat(stock(reading)).isEqualTo("thickness[mm]: 2.50 2.5; 2.55 2.55 [3, 4]");
    assertThat(said(reading)).contains("names were taken from column A");
  }

  @Test
  void aWorkbookGivesNamesAsShownAndLabels() throws IOException {
    Workbook book = new HSSFWorkbook();
    WorkbookTest.fill(
        book,
        "Shims",
        List.of(
            List.of("grade", "thickness (mm)", "quantity", "supplier"),
            List.of(2.5, 2.5, 1200, "North"),
            List.of(255, 2.55, "", "South")));
    WorkbookTest.format(book, 1, 0, "0.00");
    WorkbookTest.format(book, 1, 2, "#,##0");
    Reading reading = read(WorkbookTest.saved(book), GRADED);

    assertThat(stock(reading)).isEqualTo("thickness[mm]: 2.50 2.5; 255 2.55 [1200, null]");
    assertThat(labels(reading)).isEqualTo("supplier: 2.50 North; 255 South");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grade,t,quantity\\A,2.5,3\\A,2.6,4                | Row 3: the grade “A” came before
          grade,t,quantity\\A,2.5,-3                        | Row 2, column C (quantity): “-3” is no quantity
          grade,t,quantity\\A,2.5,3.5                       | “3.5” is no quantity
          grade,t,quantity\\A,2.5,-                         | “-” is no quantity
          grade,t,quantity\\A,2.5,many                      | “many” is no quantity
          grade,t,quantity\\A,2.5,3 kg                      | “3 kg” is no quantity
          grade,t,quantity\\A,2.5,100000001                 | is no quantity
          grade,t,quantity\\A,2.5,1.000                     | may be a decimal mark or stand between thousands
          grade,t,quantity\\A,2.5,3\\,2.6,4                 | Row 3 names no grade
          grade,t,quantity\\A,2.5,3\\B,thick,4              | “thick” is not a number
          grade,t,quantity\\A,2.5,3\\MAX,2.6,4              | may be a grade or a summary
          grade,t,quantity\\A,2,50,\\B,2,55,                | Row 2
          grade,t\\A,2.5                                    | needs a column headed “quantity”
          grade,t,qty,stock\\A,2.5,3,4                      | Several columns may hold the quantities
          grade,t,quantity\\A,2.5,3\\grade,w,quantity\\B,9,1 | Row 3 starts a table with other columns
          grade,t,quantity\\,2.5,3                          | Row 2 names no grade
          grade,quantity\\A,3                               | No column holds the grades’ sizes
          grade,t min,t max,quantity\\A,2.6,2.5,3           | “A” has “t min” 2.6, above its “t max” 2.5
          grade,t min,quantity\\A,2.5,3                     | “t min” is half a range
          grade,t min,t max,quantity\\A,2.5,,3              | “t min” is half a range
          grade,t min,t max,quantity\\A,2.5,2.6,3\\B,,2.7,3 | “B” has half a range
          grade,t min (mm),t max (µm),quantity\\A,2.5,2600,3 | not in one unit
          K0100 1\\K2002/1 bore\\K0001/1 1.1                | holds measured parts
          """)
  void refusesWithTheCause(String text, String message) {
    Refusal refusal = refusal(file("lot", lines(text)), GRADED, "repeats=last");

    assertThat(refusal).hasMessageContaining(message);
    assertThat(refusal.reasons().get(0).in(Locale.CHINESE)).doesNotContain("{");
  }

  @Test
  void aColumnOfQuantitiesCanBeChosen() {
    assertThat(stock(read(lines("grade,t,left\\A,2.5,3"), GRADED, "quantityColumn=left")))
        .isEqualTo("t: A 2.5 [3]");
  }

  @Test
  void aRefusalAlsoSaysThatTheFileLooksGraded() {
    assertThat(refusal(file("lot", lines("grade,t,quantity\\A,2.5,37\\B,2.x,12"))))
        .hasMessageContainingAll("“2.x” is not a number", "looks like graded stock");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grade,t,quantity\\250,2.5,\\253,2.53,             | true
          grade,A,B\\wall,2.5,2.6\\quantity,3,4            | true
          shim,t,quantity\\S1,2.5,37\\S2,2.6,37            | true
          serial,t,quantity\\S1,2.5,37\\S2,2.6,12          | true
          grade,t min,t max\\red,2.5,2.6\\blue,2.6,2.7     | true
          serial,t,grade,qty\\S1,2.5,A,50\\S2,2.6,B,50     | false
          part,t,qty\\S1,2.5,1\\S2,2.6,1                   | false
          """)
  void gradesReadAsPartsAreDoubtedUntilTheUserSays(String text, boolean doubted) {
    assertThat(read(lines(text)).looksGraded().isPresent()).isEqualTo(doubted);
    assertThat(read(lines(text), "graded=false").looksGraded()).isEmpty();
  }

  @Test
  void theTemplateReadsOnceItIsFilledIn() {
    String template = new String(LotTemplate.gradedCsv(), StandardCharsets.UTF_8);

    assertThat(refusal(file("lot", template), GRADED)).hasMessageContaining("holds no grades");
    assertThat(stock(read(template + "250,2.5,2.5,7\r\n", GRADED)))
        .isEqualTo("thickness min[mm],thickness max[mm]: 250 2.5 2.5 [7]");
  }

  @Test
  void readsEveryFileOfTheEngineCasesWithoutAWarning() throws IOException {
    try (Stream<Path> paths = Files.walk(Cases.shared("engines"))) {
      List<Path> lots =
          paths.filter(path -> path.toString().matches(".*(?<!optimum)\\.csv")).toList();
      assertThat(lots).isNotEmpty();
      for (Path path : lots) {
        List<String> rows = Files.readAllLines(path);
        Reading reading = read(file(path), rows.get(0).startsWith("grade") ? GRADED : "graded=");

        assertThat(reading.warnings()).as("%s", path).isEmpty();
        assertThat(reading.parts()).hasSize(rows.size() - 1);
        assertThat(reading.characteristics()).allMatch(each -> each.unit() != null);
      }
    }
  }
}
