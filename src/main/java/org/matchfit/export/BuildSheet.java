package org.matchfit.export;

import java.io.Serializable;
import java.util.List;
import org.matchfit.text.Message;

/**
 * One assembly in the order in which it is built, for its page and its paper alike.
 *
 * @param code the text of its {@link AssemblyCode}
 * @param notes what the marks on its values mean
 */
public record BuildSheet(
    int number, String code, List<Step> steps, List<Message> notes, double loss)
    implements Serializable {

  /**
   * The parts that go in together, and the fits that they complete. A last step without parts has
   * the fits over several positions.
   */
  public record Step(Message title, List<Piece> pieces, List<Value> values)
      implements Serializable {}

  /**
   * One part.
   *
   * @param slot its place among the assembly's parts
   * @param serial its grade's name, if it is graded
   */
  public record Piece(
      int slot,
      String component,
      String label,
      String serial,
      long lotId,
      String lot,
      boolean graded)
      implements Serializable {}

  /** A fit's value, with its unit and any mark, and what the fit asks of it. */
  public record Value(String label, Message value, Message limits) implements Serializable {}

  /** Of one of the plan's assemblies. */
  public static BuildSheet of(PlanDocument plan, PlanDocument.Row assembly) {
    return new SheetLayout(plan).sheet(assembly);
  }
}
