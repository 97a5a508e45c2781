package org.matchfit.lotfile;

import java.util.Locale;
import java.util.function.Supplier;
import org.matchfit.text.Refusal;

/** A file to read. One inside a zip is unpacked only while it is needed. */
record Source(String name, Supplier<byte[]> content) {

  static void checkSize(long bytes) {
    if (bytes > Limits.BYTES) {
      throw Refusal.tooLarge("lotfile.tooManyBytes", Limits.BYTES / Limits.MEGABYTE);
    }
  }

  /** The name without its extension, which a .dfd shares with its .dfx. */
  String stem() {
    return name.replaceFirst("\\.[^./]*$", "").toLowerCase(Locale.ROOT);
  }
}
