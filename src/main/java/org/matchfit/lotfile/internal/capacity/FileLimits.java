package org.matchfit.lotfile.internal.capacity;

import org.matchfit.text.Refusal;

/** How much is read. Together these keep any file within a 512 MB heap. */
public final class FileLimits {

  public static final int MEGABYTE = 1024 * 1024;
  public static final int BYTES = 50 * MEGABYTE;
  private static final long UNPACKED_BYTES = 500L * MEGABYTE;
  public static final int FILES = 10_000;
  public static final int PARTS = 250_000;
  public static final int CHARACTERISTICS = 200;

  /** Parts times characteristics: as many as the largest file could fill with single digits. */
  public static final int VALUES = BYTES / 2;

  /** Longer than any serial, name or number, so cutting a cell here changes no reading. */
  public static final int CELL_LENGTH = 1000;

  public static final int LABELS = 30;

  /** The memory for the texts of all labels. A text that comes again and again counts once. */
  public static final int LABEL_BYTES = 48 * MEGABYTE;

  /** Each is booked into the stock while all other changes wait. */
  public static final int GRADES = 2000;

  public static final int QUANTITY = 100_000_000;

  public static final int COLUMNS = 16_384;
  public static final int BLOCKS = 20;
  public static final int SHEETS = 250;
  public static final int NAME_LENGTH = 200;
  public static final int UNIT_LENGTH = 40;
  public static final int PLACES = 9;
  public static final int WHOLE_DIGITS = 12;

  private FileLimits() {}

  /** Refuses a count past its limit, with a message that takes the limit as its argument. */
  public static void check(long count, long most, String key) {
    if (count > most) {
      throw Refusal.tooLarge(key, most);
    }
  }

  public static void checkBytes(long bytes) {
    if (bytes > BYTES) {
      throw Refusal.tooLarge("lotfile.tooManyBytes", BYTES / MEGABYTE);
    }
  }

  public static void checkUnpacked(long bytes) {
    if (bytes < 0 || bytes > UNPACKED_BYTES) {
      throw Refusal.tooLarge("lotfile.unpacksTooLarge", UNPACKED_BYTES / MEGABYTE);
    }
  }
}
