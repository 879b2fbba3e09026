package org.bffs.test.control;

/**
 * The part of a sequence that is left after lengths are matched.
 *
 * @param stratum a number, from 0
 */
record Window(String sequence, int start, int length, int stratum) {
  int end() {
    return start + length;
  }
}
