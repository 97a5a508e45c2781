package org.matchfit.lotfile;

import org.matchfit.text.Message;

/** Names a place as the user sees it: in a transposed table, rows are the file's columns. */
enum Places {
  UPRIGHT,
  TRANSPOSED;

  Message row(int number) {
    return Message.of(this == UPRIGHT ? "lotfile.row" : "lotfile.column", brief(number));
  }

  Message cell(int number, int column, String name) {
    return this == UPRIGHT
        ? Message.of("lotfile.cell", number, Row.letter(column), Texts.shown(name))
        : Message.of("lotfile.cell", column + 1, Row.letter(number - 1), Texts.shown(name));
  }

  String brief(int number) {
    return this == UPRIGHT ? Integer.toString(number) : Row.letter(number - 1);
  }
}
