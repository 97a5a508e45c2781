package org.matchfit.matching.genetic;

/** An exchange of two genes in one lot's permutation. The first is in a slot. */
record Swap(int component, int first, int second) {

  /** Where the gene now at a position was before this swap. */
  int origin(int lot, int position) {
    if (lot != component) {
      return position;
    }
    return position == first ? second : position == second ? first : position;
  }

  /** The genes after this swap. The given ones stay as they are. */
  int[][] appliedTo(int[][] genes) {
    int[][] swapped = genes.clone();
    swapped[component] = genes[component].clone();
    swapped[component][first] = genes[component][second];
    swapped[component][second] = genes[component][first];
    return swapped;
  }
}
