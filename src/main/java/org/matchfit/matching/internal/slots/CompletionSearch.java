package org.matchfit.matching.internal.slots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.internal.slots.RuleBounds.Share;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.model.internal.Supplies;

/**
 * Fills the empty slots of one assembly from the pieces that are left, by backtracking. It is
 * exhaustive unless it runs out of steps, so the clock decides nothing. Not for several threads.
 *
 * <p>It fills next the slot that last came to a dead end, or else the one with the fewest sizes
 * left for the dead ends that it has met. Where slots are interchangeable, as the cells of a pack
 * are, an item that failed in one is not tried in the others. Pieces on hand are tried before
 * pieces to order.
 */
public final class CompletionSearch {

  public static final int EMPTY = -1;

  /** How a search ended. */
  public enum Verdict {
    FOUND,
    IMPOSSIBLE,
    OUT_OF_STEPS
  }

  /** Slots whose items can change places. */
  private static final class Twins {
    final BitSet failed = new BitSet();
    int empty;
    long deadEnds;
  }

  private final AssemblyModel model;
  private final Supplies supplies;
  private final List<SizeOrder> orders = new ArrayList<>();
  private final List<RuleBounds> bounds = new ArrayList<>();
  private final Share[][] shares;
  private final Twins[] twins;

  /** By slot; what a slot that no rule reads chooses from. */
  private final SizeOrder[] anyOrder;

  private final int[] items;
  private int[] left = new int[0];
  private IntUnaryOperator firstOf = count -> 0;
  private int deadEnd = EMPTY;
  private boolean wentBack;
  private long steps;
  private long lastStep;

  /** Sorts each size that the rules read. Call {@link #drawOn} before searching. */
  public CompletionSearch(AssemblyModel model) {
    this.model = model;
    supplies = model.supplies();
    int slots = model.slotCount();
    items = new int[slots];
    Arrays.fill(items, EMPTY);
    List<List<Share>> bySlot = new ArrayList<>();
    List<List<Object>> roles = new ArrayList<>();
    for (int slot = 0; slot < slots; slot++) {
      bySlot.add(new ArrayList<>());
      roles.add(new ArrayList<>(List.of(model.componentOf(slot))));
    }
    IdentityHashMap<long[], SizeOrder> known = new IdentityHashMap<>();
    for (Rule rule : model.rules()) {
      RuleBounds room =
          new RuleBounds(rule, link -> known.computeIfAbsent(link.least(), sizes -> order(link)));
      for (Share share : room.shares()) {
        bySlot.get(share.slot).add(share);
        roles.get(share.slot).add(share.role(bounds.size()));
      }
      bounds.add(room);
    }
    shares = bySlot.stream().map(own -> own.toArray(Share[]::new)).toArray(Share[][]::new);
    Map<List<Object>, Twins> byRole = new HashMap<>();
    twins = new Twins[slots];
    anyOrder = new SizeOrder[slots];
    for (int slot = 0; slot < slots; slot++) {
      twins[slot] = byRole.computeIfAbsent(roles.get(slot), role -> new Twins());
      twins[slot].empty++;
      anyOrder[slot] = anyOrder(slot);
    }
  }

  /** About the steps of a search that meets no dead end. */
  public static long stepsPerAssembly(AssemblyModel model) {
    return (model.slotCount() + linkCount(model)) * (model.slotCount() / 2 + 4);
  }

  public static long linkCount(AssemblyModel model) {
    return model.rules().stream()
        .flatMap(rule -> rule.chains().stream())
        .mapToLong(chain -> chain.links().size())
        .sum();
  }

  /**
   * Takes the pieces on hand by stock, without copying them. O(readings). Between searches the
   * caller may lower them; after raising any it must call this again.
   */
  public void drawOn(int[] left) {
    this.left = left;
    for (SizeOrder order : orders) {
      order.keep(item -> obtainable(supplies.stockOf(order.component(), item)));
    }
    bounds.forEach(RuleBounds::reset);
  }

  /** Makes the next searches independent of the earlier ones. */
  public void forgetDeadEnds() {
    for (Twins slots : twins) {
      slots.deadEnds = 0;
    }
  }

  /** The steps taken by all searches so far. */
  public long steps() {
    return steps;
  }

  /** One of each set of interchangeable slots. */
  public int[] differentSlots() {
    List<Twins> all = Arrays.asList(twins);
    return IntStream.range(0, twins.length).filter(s -> all.indexOf(twins[s]) == s).toArray();
  }

  public int[] emptyAssembly() {
    return items.clone();
  }

  /**
   * Looks for a qualified assembly, and takes no pieces.
   *
   * @param assembly the item in each slot, or {@link #EMPTY}; filled in if one is found
   * @param firstOf which of so many candidates, in order of size, to try first
   */
  public Verdict complete(int[] assembly, long allowedSteps, IntUnaryOperator firstOf) {
    this.firstOf = firstOf;
    lastStep = steps + allowedSteps;
    deadEnd = EMPTY;
    wentBack = false;
    if (placeGiven(assembly, 0)) {
      return Verdict.FOUND;
    }
    return steps > lastStep ? Verdict.OUT_OF_STEPS : Verdict.IMPOSSIBLE;
  }

  private boolean placeGiven(int[] assembly, int from) {
    int slot = from;
    while (slot < items.length && assembly[slot] == EMPTY) {
      slot++;
    }
    if (slot == items.length) {
      return fillRest(assembly);
    }
    int item = assembly[slot];
    if (!suits(slot, item)) {
      return false;
    }
    boolean found = fill(slot, item) && placeGiven(assembly, slot + 1);
    empty(slot, item);
    return found;
  }

  private boolean fillRest(int[] assembly) {
    int slot = nextSlot();
    if (slot == EMPTY) {
      System.arraycopy(items, 0, assembly, 0, items.length);
      return true;
    }
    Share narrowest = narrowest(slot);
    SizeOrder order = narrowest == null ? anyOrder[slot] : narrowest.order;
    int from = narrowest == null ? 0 : narrowest.from;
    int count = choices(slot);
    // Counting costs as much as filling them all, so it waits until this search has gone back.
    boolean worthCounting = wentBack && twins[slot].empty > 1;
    if (count == 0 || (worthCounting && !enoughForTwins(slot, order, from, count))) {
      return deadEndAt(slot);
    }
    return tryEach(slot, order, from, count, assembly) || deadEndAt(slot);
  }

  private boolean deadEndAt(int slot) {
    wentBack = true;
    if (deadEnd == EMPTY) {
      deadEnd = slot;
      twins[slot].deadEnds++;
    }
    return false;
  }

  private boolean tryEach(int slot, SizeOrder order, int from, int count, int[] assembly) {
    int first = firstOf.applyAsInt(count);
    List<Integer> failed = new ArrayList<>(0);
    boolean found = false;
    int turns = supplies.hasOrderable() ? 2 * count : count;
    for (int turn = 0; turn < turns && !found && ++steps <= lastStep; turn++) {
      int item = order.item(from + (first + turn) % count);
      boolean onHand = left[model.stockAt(slot, item)] > 0;
      if (onHand == (turn < count) && suits(slot, item)) {
        deadEnd = deadEnd == slot ? EMPTY : deadEnd;
        found = fill(slot, item) && fillRest(assembly);
        empty(slot, item);
        if (twins[slot].empty > 1) {
          twins[slot].failed.set(item);
          failed.add(item);
        }
      }
    }
    for (int item : failed) {
      twins[slot].failed.clear(item);
    }
    return found;
  }

  private boolean enoughForTwins(int slot, SizeOrder order, int from, int count) {
    long wanting = twins[slot].empty;
    for (int rank = from; rank < from + count && wanting > 0 && ++steps <= lastStep; rank++) {
      int stock = model.stockAt(slot, order.item(rank));
      if (suits(slot, order.item(rank))) {
        wanting -= supplies.isOrderable(stock) ? wanting : left[stock];
      }
    }
    return wanting <= 0;
  }

  private int nextSlot() {
    if (deadEnd != EMPTY && items[deadEnd] == EMPTY) {
      return deadEnd;
    }
    int best = EMPTY;
    double fewest = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < items.length && fewest > 0; slot++) {
      // The slots of a component are side by side, so this passes over most twins.
      boolean sameAsLast = slot > 0 && twins[slot] == twins[slot - 1] && items[slot - 1] == EMPTY;
      if (items[slot] == EMPTY && !sameAsLast) {
        double count = choices(slot) / (1.0 + twins[slot].deadEnds);
        best = count < fewest ? slot : best;
        fewest = Math.min(fewest, count);
      }
    }
    return best;
  }

  /** No fewer than the items that suit an empty slot. */
  private int choices(int slot) {
    Share share = narrowest(slot);
    return share == null ? anyOrder[slot].count() : Math.max(0, share.to - share.from);
  }

  private @Nullable Share narrowest(int slot) {
    Share narrowest = null;
    for (Share share : shares[slot]) {
      share.rank();
      if (narrowest == null || share.to - share.from < narrowest.to - narrowest.from) {
        narrowest = share;
      }
    }
    steps += 1 + shares[slot].length;
    return narrowest;
  }

  private boolean suits(int slot, int item) {
    if (!obtainable(model.stockAt(slot, item)) || twins[slot].failed.get(item)) {
      return false;
    }
    for (Share share : shares[slot]) {
      steps++;
      if (!share.allows(item)) {
        return false;
      }
    }
    return true;
  }

  private boolean obtainable(int stock) {
    return left[stock] > 0 || supplies.isOrderable(stock);
  }

  /** Gives whether the rules that this completes hold. It must be emptied again either way. */
  private boolean fill(int slot, int item) {
    items[slot] = item;
    left[model.stockAt(slot, item)]--;
    twins[slot].empty--;
    boolean holds = true;
    for (Share share : shares[slot]) {
      share.fill(item);
      holds &= !share.broken(items);
    }
    return holds;
  }

  private void empty(int slot, int item) {
    for (int i = shares[slot].length - 1; i >= 0; i--) {
      shares[slot][i].empty(item);
    }
    twins[slot].empty++;
    left[model.stockAt(slot, item)]++;
    items[slot] = EMPTY;
  }

  private SizeOrder order(Link link) {
    SizeOrder order = new SizeOrder(model.componentOf(link.slot()), link.least(), link.most());
    orders.add(order);
    return order;
  }

  private SizeOrder anyOrder(int slot) {
    int component = model.componentOf(slot);
    return orders.stream()
        .filter(order -> order.component() == component)
        .findFirst()
        .orElseGet(
            () -> {
              long[] alike = new long[supplies.itemCount(component)];
              return order(new Link(slot, alike, alike));
            });
  }
}
