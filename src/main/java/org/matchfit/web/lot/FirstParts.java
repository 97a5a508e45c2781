package org.matchfit.web.lot;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.lotfile.MeasuredPart;
import org.matchfit.lotfile.Reading;

/** The top of a lot as its preview shows it. */
public record FirstParts(
    boolean graded, List<Characteristic> characteristics, List<String> labels, List<Row> rows)
    implements Serializable {

  private static final int PARTS = 6;
  private static final int GRADES = 40;
  private static final int CHARACTERISTICS = 6;
  private static final int LABELS = 4;
  private static final String BLANK = "–";

  /**
   * A part or a grade.
   *
   * @param quantity null for a part, and for a grade that can be ordered
   */
  public record Row(
      String name, List<String> values, List<String> labels, @Nullable Integer quantity)
      implements Serializable {}

  /** The characteristics are the reading's, with what a revision carries over. */
  static FirstParts of(Reading reading, List<Characteristic> characteristics) {
    List<Characteristic> shown = characteristics.stream().limit(CHARACTERISTICS).toList();
    List<String> labels = reading.labels().stream().limit(LABELS).toList();
    int count = Math.min(reading.parts().size(), reading.isGraded() ? GRADES : PARTS);
    List<Row> rows = new ArrayList<>();
    for (int place = 0; place < count; place++) {
      MeasuredPart part = reading.parts().get(place);
      rows.add(
          new Row(
              part.serial(),
              IntStream.range(0, shown.size())
                  .mapToObj(i -> text(part.value(i), shown.get(i)))
                  .toList(),
              IntStream.range(0, labels.size())
                  .mapToObj(i -> Objects.requireNonNullElse(part.label(i), BLANK))
                  .toList(),
              reading.isGraded() ? reading.quantities().get(place) : null));
    }
    return new FirstParts(reading.isGraded(), shown, labels, rows);
  }

  private static String text(@Nullable BigDecimal value, Characteristic of) {
    return value == null ? BLANK : value.setScale(of.decimals()).toPlainString();
  }
}
