/** Which physical pieces are free to use, and which are reserved, built, on hold or scrapped. */
@NullMarked
package org.matchfit.stock;

import org.jspecify.annotations.NullMarked;
