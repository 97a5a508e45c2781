package org.matchfit.web.floor;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchfit.stock.HoldService;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.trace.History;
import org.matchfit.trace.TraceService;
import org.matchfit.web.support.Notices;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Pages;

/** The history of a serial, and the place to put a part on hold. */
@Named
@ViewScoped
public class SearchPage implements Serializable {

  private static final int PAGE_SIZE = 10;

  @Inject private TraceService trace;
  @Inject private HoldService holds;
  @Inject private Notices notices;

  private String serial = "";
  private Page<History> found = new Page<>(List.of(), 0);
  private List<History.Use> assemblies = List.of();
  private int offset;
  private final Map<Long, String> reasons = new HashMap<>();

  @Opens
  public void load() {
    Long part = Pages.number("part").orElse(null);
    serial = Pages.parameter("serial").orElse("").strip();
    offset = (int) Math.min(Pages.number("offset").orElse(0L), Integer.MAX_VALUE - PAGE_SIZE);
    if (part != null) {
      History history = trace.ofPart(part);
      serial = history.stocked().part().serial();
      found = new Page<>(List.of(history), 1);
    } else if (!serial.isEmpty()) {
      TraceService.Findings findings =
          trace.search(serial, new PageRequest(offset, PAGE_SIZE, null, Map.of()));
      assemblies = findings.assemblies();
      found = findings.pieces();
    }
  }

  public void hold(long part) {
    holds.hold(part, reasons.get(part));
    showAgain(part, trace.ofPart(part).isGraded() ? "search.gradeHeld" : "search.held");
  }

  public void release(long part) {
    holds.release(part, reasons.get(part));
    showAgain(part, "search.released");
  }

  public void scrap(long part) {
    holds.scrap(part, reasons.get(part));
    showAgain(part, "search.scrapped");
  }

  /** Where the next page starts; 0 when this is the last. */
  public int getNextOffset() {
    return offset + PAGE_SIZE < found.total() ? offset + PAGE_SIZE : 0;
  }

  private void showAgain(long part, String key) {
    notices.doneThenGo("/search?part=" + part, key);
  }

  public String getSerial() {
    return serial;
  }

  public List<History.Use> getAssemblies() {
    return assemblies;
  }

  public Page<History> getFound() {
    return found;
  }

  public Map<Long, String> getReasons() {
    return reasons;
  }
}
