package org.matchfit.web.spec;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Term;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.spec.SpecDraft.TermDraft;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;
import org.matchfit.web.support.Typed;

/** The fields of one fit in the specification editor. */
public final class FitForm implements Serializable {

  /** A term names its component by place, so that renaming the component carries over. */
  public static final class TermForm implements Serializable {

    private int component;
    private String characteristic;
    private String factor;

    TermForm(int component, String characteristic, String factor) {
      this.component = component;
      this.characteristic = characteristic;
      this.factor = factor;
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
  }

  private final List<TermForm> terms = new ArrayList<>();
  private String name = "";
  private String unit = "mm";
  private String lower = "";
  private String upper = "";
  private String target = "";
  private String edgeLoss = "";
  private String weight = "";
  private String guardBand = "";

  /** A new fit starts as the first component less the second. */
  FitForm() {
    terms.add(new TermForm(0, "", "1"));
    terms.add(new TermForm(1, "", "-1"));
  }

  FitForm(FitDraft draft, List<String> components) {
    for (TermDraft term : Objects.requireNonNull(draft.terms())) {
      terms.add(
          new TermForm(
              components.indexOf(term.component()),
              Objects.requireNonNull(term.characteristic()),
              Typed.of(term.factor())));
    }
    name = Objects.requireNonNull(draft.name());
    unit = Objects.requireNonNull(draft.unit());
    lower = Typed.of(draft.lower());
    upper = Typed.of(draft.upper());
    // Left blank, a target in the middle follows the limits when they are changed.
    target = isMiddle(draft) ? "" : Typed.of(draft.target());
    edgeLoss = Typed.of(draft.edgeLoss());
    weight = Typed.of(draft.weight());
    guardBand = Typed.of(draft.guardBand());
  }

  FitDraft draft(List<String> components) {
    return new FitDraft(
        name,
        terms.stream()
            .map(
                t ->
                    new TermDraft(
                        components.get(t.component),
                        t.characteristic,
                        number("spec.factor", t.factor), null))
            .toList(), null, null,
        unit,
        number("spec.lower", lower),
        number("spec.upper", upper),
        number("spec.target", target),
        number("spec.edgeLoss", edgeLoss),
        number("spec.weight", weight),
        number("spec.guardBand", guardBand));
  }

  /** The fit as typed so far: {@code 0.11 ≤ cylinder.bore − piston.skirt ≤ 0.13 mm}. */
  String formula(List<String> components) {
    try {
      List<Term> chain =
          terms.stream()
              .map(
                  t ->
                      new Term(
                          orMark(components.get(t.component)),
                          orMark(t.characteristic),
                          Objects.requireNonNullElse(
                              number("spec.factor", t.factor), BigDecimal.ZERO)))
              .toList();
      return orMark(lower) + " ≤ " + Fit.formula(chain) + " ≤ " + orMark(upper) + " " + unit;
    } catch (Refusal notANumberYet) {
      return "?";
    }
  }

  void dropComponent(int component) {
    terms.removeIf(term -> term.component == component);
    terms.stream().filter(term -> term.component > component).forEach(term -> term.component--);
  }

  public void addTerm() {
    terms.add(new TermForm(0, "", "-1"));
  }

  public void removeTerm(TermForm term) {
    terms.remove(term);
  }

  private static boolean isMiddle(FitDraft draft) {
    BigDecimal aim = draft.target();
    BigDecimal sum = Objects.requireNonNull(draft.lower()).add(draft.upper());
    return aim == null || aim.add(aim).compareTo(sum) == 0;
  }

  private static @Nullable BigDecimal number(String label, String text) {
    return Typed.decimal(Message.of(label), text);
  }

  private static String orMark(String text) {
    return text.isBlank() ? "?" : text.strip();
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

  public String getUnit() {
    return unit;
  }

  public void setUnit(String unit) {
    this.unit = unit;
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
