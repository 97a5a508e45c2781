package org.matchfit.web.support;

import jakarta.faces.event.ActionEvent;
import jakarta.faces.event.ActionListener;
import jakarta.faces.event.ActionListenerWrapper;
import org.matchfit.text.Refusal;

/** Shows an action's refusal before Faces logs it as a fault. So actions need not catch it. */
public class RefusedActions extends ActionListenerWrapper {

  private final ActionListener wrapped;

  public RefusedActions(ActionListener wrapped) {
    this.wrapped = wrapped;
  }

  @Override
  public ActionListener getWrapped() {
    return wrapped;
  }

  @Override
  public void processAction(ActionEvent event) {
    try {
      super.processAction(event);
    } catch (RuntimeException failure) {
      Failures.show(Refusal.behind(failure).orElseThrow(() -> failure));
    }
  }
}
