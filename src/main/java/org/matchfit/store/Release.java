package org.matchfit.store;

import java.util.ResourceBundle;

/** Which Matchfit this is. */
public final class Release {

  public static final String VERSION =
      ResourceBundle.getBundle("matchfit-build").getString("version");

  private Release() {}
}
