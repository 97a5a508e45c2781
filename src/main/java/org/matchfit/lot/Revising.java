package org.matchfit.lot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.Reading;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Compares a new reading of a lot with the revision that it replaces. */
final class Revising {

  private Revising() {}

  /** Row numbers name the same pieces only while the rows are the same. */
  static void requireSamePieces(Lot previous, Reading reading) {
    if (reading.isNumbered() && reading.parts().size() != previous.getPartCount()) {
      throw Refusal.badInput("lot.renumbered", reading.parts().size(), previous.getPartCount());
    }
  }

  static List<Message> warnings(Lot previous, Set<String> previousSerials, Reading reading) {
    List<Message> warnings = new ArrayList<>();
    Set<String> gone = new HashSet<>(previousSerials);
    reading.parts().forEach(part -> gone.remove(part.serial()));
    if (!gone.isEmpty()) {
      String some = gone.stream().sorted().limit(10).collect(Collectors.joining(", "));
      warnings.add(Message.of("lot.serialsGone", gone.size(), some));
    }
    for (Characteristic now : reading.characteristics()) {
      previous
          .characteristic(now.name())
          .filter(before -> !Objects.equals(before.unit(), now.unit()))
          .ifPresent(
              before ->
                  warnings.add(Message.of("lot.unitChanged", now.name(), unit(before), unit(now))));
    }
    return warnings;
  }

  private static Object unit(Characteristic characteristic) {
    String unit = characteristic.unit();
    return unit == null ? Message.of("lot.noUnit") : unit;
  }
}
