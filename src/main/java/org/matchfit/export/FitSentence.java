package org.matchfit.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.text.Message;

/** Reads a fit back in words: at each of 4 positions, bore − skirt is 0.11 to 0.13 mm. */
public final class FitSentence {

  private FitSentence() {}

  public static Message of(Specification specification, Fit fit) {
    int count = specification.positionsOf(fit).size();
    boolean placed = count > 1 || !fit.positions().isEmpty();
    Message where =
        fit.positions().isEmpty()
            ? Message.of("sentence.allPositions", count)
            : Message.of(
                count > 1 ? "sentence.positions" : "sentence.position", positions(fit.positions()));
    if (fit.over() == Over.SAME) {
      return placed ? Message.of("sentence.across", where, same(fit)) : same(fit);
    }
    if (fit.over() == Over.SPREAD) {
      return Message.of(
          "sentence.across", where, Message.of("sentence.varies", chain(fit), limits(fit)));
    }
    if (fit.over() == Over.SUM && placed) {
      return Message.of("sentence.total", where, chain(fit), limits(fit));
    }
    Message value = Message.of("sentence.is", chain(fit), limits(fit));
    return placed ? Message.of(count > 1 ? "sentence.atEach" : "sentence.at", where, value) : value;
  }

  /** As {@code 1–4, 7}. */
  public static String positions(List<Integer> positions) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    while (start < positions.size()) {
      int first = positions.get(start);
      int length = 1;
      while (start + length < positions.size() && positions.get(start + length) == first + length) {
        length++;
      }
      runs.add(length > 2 ? first + "–" + (first + length - 1) : Integer.toString(first));
      start += length > 2 ? length : 1;
    }
    return String.join(", ", runs);
  }

  private static Message same(Fit fit) {
    List<String> labels = fit.terms().stream().map(Term::reference).distinct().toList();
    int last = labels.size() - 1;
    return last == 0
        ? Message.of("sentence.same", labels.get(0))
        : Message.of(
            "sentence.allSame", String.join(", ", labels.subList(0, last)), labels.get(last));
  }

  /** Without the components, where the characteristics alone tell the terms apart. */
  private static String chain(Fit fit) {
    List<Term> terms = fit.terms();
    boolean plain =
        terms.size() > 1
            && terms.stream().allMatch(term -> term.position() == null)
            && terms.stream().map(Term::characteristic).distinct().count() == terms.size();
    if (!plain) {
      return fit.formula();
    }
    return terms.stream()
        .map(FitSentence::link)
        .collect(Collectors.joining(" "))
        .replaceFirst("^\\+ |(?<=^−) ", "");
  }

  private static String link(Term term) {
    BigDecimal size = term.factor().abs().stripTrailingZeros();
    return (term.factor().signum() < 0 ? "− " : "+ ")
        + (size.compareTo(BigDecimal.ONE) == 0 ? "" : size.toPlainString() + " × ")
        + term.characteristic();
  }

  private static Message limits(Fit fit) {
    BigDecimal lower = fit.lower();
    BigDecimal upper = fit.upper();
    int places = Math.max(places(lower), places(upper));
    String unit = fit.measure().symbol();
    if (upper == null) {
      return Message.of("sentence.atLeast", Objects.requireNonNull(lower).setScale(places), unit);
    }
    if (lower == null || (fit.over() == Over.SPREAD && lower.signum() == 0)) {
      return Message.of("sentence.atMost", upper.setScale(places), unit);
    }
    return lower.compareTo(upper) == 0
        ? Message.of("sentence.exactly", upper.setScale(places), unit)
        : Message.of("sentence.between", lower.setScale(places), upper.setScale(places), unit);
  }

  private static int places(@Nullable BigDecimal limit) {
    return limit == null ? 0 : Math.max(0, limit.stripTrailingZeros().scale());
  }
}
