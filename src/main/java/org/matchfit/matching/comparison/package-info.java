/**
 * What a study computes: variants of the genetic search compared over seeds. {@link
 * org.matchfit.matching.comparison.Comparison} turns a design into findings, and {@link
 * org.matchfit.matching.comparison.Tables} lays those out.
 */
@NullMarked
package org.matchfit.matching.comparison;

import org.jspecify.annotations.NullMarked;
