package org.matchfit.floor;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.export.AssemblyCode;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.plan.AssemblyParts;
import org.matchfit.plan.Plan;
import org.matchfit.stock.Stock;
import org.matchfit.store.Consent;
import org.matchfit.store.Doubted;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/**
 * Answers a scanner: which parts go with this one, and are these the right ones? Each refusal is
 * recorded as a {@link Stop}, so these calls have no transaction of their own for it to undo.
 */
@Stateless
@Requires({Role.QUALITY, Role.SUPERVISOR})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class StationService {

  private static final int MOST_KITS = 20;

  @Inject private Records records;
  @Inject private Building building;
  @Inject private Stops stops;
  @Inject private Kits kits;
  @Inject private AssemblyParts assemblyParts;
  @Inject private Builds builds;
  @Inject private Parts parts;
  @Inject private Stock stock;

  /**
   * The assemblies that a serial is reserved for or built into, or the one that a build sheet's
   * code names; several when lots share serials. Unbuilt ones come first. When none of them may be
   * built, that is recorded as a stop.
   *
   * @param plan looks only in this plan, when given
   */
  public List<Kit> scan(@Nullable String scanned, @Nullable Long plan) {
    String text = Objects.requireNonNullElse(scanned, "");
    List<Kit> found = recordingRefusal(new Scan(text, plan, null), () -> find(text, plan));
    if (found.stream().noneMatch(kit -> kit.obstacles().isEmpty())) {
      stops.record(Scan.at(found.get(0), text), found.get(0).obstacles());
    }
    return found;
  }

  /** An assembly as it stands now; empty if there is none such. */
  public Optional<Kit> kit(long plan, int number) {
    return kits.find(plan, number);
  }

  /** Records an assembly as built. */
  public Build confirm(BuildRequest request, Consent consent) {
    return recordingRefusal(
        new Scan(request.scanned(), request.plan(), request.number()),
        () -> building.confirm(request, consent));
  }

  /** Records a stop that arose between the first scan of an assembly and its confirmation. */
  public void stop(Scan scan, List<Message> reasons) {
    stops.record(scan, reasons);
  }

  /** Whether this could be what is left of another serial that has lost its first characters. */
  public boolean mayBeCutShort(String scanned) {
    return scanned.isEmpty() || stock.anySerialEndsWith(Texts.harmless(scanned));
  }

  /** What has been built of a plan, newest first. */
  @Requires
  public Page<Build> builds(long plan, PageRequest request) {
    Listing listing =
        new Listing("Build b", "b.id DESC", request)
            .where("b.planId = ?", records.get(Plan.class, plan).getId())
            .search("b.productSerial", "b.createdBy")
            .sortableFields("b", "number", "productSerial", "createdBy", "createdAt");
    return records.page(listing, "b", Build.class);
  }

  @Requires
  public Optional<Build> build(long plan, int number) {
    return builds.of(plan, number);
  }

  /** Newest first. */
  @Requires({Role.SUPERVISOR, Role.AUDITOR, Role.ADMIN})
  public Page<Stop> stops(PageRequest request) {
    Listing listing =
        new Listing("Stop s", "s.id DESC", request)
            .search("s.scanned", "s.createdBy")
            .filter("plan", "s.planId = ?", Long::valueOf)
            .dated("s.createdAt")
            .sortable("plan", "s.planId")
            .sortableFields("s", "id", "scanned", "createdBy", "createdAt");
    return records.page(listing, "s", Stop.class);
  }

  private List<Kit> find(String scanned, @Nullable Long plan) {
    String serial = Texts.name("field.serial", scanned);
    List<Kit> found =
        assemblyParts.reservedPlacesOf(serial, plan, MOST_KITS).stream()
            .map(place -> kits.of(place.plan(), place.number()))
            .toList();
    if (!found.isEmpty()) {
      return found;
    }
    AssemblyCode code = AssemblyCode.parse(serial).orElse(null);
    if (code == null) {
      throw whyInNone(serial, plan);
    }
    if (plan != null && plan != code.plan()) {
      throw Refusal.conflict("floor.sheetOfAnotherPlan", code.plan(), plan);
    }
    return List.of(kits.of(code.plan(), code.number()));
  }

  private Refusal whyInNone(String serial, @Nullable Long plan) {
    List<Part> bearers = parts.withSerial(serial, MOST_KITS);
    if (bearers.isEmpty()) {
      return inOtherCapitals(serial)
          .filter(other -> !parts.withSerial(other, 1).isEmpty())
          .findFirst()
          .map(other -> Refusal.notFound("floor.wrongCapitals", serial, other))
          .orElseGet(() -> Refusal.notFound("floor.unknownSerial", serial));
    }
    if (bearers.stream().anyMatch(part -> records.get(Lot.class, part.lotId()).isGraded())) {
      return Refusal.conflict("floor.gradeOpensNothing", serial);
    }
    return plan == null
        ? Refusal.conflict("floor.inNoPlan", serial)
        : Refusal.conflict("floor.notInThisPlan", serial, plan);
  }

  /** Caps Lock swaps a scanner's capitals and small letters; a person types all in one kind. */
  private static Stream<String> inOtherCapitals(String serial) {
    StringBuilder swapped = new StringBuilder();
    serial
        .codePoints()
        .map(c -> Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c))
        .forEach(swapped::appendCodePoint);
    return Stream.of(
            swapped.toString(), serial.toUpperCase(Locale.ROOT), serial.toLowerCase(Locale.ROOT))
        .distinct();
  }

  /** A question, a busy server and an empty scan are no wrong scans. */
  private <T> T recordingRefusal(Scan scan, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refused) {
      if (!(refused instanceof Doubted)
          && refused.kind() != Refusal.Kind.BUSY
          && !scan.text().isBlank()) {
        stops.record(scan, refused.reasons());
      }
      throw refused;
    }
  }
}
