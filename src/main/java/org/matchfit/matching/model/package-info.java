/** What a selective assembly is: specifications, fits, loss, pairings and fronts. */
@NullMarked
package org.matchfit.matching.model;

import org.jspecify.annotations.NullMarked;
