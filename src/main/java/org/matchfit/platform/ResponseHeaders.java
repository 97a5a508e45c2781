package org.matchfit.platform;

import jakarta.servlet.http.HttpServletResponse;

/** Protective headers for every answer. PrimeFaces adds the pages' own policy, with its nonce. */
final class ResponseHeaders {

  private ResponseHeaders() {}

  static void set(HttpServletResponse response, String path, boolean api) {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("X-Frame-Options", "DENY");
    response.setHeader("Referrer-Policy", "same-origin");
    if (!path.startsWith("/jakarta.faces.resource/")) {
      response.setHeader("Cache-Control", "no-store");
    }
    if (api) {
      response.setHeader("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
    }
  }
}
