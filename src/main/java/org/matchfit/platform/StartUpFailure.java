package org.matchfit.platform;

import java.nio.file.FileSystemException;

/** A reason why the server cannot work, in words for whoever started it. */
final class StartUpFailure extends RuntimeException {

  StartUpFailure(String message) {
    super(message);
  }

  StartUpFailure(String message, Throwable cause) {
    super(message + " The cause: " + inWords(cause), cause);
  }

  /** Such an exception's message is often only a path. */
  private static String inWords(Throwable cause) {
    return cause instanceof FileSystemException || cause.getMessage() == null
        ? cause.toString()
        : cause.getMessage();
  }

  /** Payara would log a failed deployment and keep running, so the process is ended here. */
  void stopServer() {
    Console.tell("Matchfit cannot start. " + getMessage());
    // Exiting would wait for shutdown hooks, which wait for this deployment.
    Runtime.getRuntime().halt(1);
  }
}
