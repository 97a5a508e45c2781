/** Plans and tables as PDF, xlsx and CSV. Plain Java; no writer closes the stream it is given. */
@NullMarked
package org.matchfit.export;

import org.jspecify.annotations.NullMarked;
