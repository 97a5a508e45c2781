package org.matchfit.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A table's row, or any other strip across the page, built from stacks of ink. In points. */
final class Band {

  static final float PADDING = 3;

  /** Ink at its distance from the band's left and top. */
  record Placed(Ink ink, float left, float top) {
    float bottom() {
      return top + ink.height();
    }
  }

  private final List<Placed> placed = new ArrayList<>();
  private float rowTop = PADDING;
  private float bottom = PADDING;

  /** Stacks ink downward from the top of the current row. */
  Band add(float left, List<Ink> stack) {
    float top = rowTop;
    for (Ink ink : stack) {
      placed.add(new Placed(ink, left, top));
      top += ink.height();
    }
    bottom = Math.max(bottom, top);
    return this;
  }

  /** Starts a row below all that was added. */
  Band below(float gap) {
    rowTop = bottom + gap;
    return this;
  }

  float height() {
    return bottom + PADDING;
  }

  List<Placed> fromTop() {
    return placed.stream().sorted(Comparator.comparingDouble(Placed::top)).toList();
  }

  /** In the order added, which is the order for reading and copying. */
  List<Placed> asAdded() {
    return placed;
  }
}
