package org.matchfit.testing.container;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.Coverage;
import org.matchfit.testing.ServerCase;
import org.matchfit.testing.Wait;

/** A Payara Micro on a free loopback port, which sees none of the user's own Matchfit settings. */
final class PayaraProcess {

  private final Process process;
  private final URI address;
  private final Path log;

  private PayaraProcess(Process process, URI address, Path log) {
    this.process = process;
    this.address = address;
    this.log = log;
  }

  static PayaraProcess start(Path war, Path folder, Map<String, String> variables)
      throws IOException {
    URI address = URI.create("http://127.0.0.1:" + freePort() + "/");
    Path log = folder.resolve("server.log");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                // As Launcher does: Payara 7 can deadlock when it starts services side by side.
                "-Dorg.glassfish.startupThreadPolicy=USE_NO_THREADS",
                "-Djava.io.tmpdir=" + war.getParent(),
                "-Dmatchfit.demo=" + address,
                "-D" + ServerCase.ADDRESS_PROPERTY + "=" + address,
                "-jar",
                Objects.requireNonNull(
                    System.getProperty("payara.microJar"), "Run this with Maven"),
                "--deploy",
                war.toString(),
                "--port",
                String.valueOf(address.getPort()),
                "--nohazelcast",
                "--prebootcommandfile",
                "deploy/preboot.txt",
                "--logproperties",
                "deploy/logging.properties")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.command().addAll(1, Coverage.AGENT);
    builder.environment().keySet().removeIf(name -> name.startsWith("MATCHFIT_"));
    builder.environment().put("MATCHFIT_DATA", folder.resolve("data").toString());
    // A scheduled backup would add an audit event in the middle of a test.
    builder.environment().put("MATCHFIT_BACKUP_HOURS", "0");
    builder.environment().putAll(variables);
    PayaraProcess payara = new PayaraProcess(builder.start(), address, log);
    Runtime.getRuntime().addShutdownHook(new Thread(payara::stop));
    return payara;
  }

  URI awaitReady() {
    Wait.until(
        "the server's readiness (see " + log + ")", Duration.ofMinutes(5), this::isReady, up -> up);
    return address;
  }

  void stop() {
    Coverage.collectFrom(process);
    process.destroyForcibly().onExit().join();
  }

  /** Payara's own health answers 200 before there is an application, so the API is asked too. */
  private boolean isReady() {
    if (!process.isAlive()) {
      throw new IllegalStateException("The server has stopped. See " + log);
    }
    try {
      ApiClient client = ApiClient.of(address);
      return client.get("/health/ready").status() == 200 && client.get("lots").status() == 401;
    } catch (UncheckedIOException notListening) {
      return false;
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
