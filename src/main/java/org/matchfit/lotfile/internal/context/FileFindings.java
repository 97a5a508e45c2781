package org.matchfit.lotfile.internal.context;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Gathers the problems that refuse a lot and the warnings that go with one. */
public final class FileFindings {

  /** The key of the finding that rows which were read as parts may be grades. */
  public static final String LOOKS_GRADED = "lotfile.maybeGraded";

  private static final int MOST_PROBLEMS = 20;
  private static final int MOST_WARNINGS = 50;

  private final List<Message> problems = new ArrayList<>();
  private final Set<Message> warnings = new LinkedHashSet<>();
  private final List<Message> lotWarnings = new ArrayList<>();
  private @Nullable String file;
  private @Nullable Message graded;
  private int unshown;

  /** Names the file of the findings that follow, when the lot has several. */
  public void about(@Nullable String file) {
    this.file = file;
  }

  /** Notes a problem and goes on, so that the user sees many at once. Refuses at the cap. */
  public void problem(String key, Object... arguments) {
    problem(Message.of(key, arguments));
  }

  public void problem(Message problem) {
    if (problems.size() == MOST_PROBLEMS) {
      throw Refusal.badInput("lotfile.moreProblems");
    }
    problems.add(located(problem));
  }

  /** Stops the reading if there are problems; {@link #refusal} then lists them. */
  public void stopIfRefused() {
    if (!problems.isEmpty()) {
      throw new Refusal(Refusal.Kind.BAD_INPUT, List.of());
    }
  }

  /** The refusal for all problems so far, and the one that stopped the reading. */
  public Refusal refusal(Refusal last) {
    Stream<Message> all =
        Stream.concat(problems.stream(), last.reasons().stream().map(this::located));
    return new Refusal(last.kind(), Stream.concat(all, Stream.ofNullable(graded)).toList());
  }

  /** Notes the sign of graded stock. It is the first warning, and also goes with a refusal. */
  public void looksGraded(String column) {
    graded = graded == null ? Message.of(LOOKS_GRADED, column) : graded;
  }

  /** Warns of how a file was read. */
  public void warn(String key, Object... arguments) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(located(Message.of(key, arguments)));
    } else {
      unshown++;
    }
  }

  /** Warns once of all the cases, if there are any. The message takes their count and the list. */
  public void warnOf(String key, Examples cases) {
    if (cases.count() > 0) {
      warn(key, cases.count(), cases);
    }
  }

  /** Warns of the lot's parts and values. These come first, however many files were remarked on. */
  public void warnOfLot(String key, Object... arguments) {
    if (lotWarnings.size() < MOST_WARNINGS) {
      lotWarnings.add(Message.of(key, arguments));
    } else {
      unshown++;
    }
  }

  public List<Message> warnings() {
    List<Message> all = new ArrayList<>(Stream.ofNullable(graded).toList());
    all.addAll(lotWarnings);
    all.addAll(warnings);
    if (unshown > 0) {
      all.add(Message.of("lotfile.moreWarnings", unshown));
    }
    return all;
  }

  private Message located(Message message) {
    return file == null ? message : Message.of("lotfile.inFile", CellTexts.shown(file), message);
  }
}
