/**
 * The hash-chained record of every change, and the check that neither it nor the records were
 * altered.
 */
@NullMarked
package org.matchfit.audit;

import org.jspecify.annotations.NullMarked;
