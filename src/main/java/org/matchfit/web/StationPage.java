package org.matchfit.web;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** Leads an operator with a keyboard scanner from one part to its mates, and on to the record. */
@Named
@ViewScoped
public class StationPage implements Serializable {

  /** One way to read a scanned serial: as this piece of this assembly. */
  public record Reading(Kit kit, Kit.Piece piece) implements Serializable {}

  @Inject private Caller caller;
  @Inject private StationService station;

  private @Nullable Long plan;
  private boolean askProduct;
  private @Nullable Kit kit;
  private final Map<String, String> scanned = new HashMap<>();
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
      loudly(() -> confirmWithProduct(serial));
    } else if (!serial.isEmpty()) {
      loudly(kit == null ? () -> find(serial) : () -> takeMate(serial));
    }
  }

  public void pick(Reading reading) {
    loudly(() -> begin(reading));
  }

  public void startOver() {
    kit = null;
    scanned.clear();
    readings = List.of();
    refusal = List.of();
  }

  public boolean isScanned(Kit.Piece piece) {
    return scanned.containsKey(piece.component());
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
    refusal = List.of();
    success = null;
    try {
      step.run();
    } catch (Refusal refused) {
      refusal = refused.reasons();
      PrimeFaces.current().executeScript("matchfit.buzz()");
    }
  }

  private void find(String serial) {
    readings = List.of();
    List<Reading> all =
        station.scan(serial, plan).stream()
            .flatMap(
                found ->
                    found.pieces().stream()
                        .filter(piece -> piece.serial().equals(serial))
                        .map(piece -> new Reading(found, piece)))
            .toList();
    // When lots share a serial only the operator can tell which piece this is, even if one is
    // built.
    if (all.size() == 1 || all.stream().allMatch(reading -> !reading.kit().obstacles().isEmpty())) {
      begin(all.get(0));
    } else {
      readings = all;
    }
  }

  private void begin(Reading reading) {
    readings = List.of();
    if (!reading.kit().obstacles().isEmpty()) {
      throw new Refusal(Refusal.Kind.CONFLICT, reading.kit().obstacles());
    }
    kit = reading.kit();
    scanned.put(reading.piece().component(), reading.piece().serial());
  }

  private void takeMate(String serial) {
    Kit open = Objects.requireNonNull(kit);
    List<Kit.Piece> waiting = open.pieces().stream().filter(piece -> !isScanned(piece)).toList();
    Kit.Piece mate =
        waiting.stream().filter(piece -> piece.serial().equals(serial)).findFirst().orElse(null);
    if (mate != null) {
      scanned.put(mate.component(), serial);
    } else if (!scanned.containsValue(serial)) {
      Kit.Piece next = waiting.get(0);
      throw Refusal.conflict(
          "floor.wrongPart", serial, open.assembly().number(), next.component(), next.serial());
    }
    if (isAwaitingProduct() && !askProduct) {
      confirm("");
    }
  }

  private void confirmWithProduct(String serial) {
    if (scanned.containsValue(serial)) {
      throw Refusal.badInput("station.notAProduct", serial);
    }
    confirm(serial);
  }

  private void confirm(String product) {
    Kit open = Objects.requireNonNull(kit);
    Map<String, String> serials = Map.copyOf(scanned);
    startOver();
    station.confirm(open.plan(), open.assembly().number(), serials, product);
    String parts =
        String.join(" + ", open.assembly().serials()) + (product.isEmpty() ? "" : " → " + product);
    success = Message.of("station.recorded", open.assembly().number(), open.plan(), parts);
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
