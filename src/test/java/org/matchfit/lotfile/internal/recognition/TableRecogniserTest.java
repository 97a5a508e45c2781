package org.matchfit.lotfile.internal.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.matchfit.lotfile.internal.reading.DescribedTables.PLAIN;
import static org.matchfit.lotfile.internal.reading.DescribedTables.columns;
import static org.matchfit.lotfile.internal.reading.DescribedTables.header;
import static org.matchfit.lotfile.internal.reading.DescribedTables.read;
import static org.matchfit.lotfile.internal.reading.DescribedTables.readings;
import static org.matchfit.lotfile.internal.reading.DescribedTables.row;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchfit.lotfile.internal.bytes.TextFile;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.description.ColumnRoles;
import org.matchfit.lotfile.internal.description.ColumnRoles.LongRoles;
import org.matchfit.lotfile.internal.description.ColumnRoles.SignColumn;
import org.matchfit.lotfile.internal.description.DecimalStyle;
import org.matchfit.lotfile.internal.description.DecimalStyle.Mark;
import org.matchfit.lotfile.internal.description.DescribedRow;
import org.matchfit.lotfile.internal.description.DescribedRow.Role;
import org.matchfit.lotfile.internal.description.ReadingsColumn;
import org.matchfit.lotfile.internal.description.ReadingsColumn.Statement;
import org.matchfit.lotfile.internal.description.TableDescription;
import org.matchfit.lotfile.internal.description.TableHeader;
import org.matchfit.lotfile.internal.description.TableLayout;
import org.matchfit.lotfile.internal.description.Transposition;
import org.matchfit.lotfile.internal.grid.Grid;
import org.matchfit.lotfile.internal.notation.StatementKind;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;
import tools.jackson.databind.json.JsonMapper;

/** Small tables, with a backslash for each line's end, and the descriptions that they get. */
class TableRecogniserTest {

  private static final JsonMapper JSON = JsonMapper.builder().build();

  @Test
  void describesAReportWithTitleLimitsAndFooter() {
    assertThat(
            describe(
                "Unit: mm\\No,serial,bore,Remark\\,USL,79.6\\1,A1,79.5,ok\\2,A2,79.4\\3,,\\Mean,,79.45"))
        .containsExactly(
            new TableDescription(
                TableLayout.WIDE,
                null,
                header(2, "No", "serial", "bore", "Remark"),
                columns(4, 1, readings(2, "bore"))
                    .withLabels(List.of(new ColumnRoles.NamedColumn(3, "Remark"))),
                List.of(
                    row(1, Role.NOTE, "Unit: mm"),
                    new DescribedRow(3, Role.SUMMARY, "USL", StatementKind.UPPER),
                    row(6, Role.NOTE, "3"),
                    row(7, Role.SUMMARY, "Mean")),
                "mm",
                new DecimalStyle(Mark.EITHER, List.of(2), List.of(2))));
  }

  @Test
  void describesAHeaderOfTwoRows() {
    TableDescription description = only("serial,bore (mm),\\,top,bottom\\A1,79.5,79.4");
    assertThat(description.header())
        .extracting(TableHeader::firstRow, TableHeader::lastRow)
        .containsExactly(1, 2);
    assertThat(description.columns().readings())
        .extracting(ReadingsColumn::name, ReadingsColumn::unit)
        .containsExactly(tuple("bore top", "mm"), tuple("bore bottom", "mm"));
  }

  @Test
  void describesALongTable() {
    assertThat(
            only("serial,Feature,Axis,Actual,Unit,USL,Deviation\\A1,hole,X,1.5,mm,2,0.1\\,hole,Y,2.5,mm,3,0.2")
                .columns())
        .isEqualTo(
            new ColumnRoles(
                0,
                7,
                0,
                List.of(
                    readings(
                        3,
                        "Actual",
                        new Statement(4, StatementKind.UNIT, null),
                        new Statement(5, StatementKind.UPPER, null))),
                List.of(),
                new LongRoles(1, List.of(2), "", false, List.of(6))));
  }

  @Test
  void describesTheLinesOfAMeasuringMachinesReport() {
    assertThat(
            only("Serial No: A1\\DIM LOC1= LOCATION\\AX,MEAS\\X,1.5\\Serial No: A2\\AX,MEAS\\X,1.6")
                .rows())
        .containsExactly(
            row(1, Role.SERIAL_LINE, "Serial No: A1"),
            row(2, Role.DIMENSION_LINE, "DIM LOC1= LOCATION"),
            row(5, Role.SERIAL_LINE, "Serial No: A2"),
            row(6, Role.HEADER, "AX"));
  }

  @Test
  void describesATransposedTableAsItStandsOnceTurned() {
    assertThat(describe("serial,A1,A2,Mean\\bore,79.5,79.3,79.4"))
        .containsExactly(
            new TableDescription(
                TableLayout.TRANSPOSED,
                new Transposition(1, 0, 4, false),
                header(1, "serial", "bore"),
                columns(2, 0, readings(1, "bore")),
                List.of(row(4, Role.SUMMARY, "Mean")),
                null,
                PLAIN));
  }

  @Test
  void describesEachOfTwoTablesSideBySide() {
    assertThat(describe("serial,bore,serial,bore\\A1,79.5,A2,79.4"))
        .extracting(TableDescription::columns)
        .containsExactly(
            columns(2, 0, readings(1, "bore")),
            new ColumnRoles(2, 4, 2, List.of(readings(3, "bore")), List.of(), null));
  }

  @Test
  void describesSignsAndNumbersThatMayBeSplit() {
    assertThat(only("serial,Sign,runout\\A1,-,0.012\\A2,+,0.007").columns().signs())
        .containsExactly(new SignColumn(1, 2));
    assertThat(only("serial,bore,Sign\\A1,79.512,-\\A2,79.498,-").columns().signs()).isEmpty();
    assertThat(only("serial,bore,machine\\A1,79,512\\A2,79,498").decimals().maySplit())
        .containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Part,Cylinder\\Humidity,45\\serial,bore\\A1,79.5|3|WIDE|0",
        "serial,1,2\\A1,79.5,120.1|1|WIDE|0",
        "serial,bore\\A1,broken\\A2,79.5|1|WIDE|0",
        "A1,79.5\\A2,79.4|0|WIDE|0",
        "No,Part,S/N,bore\\1,CYL,A1,79.5\\2,CYL,A2,79.4|1|WIDE|2",
        "Part No,ID,bore\\CYL,A1,79.5\\CYL,A2,79.4|1|WIDE|1",
        "Piston,bore\\P1,79.512\\P2,79.498|1|WIDE|0",
        "Piston,bore\\0017,79.512\\0018,79.498|1|WIDE|0",
        "No,bore\\1,79.512\\2,79.498|1|WIDE|0",
        "Date,bore\\04.03.2026,79.512\\05.03.2026,79.498|1|WIDE|-1",
        "serial,name,result\\A1,bore,79.5\\A1,height,120.1\\A2,bore,79.4\\A2,height,120.2|1|LONG|0",
        "name,nominal,value\\bore,79.5,79.4\\height,120,120.1|1|LONG|-1",
        "No,Feature,Actual\\1,bore,79.5\\2,height,120.1|1|LONG|-1",
        "Channel,Value\\1,79.512\\2,120.05\\1,79.498\\2,120.07|1|LONG|-1",
        "Feature,1,2\\bore,79.5,79.4|1|TRANSPOSED|0",
        "No,Characteristic,A1,A2\\1,bore,79.5,79.4|2|TRANSPOSED|0"
      })
  void findsHeaderLayoutAndSerials(String text, int headerRow, TableLayout layout, int serials) {
    assertThat(only(text))
        .extracting(
            each -> each.header().firstRow(),
            TableDescription::layout,
            each -> each.columns().serials())
        .containsExactly(headerRow, layout, serials);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,A1,A2,A3\\top,5,6,5|lotfile.askLayout",
        "79,512\\79,498|lotfile.askDelimiter",
        "A0,79.505\\serial,bore\\A1,79.512|lotfile.askHeaderRow",
        "serial,,runout\\A1,-,0.012\\A2,-,0.007|lotfile.askSigns",
        "serial,bore\\A1,79.5\\MAX,79.6\\A2,79.4|lotfile.askSummaryRows",
        "serial,A1,A2\\bore,79.5,79.4\\serial,A3,A4\\bore,79.3,79.2|lotfile.secondHeader"
      })
  void givesNoDescriptionWhereItIsInDoubt(String text, String key) {
    assertThatThrownBy(() -> describe(text))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.reasons()).extracting(Message::key).containsExactly(key));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Unit: mm\\serial;bore\\A1;79,5\\# paused\\serial;bore\\A2;79,4\\Mean;79,45",
        "serial   bore (mm)   Remark\\A1       79.5\\A2       79.4        ok",
        "serial,bore,unit,serial,bore,unit\\A1,79.5,mm,A2,79.4,mm",
        "Report\\serial,A1,A2,Mean\\bore (mm),79.5,79.4,79.45",
        "SN: A1\\Feature,Actual (mm)\\bore,79.5\\SN: A2\\bore,79.4"
      })
  void aDescriptionStoredAsJsonIsAllThatReadingNeeds(String text) {
    List<TableDescription> found = describe(text);
    List<TableDescription> stored =
        List.of(JSON.readValue(JSON.writeValueAsString(found), TableDescription[].class));
    assertThat(stored).isEqualTo(found);
    assertThat(read(grid(text, new ReadingContext(Map.of())), stored).lines().findFirst())
        .contains("bore[mm]: A1 79.5; A2 79.4");
  }

  private static TableDescription only(String text) {
    List<TableDescription> all = describe(text);
    assertThat(all).hasSize(1);
    return all.get(0);
  }

  private static List<TableDescription> describe(String text) {
    ReadingContext context = new ReadingContext(Map.of());
    return TableRecogniser.describe(context, grid(text, context));
  }

  private static Grid grid(String text, ReadingContext context) {
    byte[] bytes = (text.replace('\\', '\n') + "\n").getBytes(StandardCharsets.UTF_8);
    return DelimiterFinder.split(TextFile.of(bytes, context.choices()), context);
  }
}
