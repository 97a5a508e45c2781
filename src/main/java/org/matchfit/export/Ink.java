package org.matchfit.export;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** Something printed that no page break may divide: a line of text or a barcode. In points. */
interface Ink {

  float height();

  void draw(PDPageContentStream page, float left, float top) throws IOException;
}
