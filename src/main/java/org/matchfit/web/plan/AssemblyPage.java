package org.matchfit.web.plan;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchfit.export.BuildSheet;
import org.matchfit.export.ScreenBarcode;
import org.matchfit.floor.Build;
import org.matchfit.floor.StationService;
import org.matchfit.plan.Assembly;
import org.matchfit.plan.ExportService;
import org.matchfit.plan.Plan;
import org.matchfit.plan.PlanService;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Pages;

/** One assembly of a plan, as its build sheet shows it. */
@Named
@ViewScoped
public class AssemblyPage implements Serializable {

  @Inject private PlanService plans;
  @Inject private ExportService exports;
  @Inject private StationService station;

  private Plan plan;
  private Assembly assembly;
  private BuildSheet sheet;
  private List<Message> flags;
  private Map<Integer, Message> outOfUse;
  private List<Message> breaches;
  private @Nullable Build build;

  @Opens
  public void load() {
    int number = (int) required("number", Integer.MAX_VALUE);
    long id = required("plan", Long.MAX_VALUE);
    plan = plans.get(id);
    assembly = plans.assembly(id, number);
    sheet = exports.buildSheet(id, number);
    flags = plans.flags(id);
    outOfUse = plans.outOfUse(id, number);
    breaches = exports.breaches(id, number);
    build = station.build(id, number).orElse(null);
  }

  private static long required(String parameter, long most) {
    return Pages.number(parameter)
        .filter(number -> number <= most)
        .orElseThrow(() -> Refusal.notFound("ui.noSuchPage"));
  }

  /** None for a text that no scanner could send. */
  public List<ScreenBarcode> barcodes(String text) {
    return ScreenBarcode.of(text).stream().toList();
  }

  /** A part's history, or a grade's stock. */
  public String addressOf(BuildSheet.Piece piece) {
    return piece.graded()
        ? "/grades?id=" + piece.lotId()
        : "/search?part=" + assembly.partIds().get(piece.slot());
  }

  /** Null for a piece that is neither on hold nor scrapped. */
  public @Nullable Message holdOn(BuildSheet.Piece piece) {
    return outOfUse.get(piece.slot());
  }

  /** The pieces that are on hold or scrapped, in the order of building. */
  public List<Message> getPiecesOutOfUse() {
    return sheet.steps().stream()
        .flatMap(step -> step.pieces().stream())
        .filter(piece -> outOfUse.containsKey(piece.slot()))
        .map(piece -> Message.of("planpage.piece", piece.label(), piece.serial()))
        .toList();
  }

  public Plan getPlan() {
    return plan;
  }

  public BuildSheet getSheet() {
    return sheet;
  }

  public List<Message> getFlags() {
    return flags;
  }

  public List<Message> getBreaches() {
    return breaches;
  }

  /** Null while it is unbuilt. */
  public @Nullable Build getBuild() {
    return build;
  }
}
