package org.matchfit.web.support;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchfit.export.FitSentence;
import org.matchfit.lotfile.Characteristic;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Specification;
import org.matchfit.text.Message;

/** Numbers and times as every page writes them, alike in both languages. */
@Named("fmt")
@ApplicationScoped
public class Formats {

  private static final String NOTHING = "–";
  private static final int LOSS_PLACES = 4;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm O", Locale.ENGLISH);

  /** In the server's zone, which is the factory's, as an offset: "CST" would be ambiguous. */
  public String time(@Nullable Instant time) {
    return time == null
        ? NOTHING
        : TIME.format(time.atZone(ZoneId.systemDefault())).replace("GMT", "UTC");
  }

  /** Takes any object, so that no expression can turn "not measured" into zero on the way. */
  public String exact(@Nullable Object value) {
    return value instanceof BigDecimal number ? number.toPlainString() : NOTHING;
  }

  public String rounded(@Nullable Double value, int places) {
    return value == null || !Double.isFinite(value)
        ? NOTHING
        : BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }

  public String signed(BigDecimal value) {
    return (value.signum() > 0 ? "+" : "") + exact(value);
  }

  /** Takes any object, because an expression would turn a null number into zero. */
  public String ratio(@Nullable Object value) {
    return value instanceof Double number ? rounded(number, 2) : NOTHING;
  }

  public String list(Collection<String> names) {
    return String.join(", ", names);
  }

  /** A loss too small for four places keeps two digits, so that it never reads as zero. */
  public String loss(double loss) {
    return loss > 0 && loss < 0.001
        ? BigDecimal.valueOf(loss)
            .round(new MathContext(2))
            .setScale(Math.max(LOSS_PLACES, places(loss)), RoundingMode.HALF_EVEN)
            .toPlainString()
        : rounded(loss, LOSS_PLACES);
  }

  /**
   * A fit's limit or target, at as many decimals as the finest of the three has. Takes any object,
   * because an expression would turn an absent limit into zero.
   */
  public String limit(Fit fit, @Nullable Object value) {
    if (!(value instanceof BigDecimal number)) {
      return NOTHING;
    }
    int places =
        Stream.of(fit.lower(), fit.upper(), fit.target())
            .filter(Objects::nonNull)
            .mapToInt(BigDecimal::scale)
            .reduce(number.scale(), Math::max);
    return number.setScale(places).toPlainString();
  }

  public Message sentence(Specification specification, Fit fit) {
    return FitSentence.of(specification, fit);
  }

  /** As {@code block, 4 × piston}. */
  public String components(Specification specification) {
    return list(
        specification.components().stream()
            .map(
                name -> {
                  int quantity = specification.quantityOf(name);
                  return quantity == 1 ? name : quantity + " × " + name;
                })
            .toList());
  }

  /** A column's heading: {@code bore (mm)}. */
  public String heading(Characteristic characteristic) {
    return withUnit(characteristic.name(), characteristic.unit());
  }

  public String fitHeading(Fit fit) {
    return withUnit(fit.name(), fit.measure().symbol());
  }

  private static String withUnit(String name, @Nullable String unit) {
    return unit == null || unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  private static int places(double small) {
    return BigDecimal.valueOf(small).round(new MathContext(2)).stripTrailingZeros().scale();
  }
}
