package org.matchfit.floor;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.export.AssemblyCode;
import org.matchfit.export.BuildOrder;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Slot;
import org.matchfit.matching.model.Specification;
import org.matchfit.plan.Assembly;
import org.matchfit.plan.PlanStatus;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;

/**
 * One assembly of one plan, as the floor sees it.
 *
 * @param pieces in the order of the specification's slots
 * @param fits in the specification's order
 * @param obstacles why it must not be built now; empty when it may
 * @param doubts why building it may be a mistake all the same
 */
public record Kit(
    long plan,
    PlanStatus status,
    Specification specification,
    Assembly assembly,
    List<Piece> pieces,
    List<FitResult> fits,
    @Nullable Build build,
    List<Message> obstacles,
    List<Message> doubts)
    implements Serializable {

  static final String AWAITS_RELEASE = "floor.awaitsRelease";

  /**
   * A part to fetch.
   *
   * @param index its place among the kit's pieces
   * @param serial for a graded piece, its grade's name
   * @param shared whether another unbuilt piece bears its serial, so that a scan cannot tell them
   *     apart; never so for a graded piece
   */
  public record Piece(
      int index,
      Slot slot,
      long partId,
      long stockId,
      String serial,
      long lot,
      String lotName,
      boolean graded,
      boolean shared)
      implements Serializable {

    public String component() {
      return slot.component();
    }

    /** As {@code piston 3}. */
    public String label() {
      return slot.label();
    }

    String describe() {
      return label() + ": " + serial;
    }
  }

  /**
   * What one fit comes to in this assembly.
   *
   * @param values none for a fit of labels
   * @param label the one that the parts share, for a fit of labels
   */
  public record FitResult(Fit fit, List<FitValue> values, @Nullable String label)
      implements Serializable {}

  /**
   * One value of a fit.
   *
   * @param position null where the fit has a single value
   */
  public record FitValue(@Nullable Integer position, BigDecimal value) implements Serializable {}

  /** Whether it is just two serialised parts, neither of which could take the other's place. */
  public boolean isPair() {
    return pieces.size() == 2
        && specification.quantities().isEmpty()
        && pieces.stream().noneMatch(Piece::graded)
        && pieces.get(0).lot() != pieces.get(1).lot();
  }

  /** Whether a hold stands in its way, and none of its parts is scrapped. */
  public boolean awaitsRelease() {
    return obstacles.stream().anyMatch(obstacle -> obstacle.key().equals(AWAITS_RELEASE));
  }

  /** The pieces in the order of building, with those of one position together. */
  public List<List<Piece>> stages() {
    return BuildOrder.of(specification).stream()
        .map(stage -> stage.stream().map(pieces::get).toList())
        .toList();
  }

  /** What its build sheet's barcode says. */
  public String code() {
    return new AssemblyCode(plan, assembly.number()).text();
  }

  /** As {@code C1 + P7 → E-12}, or {@code piston 1: P7, piston 2: P3}; the product may be empty. */
  public String describe(String product) {
    return isPair()
        ? describe(assembly.serials(), product)
        : pieces.stream().map(Piece::describe).collect(Collectors.joining(", ", "", into(product)));
  }

  /** Why this scan will not do for that piece, with the place where it belongs, if it has one. */
  public Message whyNot(String scanned, Piece wanted) {
    String text = Texts.harmless(scanned);
    List<Piece> bearers = pieces.stream().filter(piece -> piece.serial().equals(scanned)).toList();
    int number = assembly.number();
    Optional<Piece> lookalike =
        pieces.stream().filter(piece -> piece.serial().equalsIgnoreCase(scanned)).findFirst();
    if (bearers.isEmpty() && lookalike.isPresent()) {
      return Message.of("floor.wrongCapitals", text, lookalike.get().serial());
    }
    if (isPair() || bearers.isEmpty()) {
      return Message.of("floor.wrongPart", text, number, wanted.label(), wanted.serial());
    }
    return Message.of(
        bearers.get(0).graded() ? "floor.wrongGrade" : "floor.wrongPosition",
        text,
        number,
        wanted.label(),
        wanted.serial(),
        Texts.some(bearers.stream().map(Piece::label)));
  }

  static String describe(Collection<String> serials, String product) {
    return String.join(" + ", serials) + into(product);
  }

  /** How many pieces it takes of each grade, by the grade's stock id. */
  static Map<Long, Integer> grades(List<Piece> pieces) {
    return pieces.stream()
        .filter(Piece::graded)
        .collect(Collectors.toMap(Piece::stockId, piece -> 1, Integer::sum, TreeMap::new));
  }

  private static String into(String product) {
    return product.isBlank() ? "" : " → " + product;
  }
}
