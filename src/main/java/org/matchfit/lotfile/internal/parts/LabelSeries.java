package org.matchfit.lotfile.internal.parts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.capacity.FileLimits;

/** One label's texts, by part. A text that comes again is kept once. */
public final class LabelSeries {

  /** Past this many texts, they are times or remarks, which seldom come again. */
  private static final int MOST_SHARED = 4096;

  private static final int BYTES_OF_A_STRING = 48;

  private final String name;
  private final LotLabels all;
  private final Map<String, String> shared = new HashMap<>();
  private final BitSet contradicted = new BitSet();
  private @Nullable String[] texts = new String[0];
  private int labelled;
  private long bytes;
  private boolean dropped;

  LabelSeries(String name, LotLabels all) {
    this.name = name;
    this.all = all;
  }

  public String name() {
    return name;
  }

  /** Null where it is blank. */
  public @Nullable String get(int part) {
    return part >= 0 && part < texts.length ? texts[part] : null;
  }

  /** A part that is given two texts has none, unless the last reading is to count. */
  public void put(int part, String text) {
    if (part == LotBuilder.NO_PART || dropped || contradicted.get(part)) {
      return;
    }
    String earlier = get(part);
    if (earlier == null) {
      labelled++;
    } else if (earlier.equals(text)) {
      return;
    } else if (!all.lastCounts()) {
      contradicted.set(part);
      texts[part] = null;
      return;
    }
    if (part >= texts.length) {
      texts = Arrays.copyOf(texts, Math.min(FileLimits.PARTS, 2 * part + 16));
    }
    String known = shared.get(text);
    texts[part] = known == null ? text : known;
    if (known == null) {
      charge(text);
    }
  }

  private void charge(String text) {
    if (shared.size() < MOST_SHARED) {
      shared.put(text, text);
    }
    int size = BYTES_OF_A_STRING + 2 * text.length();
    bytes += size;
    all.grewBy(size);
  }

  long bytes() {
    return bytes;
  }

  /** How many parts were given a text, whether or not another contradicts it. */
  int labelled() {
    return labelled;
  }

  BitSet contradicted() {
    return contradicted;
  }

  /** Forgets all texts, and takes no more. */
  void drop() {
    dropped = true;
    texts = new String[0];
    shared.clear();
    contradicted.clear();
    labelled = 0;
    bytes = 0;
  }
}
