package org.matchfit.lotfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header among title rows. Each row of words that could be one collects the numbers that
 * stand under it; known headings count first, and then the most numbers.
 */
final class HeaderFinder {

  private static final int TELLING_CELLS = 40;

  private static final class Candidate {
    final int position;
    final Row row;
    final List<Term> terms;
    int numbers;

    Candidate(int position, Row row) {
      this.position = position;
      this.row = row;
      this.terms =
          row.filled().stream().limit(TELLING_CELLS).map(cell -> Heading.of(cell).term()).toList();
    }

    boolean identifies() {
      return terms.stream().anyMatch(term -> term.identifies() || term == Term.FEATURE);
    }

    boolean isKnown() {
      return terms.stream().anyMatch(term -> term != Term.UNKNOWN);
    }

    int certainty() {
      if (terms.contains(Term.FEATURE) && terms.contains(Term.VALUE)) {
        return 2;
      }
      return terms.contains(Term.SERIAL) && terms.size() > 1 ? 1 : 0;
    }

    boolean beats(Candidate earlier) {
      if (certainty() != earlier.certainty()) {
        return certainty() > earlier.certainty();
      }
      // A second table under the same lead must be met while reading the first, not replace it.
      boolean sameLead = row.filled().get(0).equals(earlier.row.filled().get(0));
      boolean wider = terms.size() > earlier.terms.size();
      return !sameLead
          && (certainty() == 0 ? numbers >= earlier.numbers : wider && numbers > earlier.numbers);
    }
  }

  private HeaderFinder() {}

  /** The header's position in the sample, or -1 if there is none. */
  static int in(List<Row> sample) {
    List<Candidate> candidates = new ArrayList<>();
    Candidate current = null;
    for (int position = 0; position < sample.size(); position++) {
      Row row = sample.get(position);
      Candidate next = candidate(sample, position);
      if (next != null && (current == null || ends(next, current, sample))) {
        current = next;
        candidates.add(next);
      } else if (current != null) {
        for (int column = 0; column < row.size(); column++) {
          if (!current.row.isBlank(column) && CellKind.of(row, column) == CellKind.NUMBER) {
            current.numbers++;
          }
        }
      }
    }
    Candidate best = null;
    for (Candidate candidate : candidates) {
      if (candidate.numbers > 0 && (best == null || candidate.beats(best))) {
        best = candidate;
      }
    }
    if (best != null) {
      return best.position;
    }
    if (!sample.isEmpty() && Term.of(sample.get(0).filled().get(0)) == Term.SERIAL) {
      return 0;
    }
    return candidates.stream()
        .filter(each -> each.identifies() && each.terms.size() > 1)
        .mapToInt(each -> each.position)
        .findFirst()
        .orElse(-1);
  }

  private static @Nullable Candidate candidate(List<Row> sample, int position) {
    Row row = sample.get(position);
    if (CellKind.NUMBER.countIn(row) > 0) {
      return numbersAreNames(sample, position) ? new Candidate(position, row) : null;
    }
    if (CellKind.TEXT.countIn(row) == 0
        || CellKind.DATE.countIn(row) > 0
        || resemblesPart(sample, position)) {
      return null;
    }
    Candidate candidate = new Candidate(position, row);
    if (candidate.identifies() || candidate.terms.contains(Term.VALUE)) {
      return candidate;
    }
    Term label = candidate.terms.get(0);
    List<String> cells = row.filled();
    boolean other =
        label == Term.UNIT
            || label.isLimit()
            || CellKind.TEXT.countIn(row) < cells.size()
            || cells.stream().allMatch(cell -> Units.inCell(cell) != null);
    return other ? null : candidate;
  }

  /** Characteristics often go by their balloon numbers on the drawing, and parts by numbers too. */
  private static boolean numbersAreNames(List<Row> sample, int position) {
    Row row = sample.get(position);
    int lead = row.firstFilled(0);
    if (position + 1 == sample.size() || Texts.hasDigit(row.text(lead))) {
      return false;
    }
    Term term = Term.of(row.text(lead));
    if (term == Term.FEATURE || !term.identifies()) {
      return term == Term.FEATURE;
    }
    Row next = sample.get(position + 1);
    int[] numbers =
        IntStream.range(lead, row.width())
            .filter(column -> CellKind.of(row, column) == CellKind.NUMBER)
            .toArray();
    boolean allNumbers = numbers.length == row.filled().size() - 1;
    if (allNumbers && !Arrays.stream(numbers).allMatch(row::isWhole)) {
      return false;
    }
    // A title such as Serial,4711 is followed by other titles or a header, not by a part.
    boolean partFollows =
        Texts.hasDigit(next.text(lead))
            && Arrays.stream(numbers)
                .allMatch(column -> CellKind.of(next, column) == CellKind.NUMBER);
    return partFollows || (allNumbers && numbers.length > 1);
  }

  /** Whether a row without numbers begins as the rows with numbers below it do. */
  private static boolean resemblesPart(List<Row> sample, int position) {
    Row row = sample.get(position);
    int lead = row.firstFilled(0);
    if (!Texts.hasDigit(row.text(lead))) {
      return false;
    }
    String shape = Texts.shape(row.text(lead));
    return sample.subList(position + 1, sample.size()).stream()
        .anyMatch(
            later ->
                Texts.shape(later.text(lead)).equals(shape) && CellKind.NUMBER.countIn(later) > 0);
  }

  private static boolean ends(Candidate next, Candidate current, List<Row> sample) {
    if (next.row.filled().equals(current.row.filled())
        || Header.isSecondRow(current.row, next.row)
        || (Header.isUnitRow(next.row)
            && next.position == current.position + 1
            && !next.identifies())) {
      return false;
    }
    if (next.terms.size() == 1 && current.terms.size() > 1) {
      // A line of its own is a note, unless a single column follows.
      return next.position + 1 < sample.size()
          && sample.get(next.position + 1).filled().size() == 1
          && CellKind.NUMBER.countIn(sample.get(next.position + 1)) == 1;
    }
    boolean afterGap = sample.get(next.position - 1).number() < next.row.number() - 1;
    boolean established =
        current.numbers > 0
            || current.certainty() > 0
            || (current.terms.size() == 1
                && current.terms.get(0) == Term.MEASURE
                && !current.row.filled().get(0).contains(" "));
    return next.isKnown() || afterGap || !established || next.row.width() > current.row.width();
  }
}
