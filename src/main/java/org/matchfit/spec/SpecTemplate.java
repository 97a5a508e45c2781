package org.matchfit.spec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Over;
import org.matchfit.spec.SpecDraft.FitDraft;
import org.matchfit.spec.SpecDraft.TermDraft;
import org.matchfit.text.Message;

/** Starting points for the specification editor. The limits are examples. */
public enum SpecTemplate {
  PISTON_AND_CYLINDER,
  PISTON_CYLINDER_AND_PIN,
  PLAIN_BEARING,
  PRESS_FIT,
  PISTON_AND_BORE,
  WEIGHT_MATCHED_SET,
  OPPOSED_WEIGHTS,
  BEARING_SHELLS,
  VALVE_SHIMS,
  CELL_PACK;

  public Message label() {
    return Message.of("spec.template." + name());
  }

  /** Whether its assembly takes several parts of a component. */
  public boolean hasPositions() {
    return !Objects.requireNonNull(draft("").quantities()).isEmpty();
  }

  public SpecDraft draft(String name) {
    FitDraft clearance =
        inMillimetres(
            "clearance",
            "0.110",
            "0.130",
            null,
            term("cylinder", "bore", 1),
            term("piston", "skirt", -1));
    return switch (this) {
      case PISTON_AND_CYLINDER ->
          SpecDraft.of(name, List.of("cylinder", "piston"), Map.of(), List.of(clearance));
      case PISTON_CYLINDER_AND_PIN ->
          SpecDraft.of(
              name, List.of("cylinder", "piston", "pin"), Map.of(), List.of(clearance, pinFit()));
      case PLAIN_BEARING ->
          SpecDraft.of(name, List.of("rod", "journal", "shell"), Map.of(), List.of(bigEnd()));
      case PRESS_FIT ->
          SpecDraft.of(name, List.of("hub", "shaft"), Map.of(), List.of(interference()));
      case PISTON_AND_BORE ->
          SpecDraft.of(
              name,
              List.of("cylinder", "piston"),
              Map.of("cylinder", 4, "piston", 4),
              List.of(clearance, spread("piston weights", "piston", "weight", "3", "g")));
      case WEIGHT_MATCHED_SET ->
          SpecDraft.of(
              name,
              List.of("rod"),
              Map.of("rod", 4),
              List.of(spread("rod weights", "rod", "weight", "4", "g")));
      case OPPOSED_WEIGHTS ->
          SpecDraft.of(
              name,
              List.of("piston", "rod"),
              Map.of("piston", 4, "rod", 4),
              List.of(balance(1, 2), balance(3, 4)));
      case BEARING_SHELLS ->
          SpecDraft.of(
              name,
              List.of("block", "crank", "upper", "lower"),
              Map.of("upper", 5, "lower", 5),
              mainBearings());
      case VALVE_SHIMS ->
          SpecDraft.of(
              name,
              List.of("head", "shim"),
              Map.of("shim", 8),
              List.of(
                  lash("intake lash", "0.15", "0.25", List.of(1, 2, 3, 4)),
                  lash("exhaust lash", "0.25", "0.35", List.of(5, 6, 7, 8))));
      case CELL_PACK ->
          SpecDraft.of(
              name,
              List.of("cell"),
              Map.of("cell", 8),
              List.of(
                  spread("capacity", "cell", "capacity", "30", "mAh"),
                  spread("resistance", "cell", "resistance", "2", "mΩ"),
                  same("one batch", "cell", "batch")));
    };
  }

  private static FitDraft pinFit() {
    return inMillimetres(
        "pin fit",
        "0.008",
        "0.012",
        null,
        term("piston", "pinbore", 1),
        term("pin", "diameter", -1));
  }

  private static FitDraft bigEnd() {
    return inMillimetres(
        "oil clearance",
        "0.030",
        "0.036",
        null,
        term("rod", "bore", 1),
        term("journal", "diameter", -1),
        term("shell", "wall", -2));
  }

  private static FitDraft interference() {
    return inMillimetres(
        "interference",
        "-0.035",
        "-0.020",
        null,
        term("hub", "bore", 1),
        term("shaft", "diameter", -1));
  }

  private static List<FitDraft> mainBearings() {
    return List.of(
        inMillimetres(
            "oil clearance",
            "0.020",
            "0.040",
            null,
            term("block", "bore{i}", 1),
            term("crank", "journal{i}", -1),
            term("upper", "wall", -1),
            term("lower", "wall", -1)),
        inMillimetres(
            "mixed grades",
            "-0.008",
            "0.008",
            null,
            term("upper", "wall", 1),
            term("lower", "wall", -1)));
  }

  private static FitDraft lash(String name, String lower, String upper, List<Integer> positions) {
    return inMillimetres(
        name, lower, upper, positions, term("head", "gap{i}", 1), term("shim", "thickness", -1));
  }

  private static FitDraft balance(int one, int opposite) {
    List<TermDraft> terms =
        List.of(
            weight("piston", one, 1),
            weight("rod", one, 1),
            weight("piston", opposite, -1),
            weight("rod", opposite, -1));
    BigDecimal most = BigDecimal.valueOf(2);
    return fit("balance " + one + "-" + opposite, terms, Over.EACH, null, "g", most.negate(), most);
  }

  private static FitDraft spread(
      String name, String component, String characteristic, String upper, String unit) {
    List<TermDraft> terms = List.of(term(component, characteristic, 1));
    return fit(name, terms, Over.SPREAD, null, unit, null, new BigDecimal(upper));
  }

  private static FitDraft same(String name, String component, String label) {
    List<TermDraft> terms = List.of(new TermDraft(component, label, null, null));
    return fit(name, terms, Over.SAME, null, null, null, null);
  }

  private static FitDraft inMillimetres(
      String name,
      String lower,
      String upper,
      @Nullable List<Integer> positions,
      TermDraft... terms) {
    return fit(
        name,
        List.of(terms),
        Over.EACH,
        positions,
        "mm",
        new BigDecimal(lower),
        new BigDecimal(upper));
  }

  private static FitDraft fit(
      String name,
      List<TermDraft> terms,
      Over over,
      @Nullable List<Integer> positions,
      @Nullable String unit,
      @Nullable BigDecimal lower,
      @Nullable BigDecimal upper) {
    return new FitDraft(
        name, terms, over.id(), positions, unit, lower, upper, null, null, null, null);
  }

  private static TermDraft term(String component, String characteristic, int factor) {
    return new TermDraft(component, characteristic, BigDecimal.valueOf(factor), null);
  }

  private static TermDraft weight(String component, int position, int factor) {
    return new TermDraft(component, "weight", BigDecimal.valueOf(factor), position);
  }
}
