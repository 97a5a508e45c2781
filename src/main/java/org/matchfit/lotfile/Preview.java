package org.matchfit.lotfile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Message;

/**
 * What was understood of some files, whether or not they can be read as they are.
 *
 * @param firstRows the first file's first rows, as raw cells
 * @param reading null exactly when there are problems
 */
public record Preview(
    List<Setting> settings,
    List<List<String>> firstRows,
    @Nullable Reading reading,
    List<Message> problems) {}
