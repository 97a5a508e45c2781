package org.matchfit.store;

import java.io.IOException;
import java.io.OutputStream;

/** A file for the user, written only when it is sent. */
public record Download(String filename, String mediaType, Content content) {

  public static final String CSV = "text/csv; charset=UTF-8";

  /** Writes the file and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}
