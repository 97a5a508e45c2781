package org.matchfit.trace;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Requires;
import org.matchfit.export.AssemblyCode;
import org.matchfit.floor.Build;
import org.matchfit.floor.Builds;
import org.matchfit.floor.Kit;
import org.matchfit.floor.Kits;
import org.matchfit.lot.Lot;
import org.matchfit.lot.OriginalFiles;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.plan.AssemblyParts;
import org.matchfit.plan.AssemblyParts.Place;
import org.matchfit.plan.PlanRows;
import org.matchfit.run.Run;
import org.matchfit.selection.Selections;
import org.matchfit.stock.Stock;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.store.Sql;
import org.matchfit.store.Texts;

/** Finds the history of a serial: a part's, or a product's. */
@Stateless
@Requires
public class TraceService {

  private static final int MOST_PIECES = 5000;
  private static final int MOST_RUNS = 20;
  private static final int MOST_SHOWN_WHOLE = 20;

  /**
   * What a search shows.
   *
   * @param assemblies those of the product or the code that was given, but for pairs
   * @param pieces all others
   */
  public record Findings(List<History.Use> assemblies, Page<History> pieces) {}

  @Inject private Sql sql;
  @Inject private Records records;
  @Inject private Parts parts;
  @Inject private OriginalFiles files;
  @Inject private Stock stock;
  @Inject private Selections selections;
  @Inject private PlanRows planRows;
  @Inject private Kits kits;
  @Inject private AssemblyParts assemblyParts;
  @Inject private Builds builds;

  /** The pieces that bear this serial, and those built into a product that bears it. */
  public Page<History> find(@Nullable String typed, PageRequest request) {
    String serial = asStored(typed);
    return histories(serial, builds.ofProduct(serial), request);
  }

  /** As {@link #find}, but an assembly of many parts comes whole, and not piece by piece. */
  public Findings search(@Nullable String typed, PageRequest request) {
    String serial = asStored(typed);
    List<Build> built = builds.ofProduct(serial);
    List<Kit> whole = new ArrayList<>();
    List<Build> others = new ArrayList<>();
    for (int i = 0; i < built.size(); i++) {
      Build build = built.get(i);
      Kit kit = i < MOST_SHOWN_WHOLE ? kits.of(build.getPlanId(), build.getNumber()) : null;
      if (kit == null || kit.isPair()) {
        others.add(build);
      } else {
        whole.add(kit);
      }
    }
    AssemblyCode.parse(serial)
        .flatMap(code -> kits.find(code.plan(), code.number()))
        .ifPresent(whole::add);
    return new Findings(
        whole.stream().map(kit -> use(kit, List.of())).toList(),
        histories(serial, others, request));
  }

  /** The piece behind one part id. */
  public History ofPart(long partId) {
    return history(parts.get(partId), List.of(), this::kit);
  }

  /** In capitals, if nothing bears it as it was typed. */
  private String asStored(@Nullable String typed) {
    String serial = Texts.name("field.serial", typed);
    return parts.withSerial(serial, 1).isEmpty() && builds.ofProduct(serial).isEmpty()
        ? serial.toUpperCase(Locale.ROOT)
        : serial;
  }

  private Page<History> histories(String serial, List<Build> built, PageRequest request) {
    Map<Long, Part> pieces = new LinkedHashMap<>();
    parts.withSerial(serial, MOST_PIECES).forEach(part -> pieces.putIfAbsent(part.stockId(), part));
    Map<Long, List<Place>> inProduct = new HashMap<>();
    for (Build build : built) {
      Place place = new Place(build.getPlanId(), build.getNumber());
      planRows.assembly(place.plan(), place.number()).orElseThrow().partIds().stream()
          .distinct()
          .map(parts::get)
          .forEach(
              part -> {
                pieces.putIfAbsent(part.stockId(), part);
                inProduct.computeIfAbsent(part.stockId(), any -> new ArrayList<>()).add(0, place);
              });
    }
    // The parts of a product all lead to the same few assemblies.
    Map<Place, Kit> known = new HashMap<>();
    return Page.of(List.copyOf(pieces.values()), request)
        .map(
            part ->
                history(
                    part,
                    inProduct.getOrDefault(part.stockId(), List.of()),
                    place -> known.computeIfAbsent(place, this::kit)));
  }

  private History history(Part any, List<Place> inProduct, Function<Place, Kit> kitAt) {
    List<Part> revisions = parts.revisionsOf(any);
    boolean graded = records.get(Lot.class, any.lotId()).isGraded();
    return new History(
        stock.of(revisions.get(0).id()),
        revisions.stream().map(this::measurement).toList(),
        revisions.stream().flatMap(part -> runs(part).stream()).limit(MOST_RUNS).toList(),
        (graded ? inProduct : assemblyParts.placesOf(any.stockId()))
            .stream().map(kitAt).map(kit -> use(kit, placesOf(any, kit))).toList());
  }

  private History.Measurement measurement(Part part) {
    return new History.Measurement(
        records.get(Lot.class, part.lotId()), files.of(part.lotId()), part);
  }

  private List<Run> runs(Part part) {
    return sql
        .numbers(
            "SELECT DISTINCT r.id FROM selection_lot s JOIN run r ON r.selection_id = s.selection_id"
                + " WHERE s.lot_id = ? ORDER BY r.id DESC",
            part.lotId())
        .stream()
        .map(id -> records.get(Run.class, id))
        .filter(run -> selections.get(run.getSelectionId()).couldUse(part.id()))
        .limit(MOST_RUNS)
        .toList();
  }

  private Kit kit(Place place) {
    return kits.of(place.plan(), place.number());
  }

  private History.Use use(Kit kit, List<Kit.Piece> places) {
    return new History.Use(kit, places, planRows.signatures(kit.plan()));
  }

  private static List<Kit.Piece> placesOf(Part part, Kit kit) {
    return kit.pieces().stream().filter(piece -> piece.stockId() == part.stockId()).toList();
  }
}
