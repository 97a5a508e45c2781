/** What a result means: indicators, the shop's usual methods beside it, advice and statistics. */
@NullMarked
package org.matchfit.matching.analysis;

import org.jspecify.annotations.NullMarked;
