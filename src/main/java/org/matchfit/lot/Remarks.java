package org.matchfit.lot;

import java.util.ArrayList;
import java.util.List;
import org.matchfit.text.Message;

/**
 * What is said of an upload. A doubt is a warning that the upload may be a mistake: the API stores
 * the lot with it, and a page asks first.
 */
final class Remarks {

  private final List<Message> doubts = new ArrayList<>();
  private final List<Message> others;

  Remarks(List<Message> warnings) {
    others = new ArrayList<>(warnings);
  }

  void doubt(String key, Object... arguments) {
    doubts.add(Message.of(key, arguments));
  }

  /** Makes a doubt of one of the warnings. */
  void doubt(Message warning) {
    others.remove(warning);
    doubts.add(warning);
  }

  void warn(String key, Object... arguments) {
    others.add(Message.of(key, arguments));
  }

  List<Message> doubts() {
    return List.copyOf(doubts);
  }

  /** The doubts first. */
  List<Message> warnings() {
    List<Message> all = new ArrayList<>(doubts);
    all.addAll(others);
    return all;
  }
}
