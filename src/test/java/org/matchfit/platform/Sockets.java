package org.matchfit.platform;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Where a process listens, read from Linux's process tables without connecting to anything. */
final class Sockets {

  private static final String TCP_LISTEN = "0A";
  private static final String UDP_UNCONNECTED = "07";

  private Sockets() {}

  static boolean canBeListed() {
    return Files.exists(Path.of("/proc/self/net/tcp"));
  }

  /** Each as {@code address:port}, for TCP and UDP. */
  static List<String> listening(long pid) throws IOException {
    Path process = Path.of("/proc", String.valueOf(pid));
    Set<String> open = openFiles(process);
    List<String> addresses = new ArrayList<>();
    for (String protocol : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path table = process.resolve("net").resolve(protocol);
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] fields = line.strip().split("\\s+", -1);
        if (fields[3].equals(protocol.startsWith("tcp") ? TCP_LISTEN : UDP_UNCONNECTED)
            && open.contains("socket:[" + fields[9] + "]")) {
          addresses.add(readable(fields[1]));
        }
      }
    }
    return addresses;
  }

  private static Set<String> openFiles(Path process) throws IOException {
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          // Then it is no listener.
        }
      }
    }
    return open;
  }

  private static String readable(String hex) throws IOException {
    int colon = hex.indexOf(':');
    ByteBuffer address = ByteBuffer.allocate(colon / 2).order(ByteOrder.nativeOrder());
    for (int word = 0; word < colon; word += 8) {
      address.putInt(Integer.parseUnsignedInt(hex, word, word + 8, 16));
    }
    return InetAddress.getByAddress(address.array()).getHostAddress()
        + ":"
        + Integer.parseInt(hex.substring(colon + 1), 16);
  }
}
