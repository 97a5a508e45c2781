package org.matchfit.web;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.servlet.RequestDispatcher;
import java.util.List;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;
import org.matchfit.web.support.Failures;
import org.matchfit.web.support.Pages;

/** Stands in for a page that cannot be shown. */
@Named
@RequestScoped
public class ProblemPage {

  public List<Message> getReasons() {
    if (Pages.request().getAttribute(Failures.REFUSAL) instanceof Refusal refusal) {
      return refusal.reasons();
    }
    boolean badAddress =
        Pages.request().getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status
            && status < 500;
    return List.of(Message.of(badAddress ? "ui.noSuchPage" : "ui.fault"));
  }
}
