package org.bffs.statistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;

/** Clusters by average linkage, along chains of nearest neighbours: quadratic time. */
public final class AverageLinkage {
  private AverageLinkage() {}

  /**
   * Joins the parts two at a time, and returns the last union. Ties go by the order of the parts.
   *
   * @param distances a symmetric matrix, which is used up
   */
  public static <T> T join(List<T> parts, float[][] distances, BinaryOperator<T> union) {
    List<T> clusters = new ArrayList<>(parts);
    int[] sizes = new int[parts.size()];
    Arrays.fill(sizes, 1);
    int[] chain = new int[sizes.length];
    int links = 0;
    for (int left = sizes.length; left > 1; ) {
      if (links == 0) {
        chain[links++] = 0;
      }
      int last = chain[links - 1];
      // The link before wins a tie, or the chain might go round in a circle.
      int before = links > 1 ? chain[links - 2] : -1;
      int nearest = before;
      float[] row = distances[last];
      for (int other = 0; other < sizes.length; other++) {
        if (sizes[other] > 0 && other != last && (nearest < 0 || row[other] < row[nearest])) {
          nearest = other;
        }
      }
      if (nearest != before) {
        chain[links++] = nearest;
        continue;
      }
      int kept = Math.min(last, before);
      int gone = Math.max(last, before);
      double share = (double) sizes[gone] / (sizes[kept] + sizes[gone]);
      for (int other = 0; other < sizes.length; other++) {
        if (sizes[other] > 0) {
          double old = distances[kept][other];
          distances[kept][other] = (float) (old + share * (distances[gone][other] - old));
          distances[other][kept] = distances[kept][other];
        }
      }
      sizes[kept] += sizes[gone];
      sizes[gone] = 0;
      clusters.set(kept, union.apply(clusters.get(kept), clusters.get(gone)));
      links -= 2;
      left--;
    }
    return clusters.get(0);
  }
}
