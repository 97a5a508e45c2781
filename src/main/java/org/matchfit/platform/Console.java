package org.matchfit.platform;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Speaks to whoever started the server, past the log, where a password must not be kept. */
final class Console {

  private static final PrintStream OUT =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

  private Console() {}

  static void tell(String text) {
    OUT.println(System.lineSeparator() + text + System.lineSeparator());
  }
}
