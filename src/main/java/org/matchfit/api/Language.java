package org.matchfit.api;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Locale;
import org.matchfit.text.Bundles;

/** The language of an answer: {@code lang} in the query, or else {@code Accept-Language}. */
final class Language {

  private Language() {}

  static Locale of(HttpServletRequest request) {
    // Not getParameter: it would consume a lot file sent with a form's content type.
    String query = "&" + request.getQueryString();
    if (query.contains("&lang=")) {
      return query.contains("&lang=zh") ? Locale.SIMPLIFIED_CHINESE : Locale.ENGLISH;
    }
    return request.getHeader("Accept-Language") == null
        ? Locale.ENGLISH
        : Bundles.preferred(Collections.list(request.getLocales()));
  }
}
