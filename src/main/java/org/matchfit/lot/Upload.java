package org.matchfit.lot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.Choices;
import org.matchfit.lotfile.LotFile;

/**
 * Files to be stored as one lot.
 *
 * @param name blank for the name of the lot it replaces, or else of the first file
 * @param replaces the lot that this one corrects, which needs a reason
 */
public record Upload(
    @Nullable String name,
    List<LotFile> files,
    Choices choices,
    @Nullable Long replaces,
    @Nullable String reason) {

  public Upload(@Nullable String name, LotFile file) {
    this(name, List.of(file), Choices.NONE, null, null);
  }
}
