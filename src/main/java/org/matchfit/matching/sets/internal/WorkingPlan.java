package org.matchfit.matching.sets.internal;

import java.util.Arrays;
import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.sets.internal.SlotDependencies.Wire;

/**
 * Rows of assemblies under work. Every slot is filled and stock is never overdrawn, but rules may
 * be broken. The energy is the loss, the ordered pieces and the breaches, each with a weight.
 *
 * <p>A move is some calls of {@link #put}, then {@link #change}, then {@link #commit} or {@link
 * #undo}. It costs only as much as the chains that its slots are in. A cell is a row's slot, and an
 * entry is a row's rule, both numbered row by row.
 */
final class WorkingPlan {

  private static final int LOSS = 0;
  private static final int BREACH = 1;
  private static final int WEIGHT = 2;

  /** The number of the last move that touched the entry. */
  private static final int TOUCHED = 3;

  private static final int FIELDS = 4;

  final SlotDependencies dependencies;
  final FreeStock freeStock;
  final int slots;

  private final int ruleCount;
  private final int[] items;
  private final long[] values;
  private final double[] entries;
  private final int[] broken;
  private final int[] placeInBroken;
  private final int[] brokenInRow;
  private int brokenCount;
  private int brokenRows;
  private int rows;

  private double lossWeight = 1;
  private double orderWeight = 1;
  private double breachWeight = 1;

  /** For each put of the move: its row, its slot and the item that it replaced. */
  private int[] puts = new int[48];

  /** For each entry that the move touched: its row and its rule. */
  private int[] touched = new int[64];

  private double[] priced = new double[64];
  private final double[] scratch = new double[2];
  private int putsEnd;
  private int touchedEnd;
  private double move = 1;
  private double energyBefore;
  private int orderedBefore;
  private long steps;

  WorkingPlan(SlotDependencies dependencies, int mostRows) {
    this.dependencies = dependencies;
    slots = dependencies.model.slotCount();
    ruleCount = dependencies.rules.length;
    freeStock = new FreeStock(dependencies.model, mostRows * slots);
    items = new int[mostRows * slots];
    values = new long[mostRows * dependencies.valueCount];
    entries = new double[mostRows * ruleCount * FIELDS];
    broken = new int[mostRows * ruleCount];
    placeInBroken = new int[broken.length];
    brokenInRow = new int[mostRows];
  }

  int rows() {
    return rows;
  }

  int item(int row, int slot) {
    return items[row * slots + slot];
  }

  int stock(int row, int slot) {
    return dependencies.stockAt[slot][item(row, slot)];
  }

  int brokenCount() {
    return brokenCount;
  }

  int soundRows() {
    return rows - brokenRows;
  }

  /** One of the entries whose rule does not hold. */
  int brokenEntry(int index) {
    return broken[index];
  }

  /** The work done since this was last asked. */
  long takeSteps() {
    long done = steps;
    steps = 0;
    return done;
  }

  /** Sets the energy's weights, and forgets those that {@link #stress} has added. */
  void weigh(double loss, double order, double breach) {
    lossWeight = loss;
    orderWeight = order;
    breachWeight = breach;
    relax(0);
  }

  /** Makes one entry's breach dearer. */
  void stress(int entry, double share) {
    entries[entry * FIELDS + WEIGHT] += share * breachWeight;
  }

  /** Keeps only a share of what {@link #stress} has added. */
  void relax(double kept) {
    for (int at = WEIGHT; at < rows * ruleCount * FIELDS; at += FIELDS) {
      entries[at] = breachWeight + kept * (entries[at] - breachWeight);
    }
    steps += (long) rows * ruleCount / 4;
  }

  /** Adds a row of the items from {@code from} on, which the free stock must be able to give. */
  void add(int[] cells, int from) {
    int row = rows++;
    Arrays.fill(values, row * dependencies.valueCount, rows * dependencies.valueCount, 0);
    for (int slot = 0; slot < slots; slot++) {
      int item = cells[from + slot];
      items[row * slots + slot] = item;
      freeStock.take(stock(row, slot));
      freeStock.hold(stock(row, slot), row * slots + slot);
      for (Wire wire : dependencies.wiresOfSlot[slot]) {
        values[row * dependencies.valueCount + wire.place] += wire.least[item];
        values[row * dependencies.valueCount + wire.place + 1] += wire.most[item];
      }
      steps += 2 + dependencies.wiresOfSlot[slot].length;
    }
    for (int rule = 0; rule < ruleCount; rule++) {
      dependencies.rules[rule].price(values, row * dependencies.valueCount, scratch, 0);
      entries[(row * ruleCount + rule) * FIELDS + WEIGHT] = breachWeight;
      record(row, rule, scratch[LOSS], scratch[BREACH]);
    }
    steps += ruleCount;
  }

  /** Takes a row apart. The last row takes its number. */
  void remove(int row) {
    int last = rows - 1;
    int[] moved = Arrays.copyOfRange(items, last * slots, rows * slots);
    clear(last);
    if (row != last) {
      clear(row);
      rows = row;
      add(moved, 0);
    }
    rows = last;
  }

  private void clear(int row) {
    for (int slot = 0; slot < slots; slot++) {
      freeStock.giveBack(stock(row, slot));
      freeStock.release(stock(row, slot), row * slots + slot);
    }
    for (int rule = 0; rule < ruleCount; rule++) {
      record(row, rule, 0, 0);
    }
    steps += slots + ruleCount;
  }

  /** Replaces all rows by the first assemblies of a plan. */
  void load(int[] cells, int count) {
    while (rows > 0) {
      clear(--rows);
    }
    while (rows < count) {
      add(cells, rows * slots);
    }
  }

  /** The cells of the rows that keep every rule. */
  int[] soundCells() {
    int[] cells = new int[soundRows() * slots];
    for (int row = 0, next = 0; row < rows; row++) {
      if (brokenInRow[row] == 0) {
        System.arraycopy(items, row * slots, cells, slots * next++, slots);
      }
    }
    return cells;
  }

  boolean isSound(int row) {
    return brokenInRow[row] == 0;
  }

  /** What taking a row apart would save, about. */
  double burden(int row) {
    double burden = 0;
    for (int at = row * ruleCount * FIELDS; at < (row + 1) * ruleCount * FIELDS; at += FIELDS) {
      burden += lossWeight * entries[at + LOSS] + entries[at + WEIGHT] * entries[at + BREACH];
    }
    for (int slot = 0; freeStock.ordered() > 0 && slot < slots; slot++) {
      burden += freeStock.isOverdrawn(stock(row, slot)) ? orderWeight : 0;
    }
    steps += ruleCount;
    return burden;
  }

  /** A random change to a wire's value that would suit its rule in this row. */
  double wish(int row, Wire wire, RandomStream random) {
    return dependencies.rules[wire.rule].wish(
        values, row * dependencies.valueCount, wire.place, random);
  }

  /** Changes one cell. Whoever calls sees to it that the whole move overdraws no counted stock. */
  void put(int row, int slot, int item) {
    if (putsEnd == 0) {
      orderedBefore = freeStock.ordered();
    } else if (putsEnd == puts.length) {
      puts = Arrays.copyOf(puts, 2 * putsEnd);
    }
    puts[putsEnd++] = row;
    puts[putsEnd++] = slot;
    puts[putsEnd++] = item(row, slot);
    shift(row, slot, item);
    for (int rule : dependencies.rulesOfSlot[slot]) {
      int at = (row * ruleCount + rule) * FIELDS;
      if (entries[at + TOUCHED] != move) {
        entries[at + TOUCHED] = move;
        energyBefore +=
            lossWeight * entries[at + LOSS] + entries[at + WEIGHT] * entries[at + BREACH];
        if (touchedEnd == touched.length) {
          touched = Arrays.copyOf(touched, 2 * touchedEnd);
          priced = new double[touched.length];
        }
        touched[touchedEnd++] = row;
        touched[touchedEnd++] = rule;
      }
    }
  }

  private void shift(int row, int slot, int item) {
    int old = item(row, slot);
    items[row * slots + slot] = item;
    freeStock.giveBack(dependencies.stockAt[slot][old]);
    freeStock.take(dependencies.stockAt[slot][item]);
    int first = row * dependencies.valueCount;
    Wire[] wires = dependencies.wiresOfSlot[slot];
    for (Wire wire : wires) {
      values[first + wire.place] += wire.least[item] - wire.least[old];
      values[first + wire.place + 1] += wire.most[item] - wire.most[old];
    }
    steps += 1 + wires.length / 2;
  }

  /** The energy of a slot's rules and of all ordered pieces, if the slot held this item. */
  double energyWith(int row, int slot, int item) {
    int old = item(row, slot);
    shift(row, slot, item);
    double energy = orderWeight * freeStock.ordered();
    for (int rule : dependencies.rulesOfSlot[slot]) {
      energy += price(row, rule, scratch, 0);
    }
    shift(row, slot, old);
    return energy;
  }

  private double price(int row, int rule, double[] into, int at) {
    SoftRule soft = dependencies.rules[rule];
    soft.price(values, row * dependencies.valueCount, into, at);
    steps += 1 + soft.chains / 3;
    return lossWeight * into[at + LOSS]
        + entries[(row * ruleCount + rule) * FIELDS + WEIGHT] * into[at + BREACH];
  }

  /** What the move adds to the energy. It stops early above {@code most}: then undo the move. */
  double change(double most) {
    double change = orderWeight * (freeStock.ordered() - orderedBefore) - energyBefore;
    for (int i = 0; i < touchedEnd && change <= most; i += 2) {
      change += price(touched[i], touched[i + 1], priced, i);
    }
    return change;
  }

  boolean isMoving() {
    return putsEnd > 0;
  }

  void commit() {
    // The rings follow the cells only now, one put at a time, from the items as they were.
    for (int i = putsEnd - 3; i >= 0; i -= 3) {
      swapWithLog(i);
    }
    for (int i = 0; i < putsEnd; i += 3) {
      int cell = puts[i] * slots + puts[i + 1];
      freeStock.release(stock(puts[i], puts[i + 1]), cell);
      swapWithLog(i);
      freeStock.hold(stock(puts[i], puts[i + 1]), cell);
    }
    for (int i = 0; i < touchedEnd; i += 2) {
      record(touched[i], touched[i + 1], priced[i + LOSS], priced[i + BREACH]);
    }
    steps += putsEnd / 2;
    endMove();
  }

  private void swapWithLog(int i) {
    int cell = puts[i] * slots + puts[i + 1];
    int item = items[cell];
    items[cell] = puts[i + 2];
    puts[i + 2] = item;
  }

  void undo() {
    for (int i = putsEnd - 3; i >= 0; i -= 3) {
      shift(puts[i], puts[i + 1], puts[i + 2]);
    }
    endMove();
  }

  private void endMove() {
    putsEnd = 0;
    touchedEnd = 0;
    energyBefore = 0;
    move++;
  }

  private void record(int row, int rule, double loss, double breach) {
    int entry = row * ruleCount + rule;
    boolean was = entries[entry * FIELDS + BREACH] > 0;
    entries[entry * FIELDS + LOSS] = loss;
    entries[entry * FIELDS + BREACH] = breach;
    if (breach > 0 && !was) {
      placeInBroken[entry] = brokenCount;
      broken[brokenCount++] = entry;
      brokenRows += brokenInRow[row]++ == 0 ? 1 : 0;
    } else if (breach == 0 && was) {
      int last = broken[--brokenCount];
      broken[placeInBroken[entry]] = last;
      placeInBroken[last] = placeInBroken[entry];
      brokenRows -= --brokenInRow[row] == 0 ? 1 : 0;
    }
  }
}
