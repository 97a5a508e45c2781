package org.matchfit.web.spec;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.export.FitSentence;
import org.matchfit.matching.model.Over;
import org.matchfit.spec.FieldNotes;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.spec.SpecDraft.TermDraft;
import org.matchfit.store.Texts;
import org.matchfit.text.Message;
import org.matchfit.web.support.Typed;

/**
 * The fields of one fit in the specification editor. A field that its kind has no use for is hidden
 * and disregarded, but keeps its text for a change of mind.
 */
public final class FitForm implements Serializable {

  /** The menu's units. Its last entry is blank, and opens a field for any other. */
  static final List<String> UNITS =
      List.of("mm", "µm", "cm", "m", "inch", "mg", "g", "kg", "oz", "lb", "mAh", "Ah", "mΩ", "mV");

  private final List<TermForm> terms = new ArrayList<>();

  /** The names of components that were removed, and took terms of this fit with them. */
  private final List<String> lostComponents = new ArrayList<>();

  private String name = "";
  private String over = Over.EACH.id();
  private String positions = "";
  private String unit = "mm";
  private String otherUnit = "";
  private String lower = "";
  private String upper = "";
  private boolean noLower;
  private boolean noUpper;
  private String target = "";
  private String edgeLoss = "";
  private String weight = "";
  private String guardBand = "";

  /** A new fit starts as the first component less the second. */
  FitForm(int componentCount) {
    terms.add(new TermForm(0, "1"));
    if (componentCount > 1) {
      terms.add(new TermForm(1, "-1"));
    }
  }

  FitForm(FitDraft draft, List<String> components) {
    Objects.requireNonNull(draft.terms())
        .forEach(term -> terms.add(new TermForm(term, components)));
    name = Objects.requireNonNull(draft.name());
    over = Objects.requireNonNull(draft.over());
    positions = FitSentence.positions(Objects.requireNonNullElse(draft.positions(), List.of()));
    if (!is(Over.SAME)) {
      String symbol = Objects.requireNonNull(draft.unit());
      unit = UNITS.contains(symbol) ? symbol : "";
      otherUnit = unit.isEmpty() ? symbol : "";
      fillNumbers(draft);
    }
  }

  private void fillNumbers(FitDraft draft) {
    lower = Typed.of(draft.lower());
    upper = Typed.of(draft.upper());
    noLower = offersNoLower();
    noUpper = offersNoUpper();
    // Left blank, the usual target follows the limits when they are changed.
    target = hasUsualTarget(draft) ? "" : Typed.of(draft.target());
    edgeLoss = Typed.of(draft.edgeLoss());
    weight = hasLoss() ? Typed.of(draft.weight()) : "";
    guardBand = Typed.of(draft.guardBand());
  }

  /** Notes the fields that cannot be read. */
  FitDraft draft(List<ComponentForm> components, FieldNotes faults) {
    boolean hasValue = !is(Over.SAME);
    List<TermDraft> chain = new ArrayList<>();
    for (TermForm term : terms) {
      chain.add(term.draft(components, hasValue, faults.within("terms", chain.size())));
    }
    // A limit that was forgotten must not pass for a fit with one limit.
    if (offersNoLower() && !noLower) {
      faults.add("lower", Message.of("specpage.limitBlank", name, Message.of("spec.lower")));
    }
    if (offersNoUpper() && !noUpper) {
      faults.add("upper", Message.of("specpage.limitBlank", name, Message.of("spec.upper")));
    }
    String symbol = hasOtherUnit() ? otherUnit : unit;
    return new FitDraft(
        name,
        chain,
        over,
        TypedPositions.list("positions", positions, faults),
        hasValue ? faults.attempt("unit", () -> Texts.name("spec.unit", symbol)) : null,
        number(hasValue, "lower", lower, faults),
        number(hasValue, "upper", upper, faults),
        number(hasLoss(), "target", target, faults),
        number(hasLoss(), "edgeLoss", edgeLoss, faults),
        number(hasLoss(), "weight", weight, faults),
        number(hasValue, "guardBand", guardBand, faults));
  }

  boolean is(Over kind) {
    return over.equals(kind.id());
  }

  boolean hasOtherUnit() {
    return unit.isEmpty() && !is(Over.SAME);
  }

  boolean offersNoLower() {
    return lower.isBlank() && !upper.isBlank() && !is(Over.SAME) && !is(Over.SPREAD);
  }

  /** A spread's lower limit of 0 holds by itself, so then it needs its upper. */
  boolean offersNoUpper() {
    boolean holdsByItself = is(Over.SPREAD) && lower.strip().matches("[0.,]*");
    return upper.isBlank() && !lower.isBlank() && !is(Over.SAME) && !holdsByItself;
  }

  boolean hasLoss() {
    return !is(Over.SAME) && !(noLower && offersNoLower()) && !(noUpper && offersNoUpper());
  }

  void dropComponent(int component, String componentName) {
    if (terms.removeIf(term -> term.getComponent() == component)) {
      lostComponents.add(componentName);
    }
    terms.stream()
        .filter(term -> term.getComponent() > component)
        .forEach(term -> term.setComponent(term.getComponent() - 1));
  }

  List<String> lostComponents() {
    return lostComponents;
  }

  public void addTerm() {
    terms.add(new TermForm(0, "-1"));
  }

  public void removeTerm(TermForm term) {
    terms.remove(term);
  }

  private boolean hasUsualTarget(FitDraft draft) {
    BigDecimal aim = draft.target();
    if (aim == null) {
      return true;
    }
    BigDecimal sum = Objects.requireNonNull(draft.lower()).add(draft.upper());
    return is(Over.SPREAD) ? aim.signum() == 0 : aim.add(aim).compareTo(sum) == 0;
  }

  private static @Nullable BigDecimal number(
      boolean applies, String field, String text, FieldNotes faults) {
    return applies
        ? faults.attempt(field, () -> Typed.decimal(Message.of("spec." + field), text))
        : null;
  }

  public List<TermForm> getTerms() {
    return terms;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getOver() {
    return over;
  }

  public void setOver(@Nullable String over) {
    this.over = Objects.requireNonNullElse(over, Over.EACH.id());
  }

  public String getPositions() {
    return positions;
  }

  public void setPositions(String positions) {
    this.positions = positions;
  }

  public String getUnit() {
    return unit;
  }

  /** A menu gives null for its blank entry. */
  public void setUnit(@Nullable String unit) {
    this.unit = Objects.requireNonNullElse(unit, "");
  }

  public String getOtherUnit() {
    return otherUnit;
  }

  public void setOtherUnit(String otherUnit) {
    this.otherUnit = otherUnit;
  }

  public String getLower() {
    return lower;
  }

  public void setLower(String lower) {
    this.lower = lower;
  }

  public String getUpper() {
    return upper;
  }

  public void setUpper(String upper) {
    this.upper = upper;
  }

  public boolean isNoLower() {
    return noLower;
  }

  public void setNoLower(boolean noLower) {
    this.noLower = noLower;
  }

  public boolean isNoUpper() {
    return noUpper;
  }

  public void setNoUpper(boolean noUpper) {
    this.noUpper = noUpper;
  }

  public String getTarget() {
    return target;
  }

  public void setTarget(String target) {
    this.target = target;
  }

  public String getEdgeLoss() {
    return edgeLoss;
  }

  public void setEdgeLoss(String edgeLoss) {
    this.edgeLoss = edgeLoss;
  }

  public String getWeight() {
    return weight;
  }

  public void setWeight(String weight) {
    this.weight = weight;
  }

  public String getGuardBand() {
    return guardBand;
  }

  public void setGuardBand(String guardBand) {
    this.guardBand = guardBand;
  }
}
