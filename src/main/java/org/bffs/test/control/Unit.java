package org.bffs.test.control;

/** The sequence that stands for a group of near-copies. Without strata, all strata are equal. */
record Unit(String sequence, String stratum) {
  int length() {
    return sequence.length();
  }
}
