package org.matchfit.floor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What was scanned for one assembly.
 *
 * @param serials by component, and then by position
 * @param lots likewise, where the caller knows which lot a part came from; null where it does not
 */
public record BuildRequest(
    long plan,
    int number,
    Map<String, List<String>> serials,
    Map<String, List<@Nullable Long>> lots,
    @Nullable String productSerial) {

  /** All of it in one line, for the record of a refusal. */
  String scanned() {
    return Kit.describe(
        new TreeMap<>(serials).values().stream().map(own -> String.join(", ", own)).toList(),
        Objects.requireNonNullElse(productSerial, ""));
  }

  String serialOf(Kit.Piece piece) {
    return Objects.requireNonNull(serials.get(piece.component())).get(piece.slot().position() - 1);
  }

  @Nullable Long lotOf(Kit.Piece piece) {
    List<@Nullable Long> own = lots.get(piece.component());
    return own == null ? null : own.get(piece.slot().position() - 1);
  }
}
