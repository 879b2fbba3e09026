package org.bffs.test.control;

/**
 * The part of a sequence that is left after lengths are matched.
 *
 * @param member the number in the pair of the sequence that it is cut from
 * @param stratum a number, from 0
 */
record Window(int member, int stratum, String sequence, int start, int end) {
  int length() {
    return end - start;
  }

  boolean isWhole() {
    return length() == sequence.length();
  }

  Window cut(int from, int length) {
    return new Window(member, stratum, sequence, from, from + length);
  }
}
