package org.matchfit.web.floor;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.matchfit.access.Caller;
import org.matchfit.access.Role;
import org.matchfit.export.AssemblyCode;
import org.matchfit.floor.Bookmark;
import org.matchfit.floor.Build;
import org.matchfit.floor.Checklist;
import org.matchfit.floor.Kit;
import org.matchfit.floor.Scan;
import org.matchfit.floor.StationService;
import org.matchfit.plan.PlanStatus;
import org.matchfit.store.Doubted;
import org.matchfit.store.LockTimeout;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Pages;
import org.primefaces.PrimeFaces;

/**
 * Leads an operator with a keyboard scanner from one part to its mates, and on to the record. A
 * serial that other pieces bear too proves nothing, so the operator is asked which they hold.
 *
 * <p>A pair takes seconds, and is simply scanned again. Anything larger may take hours, so it is
 * checked afresh at each scan, stays in hand after a stop, and leaves a {@link Bookmark} with the
 * browser's tab.
 */
@Named
@ViewScoped
public class StationPage implements Serializable {

  private static final Logger LOG = Logger.getLogger(StationPage.class.getName());
  private static final String ASK_PRODUCT = "askProduct";

  /** A serial that comes again within this time is a trigger pulled twice, not another part. */
  private static final Duration DOUBLE_SCAN = Duration.ofSeconds(6);

  /** One way to read a scanned serial: as this piece of this assembly. */
  public record Reading(Kit kit, Kit.Piece piece) implements Serializable {}

  /**
   * An assembly that is about to be taken in hand.
   *
   * @param piece the one that it was found by, unless by its code or a bookmark
   */
  public record Opening(Checklist checklist, Kit.@Nullable Piece piece) implements Serializable {

    Scan scan() {
      return Scan.at(checklist.kit(), piece == null ? checklist.kit().code() : piece.serial());
    }
  }

  /** Doubts about opening an assembly, or else about confirming it for this product. */
  public record Question(List<Message> doubts, @Nullable Opening opening, String product)
      implements Serializable {

    public boolean ofProduct() {
      return !product.isEmpty();
    }
  }

  /** The scan that finished a build. */
  private record Finish(String serial, Instant at) implements Serializable {
    boolean isRepeatedBy(String next) {
      return serial.equals(next) && Instant.now().isBefore(at.plus(DOUBLE_SCAN));
    }
  }

  @Inject private Caller caller;
  @Inject private StationService station;

  private @Nullable Long plan;
  private String linkedCode = "";
  private boolean askProduct;
  private @Nullable OpenKit open;

  // The answer to the last scan or button. The next one clears it.
  private List<Reading> readings = List.of();
  private List<Message> refusal = List.of();
  private @Nullable Question question;
  private @Nullable Message notice;
  private @Nullable Message success;
  private boolean builtInDoubt;
  private @Nullable Finish finish;

  @Opens
  public void load() {
    caller.require(Role.QUALITY, Role.SUPERVISOR);
    plan = Pages.number("plan").orElse(null);
    Long number = Pages.number("number").orElse(null);
    if (plan != null && number != null) {
      linkedCode = new AssemblyCode(plan, (int) Math.min(number, Integer.MAX_VALUE)).text();
    }
    askProduct = Pages.remembered(ASK_PRODUCT).filter(Boolean::parseBoolean).isPresent();
  }

  public void rememberChoice() {
    Pages.remember(ASK_PRODUCT, String.valueOf(askProduct));
  }

  public void scan() {
    String serial = Pages.parameter("serial").orElse("").strip();
    // The page had only just begun to listen, so the scan's first characters may be missing.
    boolean early = Pages.parameter("early").isPresent();
    OpenKit inHand = open;
    if (isAwaitingButton()) {
      notice = Message.of("station.notTaken");
      buzz();
    } else if (finish != null && finish.isRepeatedBy(serial)) {
      answer(() -> notice = Message.of("station.scannedTwice", serial));
    } else if (isGradeScannedTwice(serial)) {
      answer(() -> notice = Message.of("station.gradeTwice", serial));
    } else if (early && (isAwaitingProduct() || station.mayBeCutShort(serial))) {
      answer(() -> stop(at(serial), List.of(Message.of("station.cutShort"))));
    } else if (inHand != null && isAwaitingProduct()) {
      answer(() -> confirm(inHand, serial));
    } else if (!serial.isEmpty()) {
      answer(inHand == null ? () -> find(serial) : () -> findMate(inHand, serial));
    } else {
      success = null;
    }
    if (success != null && !serial.isEmpty()) {
      finish = new Finish(serial, Instant.now());
    }
    acknowledge();
  }

  /** A repeat of a scan that was refused is refused again, so that its STOP stays in view. */
  private boolean isGradeScannedTwice(String serial) {
    return Pages.parameter("repeated").isPresent()
        && refusal.isEmpty()
        && open != null
        && open.checklist().endsWithGrade(serial);
  }

  /** Goes back to what the tab last showed: after a reload, or a scan that got no answer. */
  public void resume() {
    Bookmark bookmark = Pages.parameter("bookmark").flatMap(Bookmark::parse).orElse(null);
    // A failure here leaves the request unanswered, so that the tab keeps its bookmark.
    Checklist kept =
        Optional.ofNullable(bookmark)
            .flatMap(
                mark ->
                    station
                        .kit(mark.plan(), mark.number())
                        .flatMap(kit -> Checklist.resumed(kit, mark)))
            .orElse(null);
    open = null;
    answer(
        bookmark == null || kept == null
            ? () -> notice = Message.of("station.forgotten")
            : () -> resume(kept, bookmark.operator()));
    acknowledge();
  }

  private void resume(Checklist kept, String operator) {
    Kit kit = kept.kit();
    int number = kit.assembly().number();
    Build build = kit.build();
    if (build != null) {
      notice = Message.of("station.builtMeanwhile", number, kit.plan(), build.getCreatedBy());
    } else if (kit.status() == PlanStatus.APPROVED && !operator.equals(caller.username())) {
      notice = Message.of("station.leftByAnother", number, kit.plan(), operator);
    } else if (kit.obstacles().isEmpty()) {
      begin(new Opening(kept, null));
    } else {
      open = new OpenKit(kept);
      stopInHand(kept, kit.code());
    }
  }

  public void pick(Reading reading) {
    answer(() -> take(reading));
  }

  public void pickNone() {
    String serial = readings.get(0).piece().serial();
    answer(() -> stop(at(serial), List.of(Message.of("station.notThisOne", serial))));
  }

  public void goOn() {
    Question asked = Objects.requireNonNull(question);
    Opening opening = asked.opening();
    if (opening == null) {
      OpenKit inHand = Objects.requireNonNull(open);
      inHand.accept(asked.doubts());
      answer(() -> confirm(inHand, asked.product()));
    } else {
      answer(() -> enter(opening, asked.doubts()));
    }
  }

  public void decline() {
    Question asked = Objects.requireNonNull(question);
    Opening opening = asked.opening();
    if (asked.ofProduct()) {
      answer(() -> {});
      return;
    }
    Scan scan =
        opening == null ? at(Objects.requireNonNull(open).kit().describe("")) : opening.scan();
    open = null;
    answer(() -> stop(scan, asked.doubts()));
  }

  public void stepBack() {
    answer(() -> Optional.ofNullable(getChecklist()).ifPresent(Checklist::stepBack));
  }

  public void startOver() {
    answer(() -> open = null);
  }

  public boolean isAwaitingProduct() {
    return open != null && open.checklist().isComplete();
  }

  /**
   * No scan can answer a question about a part. One about a product gives way to another serial.
   */
  private boolean isAwaitingButton() {
    return !readings.isEmpty() || (question != null && !question.ofProduct());
  }

  public Message getPrompt() {
    if (isAwaitingButton()) {
      return Message.of("station.answerFirst");
    }
    if (open == null) {
      return Message.of("station.scanAny");
    }
    Kit.Piece next = open.checklist().next();
    if (next == null) {
      return Message.of("station.scanProduct");
    }
    return open.kit().isPair()
        ? Message.of("station.scanMate")
        : Message.of("station.scanNext", next.label(), next.serial());
  }

  /** Empty when there is nothing to come back to. */
  public String getBookmark() {
    Opening asked = question == null ? null : question.opening();
    Checklist checklist = asked == null ? getChecklist() : asked.checklist();
    return checklist == null || checklist.kit().isPair()
        ? ""
        : checklist.bookmark(caller.username()).text();
  }

  /** Buzzes for whatever needs the operator to look at the screen. */
  private void answer(Runnable step) {
    readings = List.of();
    refusal = List.of();
    question = null;
    notice = null;
    success = null;
    finish = null;
    try {
      step.run();
    } catch (RuntimeException failure) {
      Optional<Refusal> refused = LockTimeout.orOtherRefusalBehind(failure);
      refusal = refused.map(Refusal::reasons).orElse(List.of(Message.of("ui.fault")));
      if (refused.isEmpty()) {
        LOG.log(Level.SEVERE, "A scan failed", failure);
        dropPair();
      }
    }
    if (!refusal.isEmpty() || question != null || notice != null || !readings.isEmpty()) {
      buzz();
    }
  }

  private static void buzz() {
    PrimeFaces.current().executeScript("matchfit.buzz()");
  }

  private static void acknowledge() {
    PrimeFaces.current().ajax().addCallbackParam("answered", true);
  }

  private void find(String serial) {
    List<Kit> found = station.scan(serial, plan);
    if (found.stream().noneMatch(kit -> kit.obstacles().isEmpty())) {
      refusal = found.get(0).obstacles();
      return;
    }
    List<Reading> possible =
        found.stream()
            .filter(kit -> kit.build() == null)
            .flatMap(kit -> readings(kit, kit.pieces(), serial).stream())
            .filter(reading -> !reading.piece().graded())
            .toList();
    if (possible.isEmpty()) {
      // No part bears it, so it is the assembly's code.
      begin(new Opening(new Checklist(found.get(0)), null));
    } else {
      takeOrAsk(possible);
    }
  }

  private void findMate(OpenKit inHand, String serial) {
    Checklist checklist = inHand.checklist();
    if (!inHand.kit().isPair()) {
      checklist.refresh(
          station.kit(inHand.kit().plan(), inHand.kit().assembly().number()).orElseThrow());
    }
    Kit kit = checklist.kit();
    List<Reading> mates = readings(kit, checklist.due(), serial);
    Kit.Piece next = Objects.requireNonNull(checklist.next());
    if (!kit.obstacles().isEmpty()) {
      stopInHand(checklist, serial);
    } else if (!mates.isEmpty()) {
      takeOrAsk(mates);
    } else if (checklist.isRepeat(serial) || serial.equalsIgnoreCase(kit.code())) {
      notice = Message.of("station.scannedAlready", serial, next.label(), next.serial());
    } else if (AssemblyCode.parse(serial).isPresent()) {
      int number = kit.assembly().number();
      stop(at(serial), List.of(Message.of("station.anotherInHand", number, kit.plan(), serial)));
    } else {
      checklist
          .scannedAs(serial)
          .ifPresentOrElse(
              earlier -> scannedAgain(checklist, earlier, next),
              () -> stop(at(serial), List.of(kit.whyNot(serial, next))));
    }
  }

  /** A reminder, unless the part may be about to go into another's place, or be a namesake. */
  private void scannedAgain(Checklist checklist, Kit.Piece part, Kit.Piece next) {
    Message why =
        Message.of(
            "station.scannedEarlier", part.serial(), part.label(), next.label(), next.serial());
    if (part.shared() || checklist.couldPassForDue(part)) {
      stop(at(part.serial()), List.of(why));
    } else {
      notice = why;
    }
  }

  private void takeOrAsk(List<Reading> possible) {
    if (possible.size() == 1 && !possible.get(0).piece().shared()) {
      take(possible.get(0));
    } else {
      readings = possible;
    }
  }

  private void take(Reading reading) {
    Kit kit = reading.kit();
    if (!kit.obstacles().isEmpty()) {
      stop(Scan.at(kit, reading.piece().serial()), kit.obstacles());
    } else if (open == null) {
      begin(new Opening(new Checklist(kit), reading.piece()));
    } else {
      tick(open, reading.piece());
    }
  }

  private void begin(Opening opening) {
    List<Message> doubts = opening.checklist().kit().doubts();
    if (doubts.isEmpty()) {
      enter(opening, doubts);
    } else {
      question = new Question(doubts, opening, "");
    }
  }

  private void enter(Opening opening, List<Message> accepted) {
    Checklist checklist = opening.checklist();
    OpenKit inHand = new OpenKit(checklist);
    open = inHand;
    inHand.accept(accepted);
    Kit.Piece piece = opening.piece();
    if (piece != null && checklist.due().contains(piece)) {
      tick(inHand, piece);
    } else if (piece != null) {
      notice = Message.of("station.notItsTurn", piece.serial(), piece.label());
    } else if (checklist.count() > 0) {
      notice = Message.of("station.resumed", checklist.count(), checklist.kit().pieces().size());
    }
  }

  private void tick(OpenKit inHand, Kit.Piece piece) {
    inHand.checklist().add(piece);
    if (isAwaitingProduct() && !askProduct) {
      confirm(inHand, "");
    }
  }

  private void confirm(OpenKit inHand, String product) {
    Build build;
    try {
      build = station.confirm(inHand.checklist().request(product), inHand.consent());
    } catch (Doubted doubted) {
      question = new Question(inHand.notYetAccepted(doubted.reasons()), null, product);
      return;
    } catch (Refusal refused) {
      if (refused.kind() == Refusal.Kind.BAD_INPUT) {
        throw refused;
      }
      stopAtTheEnd(inHand.checklist(), product, refused.reasons());
      return;
    }
    open = null;
    builtInDoubt = !build.getWarnings().isEmpty();
    Kit kit = inHand.kit();
    Object what =
        kit.isPair()
            ? kit.describe(product)
            : Message.of(
                product.isEmpty() ? "station.allParts" : "station.allPartsInto",
                kit.pieces().size(),
                product);
    success = Message.of("station.recorded", build.getNumber(), build.getPlanId(), what);
  }

  private void stopInHand(Checklist checklist, String scanned) {
    Kit now = checklist.kit();
    dropIfOver(now);
    stop(Scan.at(now, scanned), withFateOfScans(now.obstacles(), checklist));
  }

  /** The service has recorded its refusal, but does not know that parts may have been fitted. */
  private void stopAtTheEnd(Checklist checklist, String product, List<Message> reasons) {
    dropPair();
    station
        .kit(checklist.kit().plan(), checklist.kit().assembly().number())
        .ifPresent(checklist::refresh);
    Kit now = checklist.kit();
    dropIfOver(now);
    refusal = withFateOfScans(reasons, checklist);
    if (isAbandoned(now)) {
      station.stop(Scan.at(now, now.describe(product)), withFateOfScans(List.of(), checklist));
    }
  }

  private static List<Message> withFateOfScans(List<Message> reasons, Checklist checklist) {
    Kit kit = checklist.kit();
    int count = checklist.count();
    List<Message> all = new ArrayList<>(reasons);
    if (count > 0 && isAbandoned(kit)) {
      all.add(
          Message.of(
              "station.takeOut",
              count,
              kit.assembly().number(),
              kit.plan(),
              checklist.describeScanned()));
    } else if (count > 0 && kit.awaitsRelease() && !kit.isPair()) {
      all.add(Message.of("station.scansKept"));
    }
    return all;
  }

  private static boolean isAbandoned(Kit kit) {
    return kit.build() == null && kit.status() != PlanStatus.APPROVED;
  }

  /** Other obstacles can be lifted, and then the scans so far still count. */
  private void dropIfOver(Kit now) {
    if (now.build() != null || isAbandoned(now)) {
      open = null;
    }
  }

  private void dropPair() {
    if (open != null && open.kit().isPair()) {
      open = null;
    }
  }

  /** The service records its own refusals; this is for those that the page finds. */
  private void stop(Scan scan, List<Message> reasons) {
    refusal = reasons;
    station.stop(scan, refusal);
  }

  private Scan at(String serial) {
    return open == null ? new Scan(serial, plan, null) : Scan.at(open.kit(), serial);
  }

  private static List<Reading> readings(Kit kit, List<Kit.Piece> pieces, String serial) {
    return pieces.stream()
        .filter(piece -> piece.serial().equals(serial))
        .map(piece -> new Reading(kit, piece))
        .toList();
  }

  public @Nullable Long getPlan() {
    return plan;
  }

  /** The code of the assembly that the address names; empty if it names none. */
  public String getLinkedCode() {
    return linkedCode;
  }

  public @Nullable Checklist getChecklist() {
    return open == null ? null : open.checklist();
  }

  public List<Reading> getReadings() {
    return readings;
  }

  public List<Message> getRefusal() {
    return refusal;
  }

  public @Nullable Question getQuestion() {
    return question;
  }

  public @Nullable Message getNotice() {
    return notice;
  }

  public @Nullable Message getSuccess() {
    return success;
  }

  public boolean isBuiltInDoubt() {
    return builtInDoubt;
  }

  public boolean isAskProduct() {
    return askProduct;
  }

  public void setAskProduct(boolean askProduct) {
    this.askProduct = askProduct;
  }
}
