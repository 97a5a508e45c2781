package org.matchfit.web.spec;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.matchfit.matching.model.Term;
import org.matchfit.spec.FieldNotes;
import org.matchfit.spec.SpecDraft.TermDraft;
import org.matchfit.text.Message;
import org.matchfit.web.support.Typed;

/** The fields of one term. It names its component by place, so that a new name carries over. */
public final class TermForm implements Serializable {

  private int component;
  private String characteristic = "";
  private String factor;
  private String position = "";

  TermForm(int component, String factor) {
    this.component = component;
    this.factor = factor;
  }

  TermForm(TermDraft draft, List<String> components) {
    this(
        components.indexOf(draft.component()),
        Typed.of(Objects.requireNonNullElse(draft.factor(), BigDecimal.ONE)));
    characteristic = Objects.requireNonNull(draft.characteristic());
    position = Typed.of(draft.position());
  }

  TermDraft draft(List<ComponentForm> components, boolean hasFactor, FieldNotes faults) {
    return new TermDraft(
        components.get(component).getName(),
        characteristic,
        hasFactor
            ? faults.attempt("factor", () -> Typed.decimal(Message.of("spec.factor"), factor))
            : null,
        TypedPositions.whole("position", Message.of("specpage.position"), position, faults));
  }

  /** One that is filled in stays in view, to be refused if its component no longer has it. */
  boolean offersPosition(List<ComponentForm> components) {
    return components.get(component).isSeveral() || !position.isBlank();
  }

  /** Whether it reads something else at each position. */
  boolean varies(List<ComponentForm> components) {
    return new Term("", characteristic, BigDecimal.ONE).indexed()
        || (components.get(component).isSeveral() && position.isBlank());
  }

  public int getComponent() {
    return component;
  }

  public void setComponent(int component) {
    this.component = component;
  }

  public String getCharacteristic() {
    return characteristic;
  }

  public void setCharacteristic(String characteristic) {
    this.characteristic = characteristic;
  }

  public String getFactor() {
    return factor;
  }

  public void setFactor(String factor) {
    this.factor = factor;
  }

  public String getPosition() {
    return position;
  }

  public void setPosition(String position) {
    this.position = position;
  }
}
