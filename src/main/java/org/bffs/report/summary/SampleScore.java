package org.bffs.report.summary;

import org.bffs.test.Answer;
import org.bffs.test.Verdict;

/** How one sample fared in its pairs. */
public final class SampleScore {
  private final String name;
  private final int size;
  private final int[] answers = new int[Answer.values().length];
  private final int[] verdicts = new int[Verdict.values().length];
  private int pairs;
  private int independent;
  private double nearest = Double.POSITIVE_INFINITY;

  SampleScore(String name, int size) {
    this.name = name;
    this.size = size;
    independent = size;
  }

  /** {@code collapsed} is its size in this pair without near-copies; -1 if that is not known. */
  void add(PairResult pair, int collapsed) {
    pairs++;
    answers[pair.conclusion().answer().ordinal()]++;
    Verdict verdict = pair.conclusion().verdict();
    if (verdict != null) {
      verdicts[verdict.ordinal()]++;
    }
    independent = collapsed < 0 ? independent : Math.min(independent, collapsed);
    nearest = pair.distance() < nearest ? pair.distance() : nearest;
  }

  public String name() {
    return name;
  }

  public int size() {
    return size;
  }

  /** The fewest sequences left in any of its pairs when near-copies are collapsed. */
  public int independent() {
    return independent;
  }

  public int pairs() {
    return pairs;
  }

  public int pairs(Answer answer) {
    return answers[answer.ordinal()];
  }

  public int pairs(Verdict verdict) {
    return verdicts[verdict.ordinal()];
  }

  /** The least distance to another sample; infinite if none is known. */
  public double nearest() {
    return nearest;
  }
}
