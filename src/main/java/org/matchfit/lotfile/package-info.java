/**
 * Reads lot files as gauges and spreadsheets write them: bytes in, parts and findings out. Start at
 * {@link org.matchfit.lotfile.LotReader}. Plain Java.
 */
@NullMarked
package org.matchfit.lotfile;

import org.jspecify.annotations.NullMarked;
