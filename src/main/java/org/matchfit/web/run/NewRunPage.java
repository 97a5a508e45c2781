package org.matchfit.web.run;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Role;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotService;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.model.Slot;
import org.matchfit.plan.Assembly;
import org.matchfit.plan.PlanService;
import org.matchfit.run.RunRequest;
import org.matchfit.run.RunService;
import org.matchfit.selection.SelectionRequest;
import org.matchfit.selection.SelectionRequest.PartName;
import org.matchfit.store.Consent;
import org.matchfit.store.Doubted;
import org.matchfit.store.PageRequest;
import org.matchfit.text.Message;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Pages;
import org.matchfit.web.support.Typed;

/** The form that starts a run: afresh, or again from an earlier run or plan. */
@Named
@ViewScoped
public class NewRunPage implements Serializable {

  /**
   * The fields of one pinned assembly, by {@link #keyOf}. A lot is known when it came from a plan.
   */
  public record Pin(Map<String, String> serials, Map<String, String> lots)
      implements Serializable {}

  @Inject private Caller caller;
  @Inject private RunService runs;
  @Inject private PlanService plans;
  @Inject private LotService lots;
  @Inject private LotPicker picker;

  private final ParameterForm parameters = new ParameterForm();
  private final List<Pin> pins = new ArrayList<>();
  private SolverName solver = SolverName.AUTO;
  private String seed = "";
  private String assemblies = "";
  private boolean constrained;
  private List<Message> doubts = List.of();
  private List<SelectionRequest.Draw> doubtedDraws = List.of();

  @Opens
  public void load() {
    caller.require(Role.QUALITY);
    Long plan = Pages.number("plan").orElse(null);
    Long earlier =
        plan == null ? Pages.number("run").orElse(null) : (Long) plans.get(plan).getRun().getId();
    if (earlier == null) {
      picker.open(Pages.number("spec").orElse(null));
      return;
    }
    RunRequest again = runs.again(earlier);
    picker.reopen(again.selection());
    solver = again.solver();
    parameters.fill(again.parameters(), solver.defaults());
    constrained = plan != null || !again.selection().excluded().isEmpty();
    if (plan != null) {
      List<Slot> slots = runs.get(earlier).getSpec().getSpecification().slots();
      Map<Long, String> newestLots = new HashMap<>();
      for (String number : Pages.parameter("pins").orElse("").split(",", -1)) {
        if (number.matches("[1-9]\\d{0,8}")) {
          plans
              .assemblies(plan, new PageRequest(Integer.parseInt(number) - 1, 1, null, Map.of()))
              .items()
              .forEach(line -> pins.add(pin(line, slots, newestLots)));
        }
      }
    }
  }

  /** Unlike a slot's place, it stays the same when another specification is picked. */
  public String keyOf(Slot slot) {
    return slot.component() + ":" + slot.position();
  }

  public void addPin() {
    pins.add(new Pin(new HashMap<>(), new HashMap<>()));
  }

  public void removePin(int place) {
    pins.remove(place);
  }

  public void start() {
    startWith(Consent.NONE);
  }

  public void startAnyway() {
    startWith(Consent.to(doubts));
  }

  private void startWith(Consent consent) {
    doubts = List.of();
    try {
      Pages.go("/run?id=" + runs.start(request(), consent).getId());
    } catch (Doubted doubted) {
      doubts = doubted.reasons();
      doubtedDraws = picker.picked();
    }
  }

  private RunRequest request() {
    Map<String, List<PartName>> excluded = new HashMap<>();
    for (DrawForm draw : picker.getDraws()) {
      if (picker.isFirstOfLot(draw)) {
        excluded
            .computeIfAbsent(draw.getComponent(), any -> new ArrayList<>())
            .addAll(draw.excludedParts());
      }
    }
    List<Map<String, List<PartName>>> pinned =
        pins.stream().map(this::named).filter(pin -> !pin.isEmpty()).toList();
    return new RunRequest(
        new SelectionRequest(picker.getSpecId(), picker.picked(), pinned, excluded),
        solver,
        Typed.whole(Message.of("parameter.seed"), seed),
        parameters.parameters(),
        Typed.count(Message.of("runpage.wanted"), assemblies));
  }

  /** None once the lots are changed: they were about others. */
  public List<Message> getDoubts() {
    return picker.picked().equals(doubtedDraws) ? doubts : List.of();
  }

  private Pin pin(Assembly line, List<Slot> slots, Map<Long, String> newestLots) {
    Pin pin = new Pin(new HashMap<>(), new HashMap<>());
    List<Long> lotIds = line.lotIds();
    for (int i = 0; i < slots.size(); i++) {
      String key = keyOf(slots.get(i));
      pin.serials().put(key, line.serials().get(i));
      pin.lots().put(key, newestLots.computeIfAbsent(lotIds.get(i), this::newestRevision));
    }
    return pin;
  }

  private String newestRevision(long lotId) {
    List<Lot> revisions = lots.revisions(lotId);
    return String.valueOf(revisions.get(revisions.size() - 1).getId());
  }

  private Map<String, List<PartName>> named(Pin pin) {
    Map<String, List<PartName>> parts = new HashMap<>();
    for (Slot slot : Objects.requireNonNull(picker.getSpecification()).slots()) {
      String serial = pin.serials().getOrDefault(keyOf(slot), "").strip();
      if (!serial.isEmpty()) {
        parts
            .computeIfAbsent(slot.component(), any -> new ArrayList<>())
            .add(new PartName(serial, lot(pin, keyOf(slot))));
      }
    }
    return parts;
  }

  private static @Nullable Long lot(Pin pin, String key) {
    String lot = pin.lots().getOrDefault(key, "");
    return lot.isEmpty() ? null : Long.valueOf(lot);
  }

  public LotPicker getPicker() {
    return picker;
  }

  public ParameterForm getParameters() {
    return parameters;
  }

  public List<Pin> getPins() {
    return pins;
  }

  public boolean isConstrained() {
    return constrained;
  }

  public SolverName getSolver() {
    return solver;
  }

  public void setSolver(SolverName solver) {
    this.solver = solver;
  }

  public String getSeed() {
    return seed;
  }

  public void setSeed(String seed) {
    this.seed = seed;
  }

  public String getAssemblies() {
    return assemblies;
  }

  public void setAssemblies(String assemblies) {
    this.assemblies = assemblies;
  }
}
