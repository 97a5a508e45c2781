package org.matchfit.matching.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A solver's plan: qualified assemblies that share no part, given as an item of its component for
 * each slot. Where a method says component, it means slot: in a simple problem they are the same.
 */
public final class Pairing {

  private final int[][] parts;

  /** Takes {@code parts[component][assembly]} without copying it. */
  public Pairing(int[][] parts) {
    this.parts = parts;
  }

  /** From one array of parts for each assembly. */
  public static Pairing of(int components, List<int[]> assemblies) {
    int[][] parts = new int[components][];
    Arrays.setAll(parts, c -> assemblies.stream().mapToInt(assembly -> assembly[c]).toArray());
    return new Pairing(parts);
  }

  public int size() {
    return parts[0].length;
  }

  public int componentCount() {
    return parts.length;
  }

  public int part(int assembly, int component) {
    return parts[component][assembly];
  }

  /** One assembly's part of each component. */
  public int[] assembly(int assembly) {
    int[] chosen = new int[parts.length];
    Arrays.setAll(chosen, component -> parts[component][assembly]);
    return chosen;
  }

  public double totalLoss(Problem problem) {
    return IntStream.range(0, size()).mapToDouble(i -> problem.loss(assembly(i))).sum();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Pairing that && Arrays.deepEquals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts);
  }
}
