package org.matchfit.floor;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Action;
import org.matchfit.audit.AuditTrail;
import org.matchfit.audit.Subject;
import org.matchfit.lot.Lot;
import org.matchfit.lot.Parts;
import org.matchfit.plan.Plan;
import org.matchfit.plan.Signing;
import org.matchfit.stock.Stock;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Texts;
import org.matchfit.text.Refusal;

/** Answers a scanner: which parts go with this one, and are these the right ones? */
@Stateless
@Requires({Role.QUALITY, Role.SUPERVISOR})
public class StationService {

  private static final int MOST_KITS = 20;

  @Inject private Caller caller;
  @Inject private Records records;

  @Inject private Signing signing;
  @Inject private Kits kits;
  @Inject private BuildSeal seal;
  @Inject private Parts parts;
  @Inject private Stock stock;
  @Inject private AuditTrail audit;

  /**
   * The assemblies that a serial is reserved for or built into; several when lots share serials.
   *
   * @param plan looks only in this plan, when given
   */
  public List<Kit> scan(@Nullable String scanned, @Nullable Long plan) {
    String serial = Texts.name("field.serial", scanned);
    List<Kit> found =
        kits.matching(
            "SELECT DISTINCT u.plan_id, u.number, r.built FROM part p"
                + " JOIN reservation r ON r.stock_id = p.stock_id"
                + " JOIN assembly_part u ON u.stock_id = r.stock_id AND u.plan_id = r.plan_id"
                + " WHERE p.serial = ? AND u.plan_id BETWEEN ? AND ?"
                + " ORDER BY r.built, u.plan_id DESC, u.number LIMIT "
                + MOST_KITS,
            serial,
            plan == null ? 0 : plan,
            plan == null ? Long.MAX_VALUE : plan);
    if (found.isEmpty()) {
      if (parts.withSerial(serial, 1).isEmpty()) {
        throw Refusal.notFound("floor.unknownSerial", serial);
      }
      throw plan == null
          ? Refusal.conflict("floor.inNoPlan", serial)
          : Refusal.conflict("floor.notInThisPlan", serial, plan);
    }
    return found;
  }

  /**
   * Records an assembly as built, given the serial that was scanned for each component.
   *
   * @param lots by component, where the caller knows which lot a part came from
   */
  public Build confirm(
      long plan,
      int number,
      Map<String, String> scanned,
      Map<String, Long> lots,
      @Nullable String productSerial) {
    String product = Texts.line("field.productSerial", productSerial);
    Kit kit = kits.of(signing.lock(plan).plan().getId(), number);
    if (!kit.obstacles().isEmpty()) {
      throw new Refusal(Refusal.Kind.CONFLICT, kit.obstacles());
    }
    requireRightParts(kit, scanned, lots);
    // An operator who forgets the product scans the next assembly's part in its place.
    if (stock.isAwaited(product)) {
      throw Refusal.badInput("floor.productIsAPart", product);
    }
    kit.assembly().partIds().forEach(id -> stock.markBuilt(parts.get(id).stockId(), plan));
    long id = records.nextId("build");
    Build build =
        new Build(id, caller.username(), plan, number, product.isEmpty() ? null : product);
    records.add(build);
    String serials = String.join(" + ", kit.assembly().serials());
    audit.record(
        caller.username(),
        Action.ASSEMBLY_BUILT,
        new Subject("build", id),
        "plan/"
            + plan
            + " #"
            + number
            + ": "
            + serials
            + (product.isEmpty() ? "" : " → " + product),
        seal.seal(id));
    return build;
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

  private void requireRightParts(Kit kit, Map<String, String> scanned, Map<String, Long> lots) {
    List<String> components = kit.specification().components();
    if (!scanned.keySet().equals(Set.copyOf(components))
        || !components.containsAll(lots.keySet())) {
      throw Refusal.badInput("floor.scanEach", String.join(", ", components));
    }
    int number = kit.assembly().number();
    for (Kit.Piece piece : kit.pieces()) {
      String serial = Texts.name("field.serial", scanned.get(piece.component()));
      if (!serial.equals(piece.serial())) {
        throw Refusal.conflict(
            "floor.wrongPart", serial, number, piece.component(), piece.serial());
      }
      if (firstRevision(lots.getOrDefault(piece.component(), piece.lot()))
          != firstRevision(piece.lot())) {
        throw Refusal.conflict(
            "floor.wrongLot", number, piece.component(), serial, piece.lotName());
      }
    }
  }

  private long firstRevision(long lot) {
    return records.named(Lot.class, lot).getFirstId();
  }
}
