package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchfit.lotfile.Lots.file;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files, | stands between characteristics and ~ between a value's fields. */
class AqdefTest {

  private static final String HEAD = "K0100 2\nK1001 CYL\nK2002/1 bore\nK2002/2 height\n";

  private static LotFile aqdef(String name, String text) {
    return file(name, text.replace('|', '\u000F').replace('~', '\u0014'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K0001/1 1.1\nK0014/1 A1\nK0001/1 1.2\nK0014/1 A2\nK0001/2 2.2\nK0014/2 A2\nK0001/2 2.1\nK0014/2 A1\n",
        "K0001/1 1,1\nK0001/2 2,1\nK0014/0 A1\nK0001/1 1,2\nK0001/2 2,2\nK0014/0 A2\n",
        "K0001 1.1|2.1\nK0014 A1|A1\nK0001 1.2|2.2\nK0014 A2|A2\n",
        "K0001/1/2 1.2\nK0001/1/1 1.1\nK0001/2/1 2.1\nK0001/2/2 2.2\nK0014/0/1 A1\nK0014/0/2 A2\n",
        "1.1|2.1\nK0014/0 A1\n" + HEAD + "1.2|2.2\nK0014/0 A2\n",
        "1.1|2.1\nK0014 A1\nK9999 unknown\n1.2|2.2\nK0014 A2\n",
        "1.1~0~~~#A1|2.1~0~~~#A1\n1.2~0~~~#A2|2.2~0~~~#A2\n",
      })
  void readsKeyedAndCompactValues(String values) {
    assertThat(outline(read(aqdef("lot.txt", HEAD + values))))
        .isEqualTo("bore,height: A1 1.1 2.1; A2 1.2 2.2");
  }

  @Test
  void aSharedSerialDoesNotReachAnEarlierPartsValue() {
    String values =
        "K0001/1 1.1\nK0001/2 2.1\nK0014/0 A1\nK0001/1 1.2\nK0014/0 A2\nK0001/1 1.3\nK0001/2 2.3\nK0014/0 A3\n";
    assertThat(outline(read(aqdef("lot", HEAD + values))))
        .isEqualTo("bore,height: A1 1.1 2.1; A2 1.2 -; A3 1.3 2.3");
  }

  @Test
  void onlyAttributeZeroIsAMeasurement() {
    Reading reading =
        read(
            aqdef(
                "lot",
                HEAD
                    + "K0001/1 0.0\nK0002/1 255\nK0001/2 2.1\nK0001/1 1.2\nK0001/2 9.9\nK0002/2 2\n"));
    assertThat(outline(reading)).isEqualTo("bore,height: 1 - 2.1; 2 1.2 -");
    assertThat(Lots.warnings(reading)).contains("flagged", "height: 2");
  }

  @Test
  void offersBatchCavityOrOrderAsIdentity() {
    LotFile file = aqdef("lot", HEAD + "1.1~0~~~B7~1|2.1\n1.2~0~~~B7~2|2.2\n");
    assertThat(Lots.serials(read(file))).containsExactly("B7/1", "B7/2");
    assertThat(Lots.serials(read(file, "identity=row"))).containsExactly("1", "2");
    assertThat(outline(read(file, "identity=batch", "repeats=mean")))
        .isEqualTo("bore,height: B7 1.15 2.15");
  }

  @Test
  void worksOutLimitsFromAllowances() {
    Reading reading =
        read(aqdef("lot", HEAD + "K2101/1 79.5\nK2112/1 0.01\nK2113/1 0.03\nK2111/2 7\n79.52|6\n"));
    assertThat(List.of(Lots.limits(reading, 0), Lots.limits(reading, 1)))
        .containsExactly("79.51..79.53", "-..7");
  }

  @Test
  void pairsEachDescriptionWithTheValuesOfItsName() {
    List<LotFile> files =
        List.of(
            aqdef("h.dfx", "2.1\nK0014/0 A1\n"), aqdef("b.dfd", "K0100 1\nK2002/1 bore\n"),
            aqdef("B.DFX", "1.1~0\nK0014/0 A1\n"), aqdef("h.dfd", "K0100 1\nK2002/1 height\n"));
    assertThat(outline(LotReader.read(files, Choices.NONE))).isEqualTo("height,bore: A1 2.1 1.1");
    assertThatThrownBy(() -> read(files.get(1))).hasMessageContaining(".dfx");
    assertThatThrownBy(() -> read(files.get(2))).hasMessageContaining(".dfd");
  }

  @ParameterizedTest
  @CsvSource({
    "'K0001/1 1.1\nK0001/1 1.2\nK0001/2 2.2\n',different numbers of values",
    "'1.1|2.x\n',Row 5 (height): “2.x”",
    "'1.1|2.1|3.1\n',characteristic 3",
    "'K0014/0 A1\n1.1|2.1\n',before any value",
    "'1.1|2.1\nK0014/0 A1\n1.2|2.2\n',Row 7 has a reading but no serial",
    "'1.1|2.1\nK0014/0 A1\n1.2|2.2\nK0014/0 A1\n',repeats",
    "'1.1|2.1\nK2002/1 height\nK2002/2 bore\n2.2|1.2\n',Row 6 changes K2002 from “bore” to “height”",
    "'K2142/1 mm\n1.1|2.1\nK2142/1 inch\n0.04|2.2\n',from “mm” to “inch”",
    "'1.1|2.1\nK1001 PISTON\n1.2|2.2\n',from “CYL” to “PISTON”",
    "'1.1|2.1\nK00',no AQDEF key line"
  })
  void refusesWhatItCannotMatch(String values, String expected) {
    assertThat(Lots.refusal(aqdef("lot", HEAD + values))).hasMessageContaining(expected);
  }
}
