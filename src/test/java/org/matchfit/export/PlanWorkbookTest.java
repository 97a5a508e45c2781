package org.matchfit.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class PlanWorkbookTest {

  private final Plans plans = new Plans();

  @Test
  void serialsAreTextAndValuesAreNumbers() throws IOException {
    plans.serials = List.of("=1+1", "007", "_x0041_", "a\u0001b", " 1E5 ", "缸😀");
    try (XSSFWorkbook workbook = workbook(Locale.ENGLISH)) {
      Sheet sheet = workbook.getSheet("Assemblies");
      assertThat(shown(sheet))
          .containsExactly(
              "No.|cylinder|活塞|clearance (mm)|Loss|活塞 lot",
              "1|=1+1|007|-0.020|0.000000|March 1",
              "2|_x0041_|a\u0001b|-0.020|0.000000|April",
              "3| 1E5 |缸😀|-0.020|0.000000|March 1");
      assertThat(sheet.getRow(1).getCell(1).getCellType()).isEqualTo(CellType.STRING);
      assertThat(sheet.getRow(1).getCell(3).getNumericCellValue()).isEqualTo(-0.02);
      assertThat(sheet.getRow(1).getCell(4).getNumericCellValue()).isEqualTo(0.0000001);
      assertThat(shown(workbook.getSheet("Leftovers")))
          .last()
          .asString()
          .startsWith("cylinder|0099|March 0|No parts");
    }
  }

  @Test
  void aDraftOpensOnItsStatus() throws IOException {
    plans.status = "DRAFT";
    plans.assemblies = 0;
    try (XSSFWorkbook workbook = workbook(Locale.SIMPLIFIED_CHINESE)) {
      assertThat(shown(workbook.getSheetAt(workbook.getActiveSheetIndex())))
          .contains("状态|未批准：草稿，不得用于装配", "装配合格数|0");
      assertThat(workbook.getSheetAt(0).getHeader().getCenter()).contains("未批准");
    }
  }

  private XSSFWorkbook workbook(Locale locale) throws IOException {
    return new XSSFWorkbook(
        new ByteArrayInputStream(
            Plans.written(out -> PlanWorkbook.write(plans.build(), locale, Plans.ZONE, out))));
  }

  private static List<String> shown(Sheet sheet) {
    DataFormatter formatter = new DataFormatter(Locale.ROOT);
    List<String> rows = new ArrayList<>();
    for (Row row : sheet) {
      List<String> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(formatter.formatCellValue(cell)));
      rows.add(String.join("|", cells));
    }
    return rows;
  }
}
