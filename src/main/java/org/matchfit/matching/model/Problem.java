package org.matchfit.matching.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Supplies;

/**
 * What a solver is given: how many items each component has, oldest first, and the fits.
 *
 * <p>An assembly has an item in each slot. In a {@linkplain #isSimple simple} problem the slots are
 * the components, and every item is a serialised part.
 */
public final class Problem {

  private static final int MOST_SIMPLE_COMPONENTS = 6;
  private static final int MOST_SIMPLE_FITS = 20;

  private final int[] sizes;
  private final @Nullable List<ScaledFit> fits;

  /** A simple problem makes it on demand. It is immutable, so a race only repeats that work. */
  private @Nullable AssemblyModel model;

  public Problem(int[] sizes, List<ScaledFit> fits) {
    this.sizes = sizes.clone();
    this.fits = List.copyOf(fits);
  }

  private Problem(int[] sizes, AssemblyModel model) {
    this.sizes = sizes;
    this.fits = null;
    this.model = model;
  }

  /** For serialised parts and lengths; {@link #from} takes anything. */
  public static Problem of(Specification specification, Measurements measurements) {
    Inventory inventory = new MeasuredParts(measurements);
    return hasPlainChains(specification)
        ? simple(specification, inventory)
        : from(specification, inventory);
  }

  /** A simple problem wherever the specification and the stock allow one. */
  public static Problem from(Specification specification, Inventory inventory) {
    int[] sizes = sizes(specification, inventory);
    Supplies supplies = ModelCompiler.supplies(sizes, inventory);
    return sizes.length >= 2
            && sizes.length <= MOST_SIMPLE_COMPONENTS
            && specification.fits().size() <= MOST_SIMPLE_FITS
            && hasPlainChains(specification)
            && supplies.isSeparate()
        ? simple(specification, inventory)
        : new Problem(sizes, ModelCompiler.compile(specification, inventory, supplies));
  }

  private static boolean hasPlainChains(Specification specification) {
    return specification.quantities().isEmpty()
        && specification.fits().stream()
            .allMatch(
                fit ->
                    fit.over() == Over.SUM
                        || (fit.over() == Over.EACH && specification.positionsOf(fit).size() == 1));
  }

  private static Problem simple(Specification specification, Inventory inventory) {
    return new Problem(
        sizes(specification, inventory),
        specification.fits().stream()
            .map(fit -> new FitScaling(fit, specification, inventory).scaled())
            .toList());
  }

  private static int[] sizes(Specification specification, Inventory inventory) {
    return IntStream.range(0, specification.components().size())
        .map(inventory::itemCount)
        .toArray();
  }

  /** Whether it takes one serialised part from each of some separate lots, under plain chains. */
  public boolean isSimple() {
    return fits != null;
  }

  public int componentCount() {
    return sizes.length;
  }

  /** How many items a component has. May be zero. */
  public int size(int component) {
    return sizes[component];
  }

  /** How many parts an assembly has. */
  public int slotCount() {
    return isSimple() ? sizes.length : model().slotCount();
  }

  public int componentOf(int slot) {
    return isSimple() ? slot : model().componentOf(slot);
  }

  /**
   * The most assemblies that supply allows: in a simple problem, the size of the smallest lot. It
   * is {@link Integer#MAX_VALUE} when every component can be ordered.
   */
  public int smallestSize() {
    return isSimple() ? Arrays.stream(sizes).min().orElse(0) : model().mostAssemblies();
  }

  /** Only a simple problem has them. */
  public List<ScaledFit> fits() {
    if (fits == null) {
      throw new IllegalStateException("Only a simple problem has scaled fits");
    }
    return fits;
  }

  /** Any problem as slots, stock and rules. For Matchfit's own solvers: it may change. */
  public AssemblyModel model() {
    AssemblyModel known = model;
    if (known == null) {
      known = ModelCompiler.compile(sizes, fits());
      model = known;
    }
    return known;
  }

  /**
   * The loss of an item in each slot, or infinity when a fit is out of limits. It does not ask
   * whether there are that many pieces.
   */
  public double loss(int[] parts) {
    if (fits == null) {
      return model().loss(parts);
    }
    double loss = 0;
    for (ScaledFit fit : fits) {
      long value = fit.value(parts);
      if (!fit.accepts(value)) {
        return Double.POSITIVE_INFINITY;
      }
      loss += fit.loss(value);
    }
    return loss;
  }

  /** Whether some grade can be ordered. */
  public boolean hasOrderable() {
    return !isSimple() && model().supplies().hasOrderable();
  }

  /** The pieces that a plan takes beyond those on hand. */
  public int ordered(Pairing plan) {
    if (!hasOrderable()) {
      return 0;
    }
    Supplies supplies = model().supplies();
    int[] used = new int[supplies.stockCount()];
    int ordered = 0;
    for (int slot = 0; slot < slotCount(); slot++) {
      for (int assembly = 0; assembly < plan.size(); assembly++) {
        int stock = model().stockAt(slot, plan.part(assembly, slot));
        ordered += ++used[stock] > supplies.onHand(stock) ? 1 : 0;
      }
    }
    return ordered;
  }
}
