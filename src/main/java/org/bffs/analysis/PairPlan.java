package org.bffs.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Which pairs of samples to compare, by their places in name order. Pairs are cells above the
 * diagonal of a square, and a shard is a rectangle of it: of N shards over S samples, each needs
 * only about 2S / sqrt(N) samples.
 */
public final class PairPlan {
  private final int @Nullable [][] partners;
  private final int rowStart;
  private final int rowEnd;
  private final int columnStart;
  private final int columnEnd;

  /** Two samples, the earlier one first. */
  public record Pair(int a, int b) {}

  /** Takes the pairs of a plan. */
  public interface Visitor {
    void visit(int a, int b);
  }

  private PairPlan(
      int @Nullable [][] partners, int rowStart, int rowEnd, int columnStart, int columnEnd) {
    this.partners = partners;
    this.rowStart = rowStart;
    this.rowEnd = rowEnd;
    this.columnStart = columnStart;
    this.columnEnd = columnEnd;
  }

  public static PairPlan all(int samples) {
    return new PairPlan(null, 0, samples, 0, samples);
  }

  /** These pairs, each once, in whichever order they and their two samples are given. */
  public static PairPlan of(int samples, Collection<Pair> pairs) {
    long[] cells =
        pairs.stream()
            .mapToLong(p -> (long) Math.min(p.a(), p.b()) * samples + Math.max(p.a(), p.b()))
            .sorted()
            .distinct()
            .toArray();
    int[][] partners = new int[samples][];
    for (int row = 0, at = 0; row < samples; row++) {
      int start = at;
      while (at < cells.length && cells[at] / samples == row) {
        at++;
      }
      partners[row] =
          Arrays.stream(cells, start, at).mapToInt(cell -> (int) (cell % samples)).toArray();
    }
    return new PairPlan(partners, 0, samples, 0, samples);
  }

  public long size() {
    long size = 0;
    for (int row = rowStart; row < rowEnd; row++) {
      size += before(row, columnEnd) - before(row, columnStart);
    }
    return size;
  }

  /** Visits the pairs by first sample, then by second. */
  public void forEach(Visitor visitor) {
    for (int row = rowStart; row < rowEnd; row++) {
      for (int i = before(row, columnStart), end = before(row, columnEnd); i < end; i++) {
        visitor.visit(row, partners == null ? row + 1 + i : partners[row][i]);
      }
    }
  }

  /** The samples that are in some pair. */
  public BitSet samples() {
    BitSet samples = new BitSet();
    forEach(
        (a, b) -> {
          samples.set(a);
          samples.set(b);
        });
    return samples;
  }

  /** Shard {@code index}, from 0, of {@code count} shards of about the same size. */
  public PairPlan shard(int index, int count) {
    long size = size();
    if (count == 1 || size == 0) {
      return this;
    }
    int firstCount = count / 2;
    long wanted = Math.round((double) size * firstCount / count);
    boolean first = index < firstCount;
    IntToLongFunction above = row -> rows(rowStart, row).size();
    IntToLongFunction leftOf = column -> columns(columnStart, column).size();
    PairPlan part;
    // The cut goes across the longer side of the box that the pairs really fill.
    if (span(above, rowStart, rowEnd, size) >= span(leftOf, columnStart, columnEnd, size)) {
      int cut = nearest(above, rowStart, rowEnd, wanted);
      part = first ? rows(rowStart, cut) : rows(cut, rowEnd);
    } else {
      int cut = nearest(leftOf, columnStart, columnEnd, wanted);
      part = first ? columns(columnStart, cut) : columns(cut, columnEnd);
    }
    return first
        ? part.shard(index, firstCount)
        : part.shard(index - firstCount, count - firstCount);
  }

  private PairPlan rows(int start, int end) {
    return new PairPlan(partners, start, end, columnStart, columnEnd);
  }

  private PairPlan columns(int start, int end) {
    return new PairPlan(partners, rowStart, rowEnd, start, end);
  }

  /** How many of a row's pairs lie before a column. */
  private int before(int row, int column) {
    if (partners == null) {
      return Math.max(0, column - row - 1);
    }
    int found = Arrays.binarySearch(partners[row], column);
    return found >= 0 ? found : -found - 1;
  }

  private static int span(IntToLongFunction sizeUpTo, int start, int end, long size) {
    return firstReaching(sizeUpTo, start, end, size) - firstReaching(sizeUpTo, start, end, 1);
  }

  private static int nearest(IntToLongFunction sizeUpTo, int start, int end, long wanted) {
    int cut = firstReaching(sizeUpTo, start, end, wanted);
    boolean overshoots =
        cut > start && sizeUpTo.applyAsLong(cut) - wanted > wanted - sizeUpTo.applyAsLong(cut - 1);
    return overshoots ? cut - 1 : cut;
  }

  private static int firstReaching(IntToLongFunction sizeUpTo, int low, int high, long wanted) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sizeUpTo.applyAsLong(middle) >= wanted) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
