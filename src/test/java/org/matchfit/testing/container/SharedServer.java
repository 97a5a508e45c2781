package org.matchfit.testing.container;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.container.LifecycleException;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.HTTPContext;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.container.spi.client.protocol.metadata.Servlet;
import org.jboss.arquillian.protocol.servlet5.ServletMethodExecutor;
import org.jboss.shrinkwrap.api.Archive;
import org.matchfit.testing.ServerCase;
import org.matchfit.testing.TestRunnerServlet;

/**
 * One Payara Micro for all test classes: the first deployment starts it, and the end of the suite
 * stops it. Its log stays in {@code target/shared-server}.
 */
public class SharedServer implements DeployableContainer<SharedServer.Settings> {

  /** There is nothing to set. */
  public static class Settings implements ContainerConfiguration {
    @Override
    public void validate() {}
  }

  private static final Path FOLDER = Path.of("target", "shared-server").toAbsolutePath();

  private TestDatabase database;
  private PayaraProcess payara;

  @Override
  public Class<Settings> getConfigurationClass() {
    return Settings.class;
  }

  @Override
  public ProtocolDescription getDefaultProtocol() {
    return new ProtocolDescription("Servlet 5.0");
  }

  @Override
  public ProtocolMetaData deploy(Archive<?> additions) throws DeploymentException {
    if (payara == null) {
      try {
        boot(additions);
      } catch (IOException | SQLException e) {
        throw new DeploymentException("The shared server cannot be started", e);
      }
    }
    URI address = payara.awaitReady();
    System.setProperty(ServerCase.ADDRESS_PROPERTY, address.toString());
    return new ProtocolMetaData()
        .addContext(
            new HTTPContext(address.getHost(), address.getPort())
                .add(
                    new Servlet(
                        ServletMethodExecutor.ARQUILLIAN_SERVLET_NAME, TestRunnerServlet.FOLDER)));
  }

  @Override
  public void undeploy(Archive<?> additions) {}

  @Override
  public void stop() throws LifecycleException {
    try {
      if (payara != null) {
        payara.stop();
        delete(FOLDER.resolve("temp"));
      }
      if (database != null) {
        database.drop();
      }
    } catch (IOException | SQLException e) {
      throw new LifecycleException("The shared server left something behind", e);
    }
  }

  private void boot(Archive<?> additions) throws IOException, SQLException {
    delete(FOLDER);
    Path temp = Files.createDirectories(FOLDER.resolve("temp"));
    Path war = TestWar.write(additions, temp.resolve("ROOT.war"));
    database = TestDatabase.create();
    payara = PayaraProcess.start(war, FOLDER, database.variables());
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
