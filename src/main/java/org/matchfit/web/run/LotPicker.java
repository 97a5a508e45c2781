package org.matchfit.web.run;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotService;
import org.matchfit.matching.model.Specification;
import org.matchfit.selection.SelectionRequest;
import org.matchfit.selection.SelectionRequest.Draw;
import org.matchfit.spec.Spec;
import org.matchfit.spec.SpecService;
import org.matchfit.store.PageRequest;
import org.matchfit.text.Message;

/** The part of the run and study forms that picks a specification and each component's lots. */
@Dependent
public class LotPicker implements Serializable {

  private static final PageRequest NEWEST = PageRequest.first(200).where("current", true);

  @Inject private SpecService specService;
  @Inject private LotService lotService;

  private final List<DrawForm> draws = new ArrayList<>();
  private List<Spec> specs = List.of();
  private List<Lot> found = List.of();
  private boolean manyLots;
  private String search = "";
  private long specId;
  private @Nullable Specification specification;

  /** Starts with this specification, or else the newest, and the lots that plainly suit it. */
  void open(@Nullable Long wantedSpec) {
    specs = new ArrayList<>(specService.list(NEWEST).items());
    if (wantedSpec != null && specs.stream().noneMatch(spec -> spec.getId() == wantedSpec)) {
      specs.add(specService.get(wantedSpec));
    }
    manyLots = lotService.list(NEWEST).total() > NEWEST.limit();
    findLots();
    if (!specs.isEmpty()) {
      specId = Objects.requireNonNullElse(wantedSpec, specs.get(0).getId());
      changeSpec();
    }
  }

  /** Starts with the choices of an earlier run. */
  void reopen(SelectionRequest earlier) {
    open(earlier.spec());
    for (DrawForm first : List.copyOf(draws)) {
      DrawForm form = null;
      for (Draw draw : earlier.draws()) {
        if (draw.component().equals(first.getComponent())) {
          form = form == null ? first : insertAfter(form);
          form.use(lotService.get(draw.lot()), draw.columns());
          form.setExcluded(
              String.join(
                  "\n",
                  earlier.excluded().getOrDefault(draw.component(), List.of()).stream()
                      .filter(part -> Objects.equals(part.lot(), draw.lot()))
                      .map(SelectionRequest.PartName::serial)
                      .toList()));
        }
      }
    }
  }

  List<Draw> picked() {
    return draws.stream().filter(form -> form.getLotId() != 0).map(DrawForm::draw).toList();
  }

  public void changeSpec() {
    Specification chosen = specService.get(specId).getSpecification();
    specification = chosen;
    draws.clear();
    for (String name : chosen.components()) {
      draws.add(new DrawForm(name, chosen.quantityOf(name), NeededColumn.of(chosen, name)));
    }
    draws.forEach(form -> form.use(suggestion(form)));
  }

  public void changeLot(DrawForm form) {
    form.use(form.getLotId() == 0 ? null : lotService.get(form.getLotId()));
  }

  public void addLot(DrawForm after) {
    insertAfter(after);
  }

  public void removeLot(DrawForm form) {
    draws.remove(form);
  }

  public boolean isFirstOfComponent(DrawForm form) {
    return drawsOf(form.getComponent()).get(0).equals(form);
  }

  /** A lot that serves two components has one list of exclusions, in its first row. */
  public boolean isFirstOfLot(DrawForm form) {
    return form.getLotId() != 0
        && draws.stream()
            .takeWhile(other -> !other.equals(form))
            .noneMatch(other -> other.getLotId() == form.getLotId());
  }

  public Message described(Lot lot) {
    return lot.isGraded()
        ? Message.of("picker.gradedLot", lot.getName(), lot.getId(), lot.getPartCount())
        : Message.of("picker.lot", lot.getName(), lot.getId(), lot.getAvailableCount());
  }

  private List<DrawForm> drawsOf(String component) {
    return draws.stream().filter(form -> form.getComponent().equals(component)).toList();
  }

  /** Without the rows whose lot is still to be chosen. */
  public List<Lot> pickedFor(String component) {
    return drawsOf(component).stream().flatMap(form -> Stream.ofNullable(form.getLot())).toList();
  }

  public void findLots() {
    found =
        lotService.list(NEWEST.where("search", search)).items().stream()
            .filter(lot -> lot.getAvailableCount() > 0 || lot.isGraded())
            .toList();
  }

  /** The lots on offer, always with the one already picked. */
  public List<Lot> lotsFor(DrawForm form) {
    return Stream.concat(
            Stream.ofNullable(form.getLot())
                .filter(own -> found.stream().noneMatch(lot -> lot.getId() == own.getId())),
            found.stream())
        .toList();
  }

  private DrawForm insertAfter(DrawForm form) {
    DrawForm next = form.another();
    draws.add(draws.indexOf(form) + 1, next);
    return next;
  }

  /** The newest lot with the right columns, unless it could as well be another component's. */
  private @Nullable Lot suggestion(DrawForm form) {
    List<Lot> suited = found.stream().filter(form::suits).toList();
    List<Lot> named = new ArrayList<>();
    List<Lot> unrivalled = new ArrayList<>();
    for (Lot lot : suited) {
      // Like components share a lot that is named after both, or the one graded lot for them.
      Predicate<DrawForm> sharesIt =
          other ->
              other.needsTheSameAs(form)
                  && ((isNamedAfter(lot, form) && isNamedAfter(lot, other))
                      || (lot.isGraded() && suited.size() == 1));
      List<DrawForm> others =
          draws.stream().filter(other -> !other.equals(form) && !sharesIt.test(other)).toList();
      if (others.stream().noneMatch(other -> other.getLotId() == lot.getId())) {
        if (isNamedAfter(lot, form)) {
          named.add(lot);
        } else if (others.stream().noneMatch(other -> other.suits(lot))) {
          unrivalled.add(lot);
        }
      }
    }
    return Stream.concat(named.stream(), unrivalled.stream()).findFirst().orElse(null);
  }

  private static boolean isNamedAfter(Lot lot, DrawForm form) {
    return lot.getName()
        .toLowerCase(Locale.ROOT)
        .contains(form.getComponent().toLowerCase(Locale.ROOT));
  }

  public List<DrawForm> getDraws() {
    return draws;
  }

  public List<Spec> getSpecs() {
    return specs;
  }

  public List<Lot> getFound() {
    return found;
  }

  public boolean isManyLots() {
    return manyLots;
  }

  public @Nullable Specification getSpecification() {
    return specification;
  }

  public long getSpecId() {
    return specId;
  }

  public void setSpecId(long specId) {
    this.specId = specId;
  }

  public String getSearch() {
    return search;
  }

  public void setSearch(String search) {
    this.search = search;
  }
}
