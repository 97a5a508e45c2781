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

  @Test
  void anEngineHasAColumnForEachSlotAndValueAndSheetsOfGrades() throws IOException {
    EnginePlans engines = new EnginePlans();
    engines.grades = List.of("=1+1", "007");
    try (XSSFWorkbook workbook = workbook(engines.build(), Locale.ENGLISH)) {
      List<String> assemblies = shown(workbook.getSheet("Assemblies"));
      assertThat(assemblies.get(0))
          .startsWith("No.|piston 1|piston 2|piston 3|block|shell 1|shell 2|clearance 1 (mm)|")
          .contains("|weights (g)|oil 1 (mm), at the middle of any range|")
          .contains("|walls (mm), at the worst of any range|total (kg)|Loss|shell 1 lot|");
      assertThat(assemblies.get(1))
          .contains("|=1+1|sh1-2|0.001|")
          .endsWith("|0.008|0.250000|bin|shells");
      assertThat(shown(workbook.getSheet("Pick list by grade")))
          .hasSize(3)
          .contains("shell|bin|=1+1|wall 1.992 … 1.995 mm|5|0");
      assertThat(shown(workbook.getSheet("Purchase list")))
          .hasSize(2)
          .contains("shell|bin|007|wall 1.995 … 1.998 mm|3");
    }
    try (XSSFWorkbook pairs = workbook(Locale.ENGLISH)) {
      assertThat(pairs)
          .map(Sheet::getSheetName)
          .containsExactly("Assemblies", "Leftovers", "Summary");
    }
  }

  private XSSFWorkbook workbook(Locale locale) throws IOException {
    return workbook(plans.build(), locale);
  }

  private static XSSFWorkbook workbook(PlanDocument plan, Locale locale) throws IOException {
    return new XSSFWorkbook(
        new ByteArrayInputStream(
            Plans.written(out -> PlanWorkbook.write(plan, locale, Plans.ZONE, out))));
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
