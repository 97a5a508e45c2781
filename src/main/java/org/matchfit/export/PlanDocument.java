package org.matchfit.export;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.text.Message;

/**
 * All that is printed about a plan. The lists are not copied, so long ones may be lazy views.
 *
 * @param status DRAFT, SUBMITTED, APPROVED, REJECTED or WITHDRAWN
 * @param proven whether no plan with as many assemblies has a smaller mean loss
 * @param conditions what the run was told besides the specification and the lots
 * @param cautions about parts outside their own limits; unlike flags, they stop nothing
 * @param fitDecimals the fewest decimals to show for each fit, even one without a value
 * @param grades the graded pieces of the whole plan
 */
public record PlanDocument(
    long id,
    String status,
    long runId,
    String solver,
    boolean proven,
    double meanLoss,
    String specificationName,
    Specification specification,
    List<Source> lots,
    List<Message> conditions,
    List<Signature> signatures,
    List<Message> flags,
    List<Message> cautions,
    List<Integer> fitDecimals,
    List<Row> assemblies,
    List<Leftover> leftovers,
    Instant printedAt,
    List<Grade> grades,
    RangedSizes ranges) {

  /** A plan without graded stock. */
  public PlanDocument(
      long id,
      String status,
      long runId,
      String solver,
      boolean proven,
      double meanLoss,
      String specificationName,
      Specification specification,
      List<Source> lots,
      List<Message> conditions,
      List<Signature> signatures,
      List<Message> flags,
      List<Message> cautions,
      List<Integer> fitDecimals,
      List<Row> assemblies,
      List<Leftover> leftovers,
      Instant printedAt) {
    this(
        id,
        status,
        runId,
        solver,
        proven,
        meanLoss,
        specificationName,
        specification,
        lots,
        conditions,
        signatures,
        flags,
        cautions,
        fitDecimals,
        assemblies,
        leftovers,
        printedAt,
        List.of(),
        RangedSizes.NONE);
  }

  /** One file of a lot. A lot may have several files, and a component several lots. */
  public record Source(
      String component, long lotId, String name, int revision, String filename, String sha256) {}

  /**
   * Who did what to the plan.
   *
   * @param meaning CREATED, SUBMITTED, APPROVED, REJECTED or WITHDRAWN
   * @param comment empty for none
   */
  public record Signature(
      String meaning, String displayName, String username, Instant at, String comment) {}

  /** A serial is unique only within its lot. A graded piece has its grade's name for one. */
  public record Part(String serial, long lotId) {}

  /** An assembly, with its parts by the specification's slots, and its values by fit columns. */
  public record Row(int number, List<Part> parts, List<BigDecimal> fits, double loss) {}

  /** A part that the plan does not use. */
  public record Leftover(String component, Part part, Message reason) {}

  /**
   * How many pieces of one grade the plan takes.
   *
   * @param sizes as its lot gives them, such as {@code wall 1.992 … 1.995 mm}
   * @param ordered how many of the pieces must be ordered
   */
  public record Grade(long lotId, String name, String sizes, int pieces, int ordered)
      implements Serializable {}

  /** The fits whose values may rest on a grade's range. */
  List<Fit> rangedFits() {
    return specification.fits().stream().filter(fit -> ranges.readBy(specification, fit)).toList();
  }

  boolean clearToBuild() {
    return status.equals("APPROVED") && flags.isEmpty();
  }
}
