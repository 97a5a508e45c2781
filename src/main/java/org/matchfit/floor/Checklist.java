package org.matchfit.floor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What has been scanned of one assembly, and what may be scanned now.
 *
 * <p>A scan shows which part the operator holds, not where they put it. So a part counts only while
 * the station asks for its position, and the stages of {@link Kit#stages} come strictly in turn.
 * Within a stage any order will do, but for pieces that could take each other's place.
 */
public final class Checklist implements Serializable {

  private Kit kit;
  private List<List<Kit.Piece>> stages;

  /** By the piece's index, in the order of scanning: whether the operator vouched for its lot. */
  private final Map<Integer, Boolean> scanned = new LinkedHashMap<>();

  public Checklist(Kit kit) {
    this.kit = kit;
    this.stages = kit.stages();
  }

  public Kit kit() {
    return kit;
  }

  public List<List<Kit.Piece>> stages() {
    return stages;
  }

  /** Keeps the scans, for the same assembly as it stands now. */
  public void refresh(Kit now) {
    kit = now;
    stages = now.stages();
  }

  public int count() {
    return scanned.size();
  }

  public boolean isComplete() {
    return count() == kit.pieces().size();
  }

  public boolean has(Kit.Piece piece) {
    return scanned.containsKey(piece.index());
  }

  /** The piece to ask for; null when all are scanned. */
  public Kit.@Nullable Piece next() {
    return due().stream().findFirst().orElse(null);
  }

  /** The pieces that a scan may be now. */
  public List<Kit.Piece> due() {
    List<Kit.Piece> due = new ArrayList<>();
    for (Kit.Piece piece : currentStage()) {
      if (!has(piece) && due.stream().noneMatch(earlier -> areAlike(earlier, piece))) {
        due.add(piece);
      }
    }
    return due;
  }

  /** The operator has said that a piece with a shared serial is the one from its lot. */
  public void add(Kit.Piece piece) {
    scanned.put(piece.index(), piece.shared());
  }

  /** Takes back the last scan, and gives its piece. */
  public Optional<Kit.Piece> stepBack() {
    Optional<Kit.Piece> last = last();
    last.ifPresent(piece -> scanned.remove(piece.index()));
    return last;
  }

  /** Whether this serial can only be the part just scanned, or another of the stage in hand. */
  public boolean isRepeat(String serial) {
    List<Kit.Piece> recent = new ArrayList<>(currentStage());
    last().ifPresent(recent::add);
    return recent.stream()
        .filter(piece -> has(piece) && !piece.graded() && !piece.shared())
        .anyMatch(piece -> piece.serial().equals(serial));
  }

  /** Whether the last scan that counted was of this grade. */
  public boolean endsWithGrade(String name) {
    return last().filter(piece -> piece.graded() && piece.serial().equals(name)).isPresent();
  }

  /**
   * The part that was scanned under this serial, unless another piece of the kit still needs it.
   */
  public Optional<Kit.Piece> scannedAs(String serial) {
    List<Kit.Piece> bearers =
        kit.pieces().stream().filter(piece -> piece.serial().equals(serial)).toList();
    return bearers.stream().allMatch(piece -> has(piece) && !piece.graded())
        ? bearers.stream().findFirst()
        : Optional.empty();
  }

  /** Whether a part could be fitted by mistake where one is due now. */
  public boolean couldPassForDue(Kit.Piece part) {
    return due().stream()
        .anyMatch(piece -> areAlike(piece, part) || piece.component().equals(part.component()));
  }

  /** As {@code block: B1, piston 1: P7}, in the order of scanning. */
  public String describeScanned() {
    return scanned.keySet().stream()
        .map(kit.pieces()::get)
        .map(Kit.Piece::describe)
        .collect(Collectors.joining(", "));
  }

  /** For a complete list. It names the lot of just the pieces that the operator was asked about. */
  public BuildRequest request(String product) {
    Map<String, List<String>> serials = new HashMap<>();
    Map<String, List<@Nullable Long>> lots = new HashMap<>();
    for (Kit.Piece piece : kit.pieces()) {
      if (has(piece)) {
        boolean vouched = scanned.getOrDefault(piece.index(), false);
        serials.computeIfAbsent(piece.component(), any -> new ArrayList<>()).add(piece.serial());
        lots.computeIfAbsent(piece.component(), any -> new ArrayList<>())
            .add(vouched ? piece.lot() : null);
      }
    }
    return new BuildRequest(kit.plan(), kit.assembly().number(), serials, lots, product);
  }

  public Bookmark bookmark(String operator) {
    return new Bookmark(
        kit.plan(),
        kit.assembly().number(),
        fingerprint(kit),
        scanned.entrySet().stream()
            .map(scan -> new Bookmark.Tick(scan.getKey(), scan.getValue()))
            .toList(),
        operator);
  }

  /** Empty unless the bookmark is of this very assembly, and its scans could have been made so. */
  public static Optional<Checklist> resumed(Kit kit, Bookmark bookmark) {
    if (bookmark.fingerprint() != fingerprint(kit)) {
      return Optional.empty();
    }
    Checklist list = new Checklist(kit);
    for (Bookmark.Tick tick : bookmark.ticks()) {
      if (list.due().stream().noneMatch(piece -> piece.index() == tick.piece())) {
        return Optional.empty();
      }
      list.scanned.put(tick.piece(), tick.vouched());
    }
    return Optional.of(list);
  }

  /** After a backup is restored, the same plan and number may come to mean other parts. */
  private static int fingerprint(Kit kit) {
    return List.of(kit.code(), kit.assembly().partIds(), kit.assembly().serials()).hashCode();
  }

  private Optional<Kit.Piece> last() {
    return scanned.keySet().stream().reduce((earlier, later) -> later).map(kit.pieces()::get);
  }

  private List<Kit.Piece> currentStage() {
    return stages.stream()
        .filter(stage -> !stage.stream().allMatch(this::has))
        .findFirst()
        .orElse(List.of());
  }

  /** Two bins may have grades of one name. */
  private static boolean areAlike(Kit.Piece one, Kit.Piece other) {
    return one.lot() == other.lot() || (one.graded() && other.graded());
  }
}
