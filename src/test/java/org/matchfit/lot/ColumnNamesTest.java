package org.matchfit.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.Choices;
import org.matchfit.matching.model.UnitOfMeasure;

/** Columns are written as {@code name=unit}, with semicolons between. */
class ColumnNamesTest {

  private static List<Characteristic> columns(String written) {
    return Arrays.stream(written.split(";"))
        .map(each -> each.split("="))
        .map(each -> new Characteristic(each[0], each.length > 1 ? each[1] : null, null, null, 3))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bore=µm                       | Bore           | mm  | 0 0 µm
          bore                          | bore           | mm  | 0 0 mm
          bore=µm                       | bore (µm)      | mm  | 0 0 µm
          weight=g                      | weight (g)     | mm  | 0 0 g
          capacity=mAh                  | capacity       | Ah  | 0 0 mAh
          capacity=mAh                  | capacity       | mm  | 0 0 mAh
          capacity=mAh                  | capacity (mAh) | mm  | 0 0 mm
          capacity=mAh                  | capacity (mAh) | Ah  | 0 0 mAh
          capacity=Ah                   | capacity (mAh) | mm  |
          r=mOhm                        | r (mΩ)         | µm  | 0 0 µm
          capacity_mAh=mAh              | capacity_mAh   | mm  | 0 0 mm
          capacity (mAh)                | capacity (mAh) | mm  | 0 0 mm
          capacity (mAh)                | capacity       | Ah  | 0 0 mAh
          capacity (mAh)                | capacity       | mm  | 0 0 mAh
          capacity (mAh)=mm             | capacity (mAh) | µm  | 0 0 mm
          capacity (mAh);capacity (Ah)  | capacity       | Ah  |
          current (A);current (B)       | current        | A   |
          current (A);current (B)       | current (A)    | mA  | 0 0 mA
          bore (A)                      | bore           | mm  |
          wall=mm;wall min=mm;wall max=mm | Wall         | µm  | 1 2 mm
          wall min=mm;wall max=mm       | wall max       | mm  | 1 1 mm
          """)
  void findsASizeAndTheUnitOfItsNumbers(
      String stored, String name, String fitUnit, @Nullable String found) {
    ColumnFinder finder = new ColumnFinder(columns(stored), true);
    Optional<SizeColumn> size = finder.size(name);

    assertThat(
            size.map(
                each ->
                    each.least()
                        + " "
                        + each.most()
                        + " "
                        + each.unitIn(UnitOfMeasure.of(fitUnit)).symbol()))
        .isEqualTo(Optional.ofNullable(found));
    assertThat(size.flatMap(each -> finder.size(each.name()))).isEqualTo(size);
  }

  @Test
  void onlyAGradedLotHasRanges() {
    List<Characteristic> columns = columns("wall min;wall max;width");

    assertThat(new ColumnFinder(columns, true).sizeNames()).containsExactly("wall", "width");
    assertThat(new ColumnFinder(columns, false).sizeNames()).hasSize(3);
    assertThat(new ColumnFinder(columns, false).size("wall")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weight=g          | weight=kg          | 3.2
          weight=oz         | Weight=lb          | 200
          r=mΩ              | r=Ohm              | 3.2
          capacity (mAh)    | capacity=mAh       | 3200
          capacity (mAh)    | capacity=Ah        | 3.2
          capacity (mAh)=mm | capacity=mAh       | 3200
          capacity=mAh      | capacity (mAh)=mAh | 3200
          hardness=HRC      | hardness=HRC       | 3200
          hardness=HRC      | hardness=HV        |
          bore (A)          | bore=mm            |
          """)
  void aRevisionKeepsALimitWhereTheUnitsConvert(
      String before, String after, @Nullable BigDecimal kept) {
    Characteristic old = columns(before).get(0);
    Characteristic limited =
        new Characteristic(old.name(), old.unit(), new BigDecimal("3200"), null, 0);

    List<Characteristic> revised =
        new CarryOver(Choices.NONE, new Remarks(List.of()))
            .complete(List.of(limited), columns(after));

    assertThat(revised.get(0).lower()).isEqualTo(kept);
  }
}
