package org.matchfit.web.spec;

import java.io.Serializable;
import org.matchfit.spec.FieldNotes;
import org.matchfit.text.Message;

/** The fields of one component in the specification editor. */
public final class ComponentForm implements Serializable {

  private String name;
  private String quantity;

  ComponentForm(String name, int quantity) {
    this.name = name;
    this.quantity = Integer.toString(quantity);
  }

  int quantity(FieldNotes faults) {
    Integer typed =
        TypedPositions.whole("quantity", Message.of("specpage.quantity"), quantity, faults);
    return typed == null ? 1 : typed;
  }

  boolean isSeveral() {
    return quantity(new FieldNotes()) > 1;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getQuantity() {
    return quantity;
  }

  public void setQuantity(String quantity) {
    this.quantity = quantity;
  }
}
