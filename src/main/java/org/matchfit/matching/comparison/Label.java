package org.matchfit.matching.comparison;

import java.io.Serializable;
import org.matchfit.text.Message;

/**
 * The name of a table, a column or a series.
 *
 * @param id for programs: the same in every language
 * @param words for people
 */
public record Label(String id, Message words) implements Serializable {

  /** The id is the key's last word. */
  static Label of(String key) {
    return new Label(key.substring(key.lastIndexOf('.') + 1), Message.of(key));
  }

  @Override
  public String toString() {
    return id;
  }
}
