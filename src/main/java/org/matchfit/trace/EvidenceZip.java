package org.matchfit.trace;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.matchfit.store.Digest;
import org.matchfit.store.Download.Content;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** A zip that ends with the hashes of its entries, in the form {@code sha256sum -c} checks. */
final class EvidenceZip {

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(SerializationFeature.INDENT_OUTPUT)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private final Map<String, Content> entries = new LinkedHashMap<>();

  /** A user's file name, made harmless as a path on any system. */
  static String safe(String name) {
    return name.replaceAll("[/\\\\:*?\"<>|]", "_");
  }

  void add(String name, Content content) {
    entries.put(name, content);
  }

  void addJson(String name, Object value) {
    byte[] json = JSON.writeValueAsBytes(value);
    add(name, out -> out.write(json));
  }

  void writeTo(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
    StringBuilder hashes = new StringBuilder();
    for (Map.Entry<String, Content> entry : entries.entrySet()) {
      MessageDigest sha256 = Digest.sha256();
      zip.putNextEntry(new ZipEntry(entry.getKey()));
      entry.getValue().writeTo(new DigestOutputStream(zip, sha256));
      hashes.append(HexFormat.of().formatHex(sha256.digest()) + "  " + entry.getKey() + "\n");
    }
    zip.putNextEntry(new ZipEntry("SHA256SUMS"));
    zip.write(hashes.toString().getBytes(StandardCharsets.UTF_8));
    zip.finish();
  }
}
