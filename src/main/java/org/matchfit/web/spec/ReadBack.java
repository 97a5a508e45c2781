package org.matchfit.web.spec;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.matchfit.export.FitSentence;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.UnitOfMeasure;
import org.matchfit.spec.FieldNotes;
import org.matchfit.spec.SpecDoubts;
import org.matchfit.spec.SpecRules;
import org.matchfit.text.Message;

/**
 * What the editor says of the form as it stands: a sentence for each fit, notes on fields, and the
 * fields that do not apply. The page's script applies it, so no field is redrawn during typing.
 */
public final class ReadBack implements Serializable {

  /**
   * Words for one field.
   *
   * @param field its id within the form
   * @param kind fault, doubt or placeholder
   */
  public record Mark(String field, String kind, Message text) implements Serializable {}

  /** These only say that the form is unfinished, so they wait until it is saved. */
  private static final Set<String> UNFINISHED =
      Set.of(
          "store.missing",
          "spec.numberMissing",
          "spec.noLimit",
          "spec.unusedComponent",
          "specpage.limitBlank");

  private final List<Message> sentences = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final Set<String> hidden = new LinkedHashSet<>();

  /** The columns are those of recent lots. */
  ReadBack(SpecForm form, boolean finished, List<Characteristic> columns) {
    FieldNotes faults = new FieldNotes();
    SpecRules.Review review = SpecRules.review(form.draft(false, faults), faults);
    for (int place = 0; place < form.getComponents().size(); place++) {
      hideUnless(form.isDetailed(), "components:" + place + ":", "quantity");
    }
    for (int place = 0; place < form.getFits().size(); place++) {
      String id = "fits:" + place + ":";
      arrange(form, form.getFits().get(place), id);
      doubtLostTerms(form.getFits().get(place), id);
      Fit fit = review.fits().get(place);
      if (fit == null || hasFault(faults, place)) {
        sentences.add(Message.of("specpage.noSentence"));
      } else {
        sentences.add(FitSentence.of(review.specification(), fit));
        doubtUnits(fit, columns, id);
      }
    }
    faults.all().forEach((path, fault) -> mark(idOf(path, form), fault, finished));
    if (review.fits().size() == form.getFits().size()) {
      doubtUnreadPositions(review.specification(), faults);
    }
  }

  private void arrange(SpecForm form, FitForm fit, String id) {
    List<ComponentForm> components = form.getComponents();
    boolean hasValue = !fit.is(Over.SAME);
    boolean varies = fit.getTerms().stream().anyMatch(term -> term.varies(components));
    hideUnless(form.isDetailed() || varies || !fit.is(Over.EACH), id, "over");
    hideUnless(varies || !fit.getPositions().isBlank(), id, "positions");
    hideUnless(hasValue, id, "lower", "upper", "unit", "guardBand");
    hideUnless(fit.hasOtherUnit(), id, "otherUnit");
    hideUnless(fit.offersNoLower(), id, "noLower");
    hideUnless(fit.offersNoUpper(), id, "noUpper");
    hideUnless(fit.hasLoss(), id, "target", "edgeLoss", "weight");
    for (int place = 0; place < fit.getTerms().size(); place++) {
      String term = id + "terms:" + place + ":";
      hideUnless(hasValue, term, "factor");
      hideUnless(fit.getTerms().get(place).offersPosition(components), term, "position");
    }
    if (fit.is(Over.SPREAD)) {
      Stream.of("lower", "target")
          .forEach(
              field -> marks.add(new Mark(id + field, "placeholder", Message.of("specpage.zero"))));
    }
  }

  private void hideUnless(boolean applies, String prefix, String... fields) {
    if (!applies) {
      Stream.of(fields).forEach(field -> hidden.add(prefix + field));
    }
  }

  private void mark(String field, Message fault, boolean finished) {
    if (finished || !UNFINISHED.contains(fault.key())) {
      marks.add(new Mark(field, "fault", fault));
      hidden.remove(field);
    }
  }

  /** A fit can be read back without its name. */
  private static boolean hasFault(FieldNotes faults, int place) {
    String fit = "fits/" + place + "/";
    return faults.all().keySet().stream()
        .anyMatch(path -> path.startsWith(fit) && !path.equals(fit + "name"));
  }

  private void doubtLostTerms(FitForm fit, String id) {
    if (!fit.lostComponents().isEmpty()) {
      Message lost = Message.of("specpage.termsLost", String.join(", ", fit.lostComponents()));
      marks.add(new Mark(id + "addTerm", "doubt", lost));
    }
  }

  /** Only a doubt, since the lots that it will be run on may be others. */
  private void doubtUnits(Fit fit, List<Characteristic> columns, String id) {
    for (int place = 0; fit.over() != Over.SAME && place < fit.terms().size(); place++) {
      String name = fit.terms().get(place).characteristicAt(1);
      List<Optional<UnitOfMeasure>> units =
          columns.stream()
              .filter(column -> column.name().equals(name))
              .map(column -> Optional.ofNullable(column.unit()).flatMap(UnitOfMeasure::known))
              .toList();
      if (!units.isEmpty()
          && units.stream()
              .allMatch(unit -> unit.isPresent() && !unit.get().convertsTo(fit.measure()))) {
        marks.add(
            new Mark(
                id + "terms:" + place + ":characteristic",
                "doubt",
                Message.of(
                    "specpage.otherKindInLots",
                    name,
                    units.get(0).orElseThrow().symbol(),
                    fit.measure().symbol())));
      }
    }
  }

  private void doubtUnreadPositions(Specification specification, FieldNotes faults) {
    for (Map.Entry<String, Message> doubt :
        SpecDoubts.ofUnreadPositions(specification).entrySet()) {
      int place = specification.components().indexOf(doubt.getKey());
      if (!faults.within("components", place).has("name")) {
        marks.add(new Mark("components:" + place + ":quantity", "doubt", doubt.getValue()));
      }
    }
  }

  private static String idOf(String path, SpecForm form) {
    String[] steps = path.split("/", -1);
    if (path.endsWith("/unit") && form.getFits().get(Integer.parseInt(steps[1])).hasOtherUnit()) {
      return "fits:" + steps[1] + ":otherUnit";
    }
    return String.join(":", steps)
        .replaceFirst(":component$", ":of")
        .replaceFirst(":terms$", ":addTerm")
        .replaceFirst(":name$", steps[0].equals("fits") ? ":fitName" : ":component");
  }

  /** By the fit's place. */
  public List<Message> getSentences() {
    return sentences;
  }

  public List<Mark> getMarks() {
    return marks;
  }

  /** Their ids within the form, parted by spaces. */
  public String getHidden() {
    return String.join(" ", hidden);
  }
}
