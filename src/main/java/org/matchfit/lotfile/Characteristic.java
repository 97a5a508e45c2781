package org.matchfit.lotfile;

import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Something measured on each part.
 *
 * @param lower the part's own lower limit, from the file or the user
 * @param decimals the gauge's decimal places; no value has more
 */
public record Characteristic(
    String name,
    @Nullable String unit,
    @Nullable BigDecimal lower,
    @Nullable BigDecimal upper,
    int decimals)
    implements Serializable {}
