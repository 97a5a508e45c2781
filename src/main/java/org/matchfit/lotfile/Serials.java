package org.matchfit.lotfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A lot's serials in file order, each with its position. */
final class Serials {

  private final List<String> inOrder = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  /** The serial's position, which is at the end if it is new. */
  int add(String serial) {
    Integer known = positions.putIfAbsent(serial, inOrder.size());
    if (known != null) {
      return known;
    }
    inOrder.add(serial);
    return inOrder.size() - 1;
  }

  int size() {
    return inOrder.size();
  }

  List<String> inOrder() {
    return inOrder;
  }
}
