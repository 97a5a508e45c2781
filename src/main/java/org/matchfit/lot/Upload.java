package org.matchfit.lot;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.LotFile;

/**
 * Files to be stored as one lot.
 *
 * @param name blank for the name of the lot it replaces, or else of the first file
 * @param files asked for only when it is this upload's turn to use the heap
 * @param replaces the lot that this one corrects, which needs a reason
 */
public record Upload(
    @Nullable String name,
    Supplier<List<LotFile>> files,
    Choices choices,
    @Nullable Long replaces,
    @Nullable String reason) {}
