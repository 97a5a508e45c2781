package org.matchfit.matching.comparison;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchfit.matching.genetic.Variant;

/**
 * One of the things that a study compares.
 *
 * @param value of the study's parameter; null if it has none
 */
public record Arm(Variant variant, @Nullable Double value) implements Serializable {}
