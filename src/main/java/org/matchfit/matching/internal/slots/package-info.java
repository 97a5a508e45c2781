/** What the analyses and the genetic search share for problems that are not simple. */
@NullMarked
package org.matchfit.matching.internal.slots;

import org.jspecify.annotations.NullMarked;
