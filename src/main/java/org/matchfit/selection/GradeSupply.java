package org.matchfit.selection;

/**
 * What a grade had to offer when a selection was made.
 *
 * @param free the pieces on hand that no plan had reserved
 */
public record GradeSupply(int free, boolean orderable) {}
