/** The pages' charts, each with a table of the same data. */
@NullMarked
package org.matchfit.web.chart;

import org.jspecify.annotations.NullMarked;
