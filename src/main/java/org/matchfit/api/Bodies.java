package org.matchfit.api;

import java.io.IOException;
import java.io.InputStream;
import org.matchfit.lot.SpooledFile;
import org.matchfit.text.Refusal;

/** Reads a request's body without letting it fill the heap. */
final class Bodies {

  /** A client that is still sending cannot read the refusal, so this much more is thrown away. */
  private static final long MOST_DISCARDED = 256L << 20;

  private Bodies() {}

  static byte[] read(InputStream in, int mostBytes) throws IOException {
    byte[] body = in.readNBytes(mostBytes + 1);
    requireWithin(mostBytes, body.length, in);
    return body;
  }

  static SpooledFile spool(String name, InputStream in, int mostBytes) throws IOException {
    SpooledFile file = SpooledFile.of(name, in, mostBytes);
    long size = file.size();
    if (size > mostBytes) {
      file.close();
    }
    requireWithin(mostBytes, size, in);
    return file;
  }

  private static void requireWithin(int mostBytes, long size, InputStream in) throws IOException {
    if (size > mostBytes) {
      byte[] scrap = new byte[1 << 16];
      long discarded = 0;
      while (discarded < MOST_DISCARDED && in.readNBytes(scrap, 0, scrap.length) > 0) {
        discarded += scrap.length;
      }
      throw Refusal.tooLarge("api.bodyTooLarge", mostBytes >> 20);
    }
  }
}
