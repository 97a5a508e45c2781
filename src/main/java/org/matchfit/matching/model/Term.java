package org.matchfit.matching.model;

import java.io.Serializable;
import java.math.BigDecimal;

/** One link of a fit's chain, such as −2 × the shell's wall. */
public record Term(String component, String characteristic, BigDecimal factor)
    implements Serializable {}
