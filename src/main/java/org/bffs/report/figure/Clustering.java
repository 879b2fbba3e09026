package org.bffs.report.figure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Average linkage (UPGMA) by the chain of nearest neighbours, in quadratic time.
 *
 * @param order the items from the top of the dendrogram to its bottom
 */
record Clustering(List<Integer> order, List<Fork> forks) {
  /** Two branches of the dendrogram, at these rows and heights, which meet at {@code height}. */
  record Fork(double rowA, double heightA, double rowB, double heightB, double height) {}

  /** Two clusters, named by item or, from n on, by the merge that made them. */
  private record Merge(int first, int second, double height) {}

  /** Clusters by a symmetric matrix of finite distances, which is used up. */
  static Clustering of(double[][] distance) {
    int n = distance.length;
    List<Merge> merges = merge(distance);
    List<Integer> order = new ArrayList<>();
    double[] row = new double[2 * n - 1];
    double[] height = new double[2 * n - 1];
    Deque<Integer> open = new ArrayDeque<>(List.of(2 * n - 2));
    while (!open.isEmpty()) {
      int cluster = open.pop();
      if (cluster < n) {
        row[cluster] = order.size();
        order.add(cluster);
      } else {
        open.push(merges.get(cluster - n).second());
        open.push(merges.get(cluster - n).first());
      }
    }
    List<Fork> forks = new ArrayList<>();
    for (Merge merge : merges) {
      int a = merge.first();
      int b = merge.second();
      row[n + forks.size()] = (row[a] + row[b]) / 2;
      height[n + forks.size()] = merge.height();
      forks.add(new Fork(row[a], height[a], row[b], height[b], merge.height()));
    }
    return new Clustering(order, forks);
  }

  private static List<Merge> merge(double[][] distance) {
    int n = distance.length;
    int[] members = new int[n];
    int[] name = new int[n];
    Arrays.fill(members, 1);
    Arrays.setAll(name, item -> item);
    List<Merge> merges = new ArrayList<>();
    int[] chain = new int[n];
    int length = 0;
    while (merges.size() < n - 1) {
      if (length == 0) {
        // A merged cluster takes the lower place, so place 0 is never empty.
        chain[length++] = 0;
      }
      int last = chain[length - 1];
      int previous = length > 1 ? chain[length - 2] : -1;
      int nearest = previous;
      for (int other = 0; other < n; other++) {
        if (other != last
            && members[other] > 0
            && (nearest < 0 || distance[last][other] < distance[last][nearest])) {
          nearest = other;
        }
      }
      if (nearest != previous) {
        chain[length++] = nearest;
        continue;
      }
      length -= 2;
      int kept = Math.min(last, nearest);
      int gone = Math.max(last, nearest);
      merges.add(new Merge(name[kept], name[gone], distance[kept][gone]));
      double share = (double) members[gone] / (members[kept] + members[gone]);
      for (int other = 0; other < n; other++) {
        distance[kept][other] += share * (distance[gone][other] - distance[kept][other]);
        distance[other][kept] = distance[kept][other];
      }
      members[kept] += members[gone];
      members[gone] = 0;
      name[kept] = n + merges.size() - 1;
    }
    return merges;
  }
}
