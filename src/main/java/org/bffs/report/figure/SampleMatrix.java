package org.bffs.report.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.PairResult;
import org.bffs.report.summary.SampleScore;
import org.bffs.support.Names;
import org.jspecify.annotations.Nullable;

/** The distances and answers between the samples, numbered in name order, and their clustering. */
public final class SampleMatrix {
  /** Beyond this a sample would have less than a pixel, and memory would grow with the pairs. */
  private static final int MOST_SAMPLES = 1000;

  final List<String> names;
  final Set<Mark> marksUsed = EnumSet.noneOf(Mark.class);
  final Clustering clustering;
  private final float[][] distances;
  private final @Nullable Mark[][] marks;
  private double largest;
  private long filled;

  /** Of too many samples, it takes those with the closest neighbours. */
  public SampleMatrix(Comparison comparison) {
    names =
        comparison.pairs().samples().stream()
            .sorted(Comparator.comparingDouble(SampleScore::nearest))
            .limit(MOST_SAMPLES)
            .map(SampleScore::name)
            .sorted(Names.ORDER)
            .toList();
    distances = new float[size()][size()];
    marks = new Mark[size()][size()];
    Arrays.stream(distances).forEach(row -> Arrays.fill(row, Float.NaN));
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    comparison.forEachPair(
        pair -> add(pair, places.get(pair.row().sampleA()), places.get(pair.row().sampleB())));
    double[][] known = new double[size()][size()];
    for (int a = 0; a < size(); a++) {
      for (int b = 0; b < size(); b++) {
        known[a][b] = farIfUnknown(a, b);
      }
    }
    clustering = Clustering.of(known);
  }

  public int size() {
    return names.size();
  }

  /** Whether every pair of its samples was tested. */
  public boolean isFull() {
    return filled == size() * (size() - 1L) / 2;
  }

  /** From the top of the heatmap to its bottom. */
  public List<String> rows() {
    return clustering.order().stream().map(names::get).toList();
  }

  /** NaN where none is known. */
  double distance(int a, int b) {
    return distances[a][b];
  }

  /** An estimate below 0 counts as 0, and a pair without one as farther than any other. */
  double farIfUnknown(int a, int b) {
    return Float.isFinite(distances[a][b]) ? Math.max(0, distances[a][b]) : 1.1 * largest + 1e-9;
  }

  double largest() {
    return largest;
  }

  /** Null if the pair was not tested. */
  @Nullable Mark mark(int a, int b) {
    return marks[a][b];
  }

  private void add(PairResult pair, @Nullable Integer a, @Nullable Integer b) {
    if (a != null && b != null) {
      if (marks[a][b] != null) {
        throw pair.row().fault("this pair and theta have an earlier row");
      }
      Mark mark = Mark.of(pair.outcome());
      distances[a][b] = distances[b][a] = (float) pair.distance();
      marks[a][b] = marks[b][a] = mark;
      marksUsed.add(mark);
      largest = pair.distance() > largest ? pair.distance() : largest;
      filled++;
    }
  }
}
