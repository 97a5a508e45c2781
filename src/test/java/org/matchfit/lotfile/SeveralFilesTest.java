package org.matchfit.lotfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchfit.lotfile.Lots.file;
import static org.matchfit.lotfile.Lots.outline;
import static org.matchfit.lotfile.Lots.read;
import static org.matchfit.lotfile.Lots.zip;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeveralFilesTest {

  private static final LotFile BORES = file("a.csv", "serial,bore (mm)\nA1,1.5\nA2,1.6\n");
  private static final LotFile NUMBERED = file("n.csv", "bore\n1.5\n");

  @Test
  void addsPartsAndCharacteristicsWhateverTheDialect() throws IOException {
    LotFile heights = file("b.csv", "SN;height\nA3;7,3\nA1;7,1\n");
    String expected = "bore[mm],height: A1 1.5 7.1; A2 1.6 -; A3 - 7.3";
    assertThat(outline(read(BORES, heights))).isEqualTo(expected);
    assertThat(outline(read(zip(BORES, file("__MACOSX/._a.csv", "x"), heights))))
        .isEqualTo(expected);
    Choices echoed =
        Choices.of(ChoicesTest.valuesOf(LotReader.preview(List.of(BORES, heights), Choices.NONE)));
    assertThat(outline(LotReader.read(List.of(BORES, heights), echoed))).isEqualTo(expected);
  }

  @Test
  void numbersOnThroughFilesWithoutSerials() {
    assertThat(outline(read(NUMBERED, file("m.csv", "bore\n1.6\n"))))
        .isEqualTo("bore: 1 1.5; 2 1.6");
  }

  @Test
  void asksAboutAPartMeasuredInTwoFiles() {
    LotFile again = file("b.csv", "serial,bore\nA2,1.7\n");
    assertThatThrownBy(() -> read(BORES, again))
        .hasMessageContainingAll("b.csv: Row 2, column B (bore): “A2”", "repeats");
    assertThat(outline(read(BORES, again, "repeats=last"))).isEqualTo("bore[mm]: A1 1.5; A2 1.7");
  }

  @Test
  void refusesFilesThatCannotBeOneLot() {
    assertThatThrownBy(() -> read(BORES, file("b.csv", "serial,bore (inch)\nA3,1.7\n")))
        .hasMessageContaining("both mm and inch");
    assertThatThrownBy(() -> read(BORES, NUMBERED)).hasMessageContaining("others have none");
    assertThatThrownBy(() -> read(NUMBERED, BORES)).hasMessageContaining("others have none");
    assertThatThrownBy(() -> read(NUMBERED, NUMBERED)).hasMessageContaining("same file");
    assertThatThrownBy(() -> read(NUMBERED, file("h.csv", "height\n7.1\n")))
        .hasMessageContaining("no serials to match");
    assertThatThrownBy(() -> read(zip(zip(BORES)))).hasMessageContaining("zip inside a zip");
    assertThatThrownBy(() -> LotReader.read(List.of(), Choices.NONE))
        .hasMessageContaining("no file");
  }
}
