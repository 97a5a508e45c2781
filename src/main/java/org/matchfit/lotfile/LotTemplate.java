package org.matchfit.lotfile;

import java.nio.charset.StandardCharsets;

/** The blank tables offered to those who type their readings. */
public final class LotTemplate {

  private LotTemplate() {}

  /** A header row, after the byte-order mark by which Excel knows UTF-8. */
  public static byte[] csv() {
    return "\uFEFFserial,diameter (mm)\r\n".getBytes(StandardCharsets.UTF_8);
  }

  /** The same for graded stock. A grade of one size has it at both ends of its range. */
  public static byte[] gradedCsv() {
    return "\uFEFFgrade,thickness min (mm),thickness max (mm),quantity\r\n"
        .getBytes(StandardCharsets.UTF_8);
  }
}
