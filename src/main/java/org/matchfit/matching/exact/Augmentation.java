package org.matchfit.matching.exact;

/** A way to more assemblies, each of which adds the same loss. */
final class Augmentation {

  /**
   * Receivers and senders in turn, from the last component back to the first. Each sender gives
   * more to the receiver before it, and less to the one after it.
   */
  final int[] path;

  final int assemblies;
  final double lossEach;

  Augmentation(int[] path, int assemblies, double lossEach) {
    this.path = path;
    this.assemblies = assemblies;
    this.lossEach = lossEach;
  }
}
