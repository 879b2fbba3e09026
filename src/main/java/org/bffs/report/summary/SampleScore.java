package org.bffs.report.summary;

import java.util.EnumMap;
import java.util.Map;
import org.bffs.test.Answer;
import org.bffs.test.Verdict;

/** How one sample fared in its pairs. */
public final class SampleScore {
  private final String name;
  private final int size;
  private final Map<Answer, Integer> answers = new EnumMap<>(Answer.class);
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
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
    answers.merge(pair.conclusion().answer(), 1, Integer::sum);
    Verdict verdict = pair.conclusion().verdict();
    if (verdict != null) {
      verdicts.merge(verdict, 1, Integer::sum);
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
    return answers.getOrDefault(answer, 0);
  }

  public int pairs(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0);
  }

  /** The least distance to another sample; infinite if none is known. */
  public double nearest() {
    return nearest;
  }
}
