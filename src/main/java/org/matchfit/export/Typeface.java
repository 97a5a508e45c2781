package org.matchfit.export;

import java.io.IOException;
import java.io.InputStream;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.matchfit.text.Bundles;

/** Sets text in the one embedded font, which has both Latin and Chinese. */
final class Typeface {

  private static final String FILE = "/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf";

  enum Style {
    TITLE(18, true, 0),
    HEADING(11, true, 0),
    STRONG(9, true, 0),
    SERIAL(10, false, 0),
    BODY(8.5f, false, 0),
    LABEL(7.5f, false, 0.3f);

    private final float size;
    private final boolean bold;
    private final float grey;

    Style(float size, boolean bold, float grey) {
      this.size = size;
      this.bold = bold;
      this.grey = grey;
    }
  }

  private final PDType0Font font;
  private final CmapLookup glyphs;
  private final HorizontalMetricsTable metrics;
  private final float unitsPerEm;
  private final boolean english;
  private final BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);

  Typeface(PDDocument document, Locale locale) throws IOException {
    english = Bundles.supported(locale).equals(Locale.ENGLISH);
    TrueTypeFont file;
    try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(FILE), FILE)) {
      file = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    document.registerTrueTypeFontForClosing(file);
    // A ligature would make a serial harder to read and to search for.
    file.setEnableGsub(false);
    font = PDType0Font.load(document, file, true);
    glyphs = file.getUnicodeCmapLookup();
    metrics = file.getHorizontalMetrics();
    unitsPerEm = file.getUnitsPerEm();
  }

  /** Wraps text, within a word if it must. What cannot be printed reads as in {@code [U+1F600]}. */
  List<Ink> lines(String text, Style style, float width) {
    List<Ink> lines = new ArrayList<>();
    String shown = english && style != Style.SERIAL ? withStraightQuotes(text) : text;
    for (String paragraph : shown.lines().map(this::printable).toList()) {
      breaks.setText(paragraph);
      int start = 0;
      do {
        int end = endOfLine(paragraph, start, style, width);
        lines.add(new Line(font, paragraph.substring(start, end), style));
        start = end;
      } while (start < paragraph.length());
    }
    return lines;
  }

  float width(String text, Style style) {
    return (float) printable(text).codePoints().mapToDouble(c -> advance(c, style)).sum();
  }

  private int endOfLine(String text, int start, Style style, float width) {
    int end = start;
    float used = 0;
    while (end < text.length()) {
      int character = text.codePointAt(end);
      used += advance(character, style);
      if (used > width && end > start) {
        int between = breaks.preceding(end + 1);
        // A minus sign must stay with its number.
        while (between > start && text.charAt(between - 1) == '-') {
          between = breaks.preceding(between);
        }
        return between > start ? between : end;
      }
      end += Character.charCount(character);
    }
    return end;
  }

  private float advance(int character, Style style) {
    return metrics.getAdvanceWidth(glyphs.getGlyphId(character)) * style.size / unitsPerEm;
  }

  /** The font's curly quotes are as wide as a Chinese character. */
  private static String withStraightQuotes(String text) {
    return text.replace('‘', '\'').replace('’', '\'').replace('“', '"').replace('”', '"');
  }

  private String printable(String text) {
    StringBuilder printable = new StringBuilder();
    text.codePoints()
        .forEach(
            character -> {
              if (glyphs.getGlyphId(character) == 0
                  || Character.isISOControl(character)
                  || Character.getType(character) == Character.FORMAT) {
                printable.append(String.format(Locale.ROOT, "[U+%04X]", character));
              } else {
                printable.appendCodePoint(character);
              }
            });
    return printable.toString();
  }

  private record Line(PDType0Font font, String text, Style style) implements Ink {

    @Override
    public float height() {
      return style.size * 1.35f;
    }

    @Override
    public void draw(PDPageContentStream page, float left, float top) throws IOException {
      page.saveGraphicsState();
      page.setNonStrokingColor(style.grey);
      if (style.bold) {
        // An outline stands in for a second font file of 10 MB.
        page.setLineWidth(style.size / 30);
        page.setRenderingMode(RenderingMode.FILL_STROKE);
      }
      page.beginText();
      page.setFont(font, style.size);
      page.newLineAtOffset(left, top - style.size * 1.05f);
      page.showText(text);
      page.endText();
      page.restoreGraphicsState();
    }
  }
}
