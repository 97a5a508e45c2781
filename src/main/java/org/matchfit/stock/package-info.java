/**
 * Which physical pieces are free to use, and which are reserved, built, on hold or scrapped: one by
 * one where they have serials, and by quantity where they come in grades.
 */
@NullMarked
package org.matchfit.stock;

import org.jspecify.annotations.NullMarked;
