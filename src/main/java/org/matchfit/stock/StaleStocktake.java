package org.matchfit.stock;

import java.util.List;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Refuses counts that would undo a receipt or a build of which their author did not know. */
public final class StaleStocktake extends Refusal {

  StaleStocktake(List<Message> reasons) {
    super(Kind.CONFLICT, reasons);
  }
}
