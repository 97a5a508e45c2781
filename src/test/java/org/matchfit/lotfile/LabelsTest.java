package org.matchfit.lotfile;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.matchfit.lotfile.Lots.file;
import static org.matchfit.lotfile.Lots.labels;
import static org.matchfit.lotfile.Lots.lines;
import static org.matchfit.lotfile.Lots.read;
import static org.matchfit.lotfile.Lots.said;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          serial,bore,batch\\A1,1.5,0411\\A2,1.6,24W11                     | batch: A1 0411; A2 24W11
          No,serial,bore,unit,weight letter\\1,A1,1.5,mm,B\\2,A2,1.6,mm,n/a | weight letter: A1 B; A2 -
          serial,bore,weight letter\\A1,1.5,A\\A2,1.6,B\\A3,1.6,1           | weight letter: A1 A; A2 B; A3 1
          serial,bore,note,note\\A1,1.5,a,b\\A2,1.6,c                      | note,note D: A1 a b; A2 c -
          serial,sign,bore,batch\\A1,+,1.5,X\\A2,-,1.6,Y                   | batch: A1 X; A2 Y
          serial,bore,batch,serial,bore,batch\\A1,1.5,X,A2,1.6,Y           | batch: A1 X; A2 Y
          serial,A1,A2\\bore,1.5,1.6\\height,2.5,2.6\\batch,007,008        | batch: A1 007; A2 008
          序列号,缸径,批次\\A1,1.5,甲\\A2,1.6,乙                               | 批次: A1 甲; A2 乙
          serial,bore,remark\\A1,1.5,\\A2,1.6,                             | ': A1; A2'
          """)
  void textColumnsAreKept(String text, String labels) {
    assertThat(labels(read(lines(text)))).isEqualTo(labels);
  }

  @Test
  void onlyALabelWithNumbersIsPointedOut() {
    assertThat(read(lines("serial,bore,batch\\A1,1.5,24W11")).warnings()).isEmpty();
    assertThat(said(read(lines("serial,bore,batch\\A1,1.5,2411"))))
        .contains("Kept as labels, and not as characteristics (1): batch");
  }

  @Test
  void aLabelIsOnOneLine() {
    assertThat(labels(read("serial,bore,remark\nA1,1.5,\"two\r\nlines\"\nA2,1.6,x\n")))
        .isEqualTo("remark: A1 two lines; A2 x");
  }

  @Test
  void aLongTableKeepsWhatAllRowsOfAPartShare() {
    Reading reading =
        read(
            """
            serial,batch,time,Feature,Actual,status
            A1,007,10:01,bore,1.5,OK
            A1,,10:02,height,2.5,OK
            A2,008,10:03,bore,1.6,OK
            A2,008,10:04,height,2.6,NG
            """);

    assertThat(labels(reading)).isEqualTo("batch: A1 007; A2 008");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aPartWithTwoTextsHasNoneUnlessTheLastCounts() {
    String text = lines("serial,bore,batch\\A1,1.5,X\\A2,1.5,X\\A3,1.5,X\\A1,1.6,Y");
    Reading mean = read(text, "repeats=mean");

    assertThat(labels(mean)).isEqualTo("batch: A1 -; A2 X; A3 X");
    assertThat(said(mean)).contains("two different texts for “batch” (1): A1");
    assertThat(labels(read(text, "repeats=last"))).isEqualTo("batch: A1 Y; A2 X; A3 X");
  }

  @Test
  void filesJoinTheirLabels() {
    Reading reading =
        read(
            file("a", lines("serial,bore,batch,operator\\A1,1.5,X,Li\\A2,1.5,Y,Li")),
            file("b", lines("serial,weight,Batch,operator\\A2,3.5,Y,Wu\\A1,3.5,,Wu")));

    assertThat(labels(reading)).isEqualTo("batch: A1 X; A2 Y");
    assertThat(said(reading)).contains("Not kept as labels", "operator");
  }

  @Test
  void aWorkbookGivesALabelAsItIsShown() throws IOException {
    Workbook book = new HSSFWorkbook();
    WorkbookTest.fill(
        book,
        "Lot",
        List.of(
            List.of("serial", "bore", "batch"), List.of("A1", 1.5, 411), List.of("A2", 1.5, 411)));
    WorkbookTest.format(book, 1, 2, "0000");

    assertThat(labels(read(WorkbookTest.saved(book)))).isEqualTo("batch: A1 0411; A2 411");
  }

  @Test
  void aqdefGivesBatchAndCavity() {
    String text =
        """
        K0100 1
        K2002/1 bore
        K0001/1 1.1
        K0014/1 A1
        K0006/1 #007
        K0007/1 2
        K0001/1 1.2
        K0014/1 A2
        K0006/1 #008
        K0007/1 0
        """;

    assertThat(labels(read(text))).isEqualTo("batch,cavity: A1 007 2; A2 008 -");
  }

  @Test
  void labelsPastTheLimitAreLeftOutAndTheLotIsRead() {
    String headings = IntStream.range(0, 32).mapToObj(i -> ",text" + i).collect(joining());
    Reading reading = read(lines("serial,bore" + headings + "\\A1,1.5" + ",x".repeat(32)));

    assertThat(reading.labels()).hasSize(30);
    assertThat(said(reading)).contains("Not kept as labels (2): text30, text31");
  }

  @Test
  void theLabelWithTooMuchTextIsLeftOut() {
    String remark = "x".repeat(990);
    String rows =
        IntStream.range(0, 26_000)
            .mapToObj(i -> "A" + i + ",1.5,X," + remark + i + "\n")
            .collect(joining());
    Reading reading = read("serial,bore,batch,remark\n" + rows);

    assertThat(reading.labels()).containsExactly("batch");
    assertThat(reading.parts().get(25_999).label(0)).isEqualTo("X");
    assertThat(said(reading)).contains("Not kept as labels (1): remark");
  }
}
