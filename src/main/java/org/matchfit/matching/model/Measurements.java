package org.matchfit.matching.model;

import java.math.BigDecimal;

/** The measured sizes of the parts to be matched. Components count in the specification's order. */
public interface Measurements {

  int partCount(int component);

  /**
   * One reading in millimetres.
   *
   * @param assumed the unit of a reading whose lot names none
   */
  BigDecimal millimetres(int component, int part, String characteristic, Unit assumed);
}
