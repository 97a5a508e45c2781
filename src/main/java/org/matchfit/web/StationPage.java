package org.matchfit.web;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Role;
import org.matchfit.floor.Kit;
import org.matchfit.floor.StationService;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Pages;
import org.primefaces.PrimeFaces;

/**
 * Leads an operator with a keyboard scanner from one part to its mates, and on to the record. A
 * serial that other pieces bear too proves nothing, so the operator is asked which they hold.
 */
@Named
@ViewScoped
public class StationPage implements Serializable {

  private static final Logger LOG = Logger.getLogger(StationPage.class.getName());

  /** One way to read a scanned serial: as this piece of this assembly. */
  public record Reading(Kit kit, Kit.Piece piece) implements Serializable {}

  @Inject private Caller caller;
  @Inject private StationService station;

  private @Nullable Long plan;
  private boolean askProduct;
  private @Nullable Kit kit;
  private final Set<Kit.Piece> scanned = new HashSet<>();
  private List<Reading> readings = List.of();
  private List<Message> refusal = List.of();
  private @Nullable Message success;

  @Opens
  public void load() {
    caller.require(Role.QUALITY, Role.SUPERVISOR);
    plan = Pages.number("plan").orElse(null);
  }

  public void scan() {
    String serial = Pages.parameter("serial").orElse("").strip();
    if (isAwaitingProduct()) {
      loudly(() -> confirm(serial));
    } else if (!serial.isEmpty()) {
      loudly(kit == null ? () -> find(serial) : () -> findMate(serial));
    }
  }

  public void pick(Reading reading) {
    loudly(() -> take(reading));
  }

  public void pickNone() {
    String serial = readings.get(0).piece().serial();
    loudly(
        () -> {
          throw Refusal.conflict("station.notThisOne", serial);
        });
  }

  public void startOver() {
    kit = null;
    scanned.clear();
    readings = List.of();
    refusal = List.of();
  }

  public boolean isScanned(Kit.Piece piece) {
    return scanned.contains(piece);
  }

  public boolean isAwaitingProduct() {
    return kit != null && scanned.size() == kit.pieces().size();
  }

  public String getPrompt() {
    if (kit == null) {
      return "station.scanAny";
    }
    return isAwaitingProduct() ? "station.scanProduct" : "station.scanMate";
  }

  private void loudly(Runnable step) {
    readings = List.of();
    refusal = List.of();
    success = null;
    try {
      step.run();
    } catch (Refusal refused) {
      refusal = refused.reasons();
    } catch (RuntimeException fault) {
      LOG.log(Level.SEVERE, "A scan failed", fault);
      startOver();
      refusal = List.of(Message.of("ui.fault"));
    }
    if (!refusal.isEmpty()) {
      PrimeFaces.current().executeScript("matchfit.buzz()");
    }
  }

  private void find(String serial) {
    List<Reading> all =
        station.scan(serial, plan).stream()
            .flatMap(found -> readings(found, serial).stream())
            .toList();
    List<Reading> unbuilt = all.stream().filter(reading -> reading.kit().build() == null).toList();
    if (unbuilt.isEmpty()) {
      throw new Refusal(Refusal.Kind.CONFLICT, all.get(0).kit().obstacles());
    }
    takeOrAsk(unbuilt);
  }

  private void findMate(String serial) {
    Kit open = Objects.requireNonNull(kit);
    List<Reading> mates =
        readings(open, serial).stream().filter(reading -> !isScanned(reading.piece())).toList();
    boolean scannedTwice =
        scanned.stream().anyMatch(piece -> piece.serial().equals(serial) && !piece.shared());
    if (!mates.isEmpty()) {
      takeOrAsk(mates);
    } else if (!scannedTwice) {
      Kit.Piece next =
          open.pieces().stream().filter(piece -> !isScanned(piece)).findFirst().orElseThrow();
      throw Refusal.conflict(
          "floor.wrongPart", serial, open.assembly().number(), next.component(), next.serial());
    }
  }

  private void takeOrAsk(List<Reading> possible) {
    if (possible.size() == 1 && !possible.get(0).piece().shared()) {
      take(possible.get(0));
    } else {
      readings = possible;
    }
  }

  private void take(Reading reading) {
    if (!reading.kit().obstacles().isEmpty()) {
      throw new Refusal(Refusal.Kind.CONFLICT, reading.kit().obstacles());
    }
    kit = reading.kit();
    scanned.add(reading.piece());
    if (isAwaitingProduct() && !askProduct) {
      confirm("");
    }
  }

  private void confirm(String product) {
    Kit open = Objects.requireNonNull(kit);
    try {
      station.confirm(
          open.plan(),
          open.assembly().number(),
          scanned.stream().collect(Collectors.toMap(Kit.Piece::component, Kit.Piece::serial)),
          scanned.stream().collect(Collectors.toMap(Kit.Piece::component, Kit.Piece::lot)),
          product);
    } catch (Refusal refused) {
      // Only a bad product serial is worth another try.
      if (refused.kind() != Refusal.Kind.BAD_INPUT) {
        startOver();
      }
      throw refused;
    }
    startOver();
    String parts =
        String.join(" + ", open.assembly().serials()) + (product.isEmpty() ? "" : " → " + product);
    success = Message.of("station.recorded", open.assembly().number(), open.plan(), parts);
  }

  private static List<Reading> readings(Kit kit, String serial) {
    return kit.pieces().stream()
        .filter(piece -> piece.serial().equals(serial))
        .map(piece -> new Reading(kit, piece))
        .toList();
  }

  public @Nullable Long getPlan() {
    return plan;
  }

  public @Nullable Kit getKit() {
    return kit;
  }

  public List<Reading> getReadings() {
    return readings;
  }

  public List<Message> getRefusal() {
    return refusal;
  }

  public @Nullable Message getSuccess() {
    return success;
  }

  public boolean isAskProduct() {
    return askProduct;
  }

  public void setAskProduct(boolean askProduct) {
    this.askProduct = askProduct;
  }
}
