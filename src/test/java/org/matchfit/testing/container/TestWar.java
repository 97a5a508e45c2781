package org.matchfit.testing.container;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import org.assertj.core.api.Assertions;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.Node;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.ServerCase;

/** The WAR as it was built, with Arquillian's runner and the tests that run inside the server. */
final class TestWar {

  private static final Path BUILT = Path.of("target", "matchfit.war");

  private TestWar() {}

  static Path write(Archive<?> runner, Path file) throws IOException {
    WebArchive additions =
        runner
            .as(WebArchive.class)
            .addPackage(ServerCase.class.getPackage())
            .addClasses(inContainerTests().toArray(Class<?>[]::new))
            .addAsLibraries(home(Assertions.class).toFile(), home(ByteBuddy.class).toFile());
    Files.copy(BUILT, file);
    try (FileSystem war = FileSystems.newFileSystem(file)) {
      for (Node node : additions.getContent().values()) {
        Path entry = war.getPath(node.getPath().get());
        if (node.getAsset() != null && !Files.exists(entry)) {
          Files.createDirectories(entry.getParent());
          try (InputStream content = node.getAsset().openStream()) {
            Files.copy(content, entry);
          }
        }
      }
    }
    return file;
  }

  private static List<Class<?>> inContainerTests() throws IOException {
    Path classes = home(TestWar.class);
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .map(file -> classes.relativize(file).toString())
          .filter(name -> name.endsWith("IT.class"))
          .<Class<?>>map(name -> load(name.replace(".class", "").replaceAll("[/\\\\]", ".")))
          .filter(ServerCase.class::isAssignableFrom)
          .filter(test -> !ClientCase.class.isAssignableFrom(test))
          .toList();
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, TestWar.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
