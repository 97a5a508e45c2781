package org.matchfit.matching.sets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Link;
import org.matchfit.matching.model.internal.Rule;
import org.matchfit.matching.sets.internal.SlotDependencies.Wire;

/**
 * The ways to move a part: alone, or with mates of the same position that go where it goes, such as
 * a piston with its cylinder and its pin. Fits within the group then stay as they are.
 */
final class MoveGroups {

  private static final int MOST_FOR_A_COMPONENT = 12;
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_FOLLOWERS = 32;

  /** Past this, over all orders, a new move group makes do with its component's first order. */
  private static final int MOST_ORDERED_ITEMS = 600_000;

  /**
   * A move group at one slot: the wires that lead out of the group, and the items in order of
   * those.
   */
  static final class Group {
    final int[] mates;
    final Wire[] wires;
    final LikenessOrder order;

    private Group(int[] mates, Wire[] wires, LikenessOrder order) {
      this.mates = mates;
      this.wires = wires;
      this.order = order;
    }
  }

  private record OrderKey(int component, List<long[]> columns) {}

  private final SlotDependencies dependencies;
  private final AssemblyModel model;
  private final WorkMeter meter;

  /** By component, the groups that it leads as bits of components; first itself alone. */
  private final int[][] groups;

  private final @Nullable Group[][] bySlot;
  private final int[][] followers;
  private final Map<OrderKey, LikenessOrder> orders = new HashMap<>();
  private long orderedItems;

  MoveGroups(SlotDependencies dependencies, WorkMeter meter) {
    this.dependencies = dependencies;
    this.meter = meter;
    model = dependencies.model;
    int[] neighbours = neighbours();
    groups = new int[model.componentCount()][];
    Arrays.setAll(groups, component -> groupsLedBy(component, neighbours));
    bySlot = new Group[model.slotCount()][];
    Arrays.setAll(bySlot, slot -> new Group[count(model.componentOf(slot))]);
    followers = new int[model.slotCount()][];
    Arrays.setAll(followers, this::findFollowers);
  }

  int count(int component) {
    return groups[component].length;
  }

  /** Group 0 takes the part alone. Each is made when it is first wanted. */
  Group at(int slot, int index) {
    Group moveGroup = bySlot[slot][index];
    if (moveGroup == null) {
      moveGroup = make(slot, index);
      bySlot[slot][index] = moveGroup;
    }
    return moveGroup;
  }

  /** The other slots of the chains that a slot is in. */
  int[] followers(int slot) {
    return followers[slot];
  }

  private int[] findFollowers(int slot) {
    return Arrays.stream(dependencies.wiresOfSlot[slot])
        .filter(wire -> model.rules().get(wire.rule).kind() == Rule.Kind.WINDOW)
        .flatMap(wire -> wire.chain.links().stream())
        .mapToInt(Link::slot)
        .filter(other -> other != slot)
        .distinct()
        .limit(MOST_FOLLOWERS)
        .toArray();
  }

  /** By component, a bit for each other that shares a chain with it at the same position. */
  private int[] neighbours() {
    int[] neighbours = new int[model.componentCount()];
    for (int slot = 0; slot < model.slotCount(); slot++) {
      for (Wire wire : dependencies.wiresOfSlot[slot]) {
        for (Link link : wire.chain.links()) {
          if (isBeside(slot, link.slot())) {
            neighbours[model.componentOf(slot)] |= 1 << model.componentOf(link.slot());
          }
        }
        meter.spend(wire.chain.links().size());
      }
    }
    return neighbours;
  }

  private boolean isBeside(int slot, int other) {
    return dependencies.positionOf(slot) == dependencies.positionOf(other)
        && model.quantity(model.componentOf(slot)) == model.quantity(model.componentOf(other));
  }

  /** Of the connected groups, those that break the fewest wires, and then the smallest. */
  private int[] groupsLedBy(int component, int[] neighbours) {
    List<Integer> connected = new ArrayList<>(List.of(1 << component));
    Set<Integer> seen = new HashSet<>(connected);
    for (int next = 0; next < connected.size() && next < 8 * MOST_FOR_A_COMPONENT; next++) {
      int group = connected.get(next);
      int reached = members(group).map(member -> neighbours[member]).reduce(0, (a, b) -> a | b);
      members(reached).map(other -> group | 1 << other).filter(seen::add).forEach(connected::add);
    }
    int slot = dependencies.firstSlot[component];
    Map<Integer, Integer> cuts = new HashMap<>();
    return IntStream.concat(
            IntStream.of(1 << component),
            connected.stream()
                .skip(1)
                .filter(group -> !outerWires(slot, group).isEmpty())
                .sorted(Comparator.comparing(g -> cuts.computeIfAbsent(g, k -> cut(k))))
                .mapToInt(Integer::intValue))
        .limit(MOST_FOR_A_COMPONENT)
        .toArray();
  }

  private int cut(int group) {
    return members(group)
        .map(member -> outerWires(dependencies.firstSlot[member], group).size())
        .sum();
  }

  private IntStream members(int group) {
    return IntStream.range(0, model.componentCount()).filter(c -> (group >> c & 1) != 0);
  }

  private List<Wire> outerWires(int slot, int group) {
    meter.spend(10L * dependencies.wiresOfSlot[slot].length);
    return Arrays.stream(dependencies.wiresOfSlot[slot])
        .filter(
            wire ->
                dependencies.rules[wire.rule].slots.length == 1
                    || Arrays.stream(dependencies.rules[wire.rule].slots)
                        .anyMatch(
                            other ->
                                !isBeside(slot, other)
                                    || (group >> model.componentOf(other) & 1) == 0))
        .toList();
  }

  private Group make(int slot, int index) {
    int component = model.componentOf(slot);
    int group = groups[component][index];
    int[] mates = members(group).filter(member -> member != component).toArray();
    Set<long[]> read = Collections.newSetFromMap(new IdentityHashMap<>());
    Wire[] wires =
        outerWires(slot, group).stream()
            .filter(wire -> read.add(wire.least))
            .limit(MOST_COLUMNS)
            .toArray(Wire[]::new);
    OrderKey key = new OrderKey(component, Arrays.stream(wires).map(wire -> wire.least).toList());
    LikenessOrder order = orders.get(key);
    if (order == null) {
      int items = model.supplies().itemCount(component);
      if (orderedItems + items > MOST_ORDERED_ITEMS
          && slot + index > dependencies.firstSlot[component]) {
        Group first = at(dependencies.firstSlot[component], 0);
        return new Group(
            mates,
            slot == dependencies.firstSlot[component] ? first.wires : new Wire[0],
            first.order);
      }
      orderedItems += items;
      order =
          new LikenessOrder(
              items,
              key.columns().toArray(long[][]::new),
              Arrays.stream(wires)
                  .mapToDouble(wire -> dependencies.rules[wire.rule].scale)
                  .toArray(),
              meter);
      orders.put(key, order);
    }
    return new Group(mates, wires, order);
  }
}
