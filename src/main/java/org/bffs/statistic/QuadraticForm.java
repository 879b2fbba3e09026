package org.bffs.statistic;

import java.util.stream.IntStream;
import java.util.Arrays;
/**
 * A sum over the members in sample A and over their pairs, for many splits at once.
 *
 * <p>The pairs' terms are rounded to 16 bits, four to a long. What eight members have with eight
 * others is then looked up by the labels of those others, and masked by their own.
 */
public final class QuadraticForm {
  private static final int GROUP = Byte.SIZE;
  private static final int PATTERNS = 1 << GROUP;
  private static final int SPAN = Integer.SIZE;
  private static final int FIELDS = Long.SIZE / Short.SIZE;
  private static final long EACH_FIELD = 0x0001000100010001L;

  /** A member's terms with a span sum to less than this, so eight biased sums fit in a field. */
  private static final int BIAS = 1 << 12;

  private static final long[] MASKS = masks();

  private final int[] members;
  private final double[] own;
  private final double[][] earlier;
  private final double step;

  /** For each four members, their steps with each earlier one. */
  private final long[][] steps;

  private final double[] linear;
  private double constant;
  private double error;

  /**
   * A form of these members of a batch.
   *
   * @param own each member's term
   * @param earlier each member's term with each of those before it
   */
  public QuadraticForm(int[] members, double[] own, double[][] earlier) {
    this.members = members;
    this.own = own;
    this.earlier = earlier;
    step = step(earlier);
    int padded = (members.length + SPAN - 1) / SPAN * SPAN;
    steps = new long[padded / FIELDS][padded];
    linear = Arrays.copyOf(own, padded);
    for (int i = 0; i < members.length; i++) {
      round(i);
    }
  }

  /**
   * The form of all members: the sum of their own terms, and of a symmetric matrix over the rows and
   * columns that are in A. Only its lower triangle is read.
   */
  public static QuadraticForm of(double[][] symmetric, double[] own) {
    double[] diagonal = new double[own.length];
    double[][] earlier = new double[own.length][];
    for (int i = 0; i < own.length; i++) {
      diagonal[i] = own[i] + symmetric[i][i];
      earlier[i] = new double[i];
      for (int j = 0; j < i; j++) {
        earlier[i][j] = 2 * symmetric[i][j];
      }
    }
    return new QuadraticForm(IntStream.range(0, own.length).toArray(), diagonal, earlier);
  }

  /** How far {@link #values} can be off. It is 0 if the pairs' terms are whole and below 128. */
  public double error() {
    return error;
  }

  /** One lane's value, in doubles throughout. */
  public double value(LabelBatch labels, int lane) {
    int[] inA = new int[members.length];
    int found = 0;
    double value = 0;
    for (int i = 0; i < members.length; i++) {
      if (labels.isInA(members[i], lane)) {
        value += own[i];
        for (int rank = 0; rank < found; rank++) {
          value += earlier[i][inA[rank]];
        }
        inA[found++] = i;
      }
    }
    return value;
  }

  /** By lane, to within the {@link #error}. Thread-safe. */
  public double[] values(LabelBatch labels) {
    int[][] spans = labels.bits(members);
    int[] sums = new int[labels.lanes()];
    double[] values = new double[sums.length];
    long[] table = new long[2 * PATTERNS * SPAN / GROUP];
    double[] ofPattern = new double[PATTERNS];
    for (int first = 0; first < members.length; first += GROUP) {
      int[] labelsOfGroup = spans[first / SPAN];
      int last = first / SPAN;
      for (int span = 0; span <= last; span++) {
        tabulate(steps[first / FIELDS], span * SPAN, table, 0);
        tabulate(steps[first / FIELDS + 1], span * SPAN, table, 1);
        lookUp(table, spans[span], labelsOfGroup, first % SPAN, sums);
      }
      for (int bit = 0; bit < GROUP; bit++) {
        double term = linear[first + bit] - step * BIAS * (last + 1);
        for (int pattern = 0; pattern < 1 << bit; pattern++) {
          ofPattern[(1 << bit) + pattern] = ofPattern[pattern] + term;
        }
      }
      addByPattern(ofPattern, labelsOfGroup, first % SPAN, values);
    }
    for (int lane = 0; lane < values.length; lane++) {
      values[lane] += constant + step * sums[lane];
    }
    return values;
  }

  /** The least power of two that keeps every sum below the bias, rounding included. */
  private static double step(double[][] earlier) {
    double largest = 0;
    for (double[] row : earlier) {
      for (int from = 0; from < row.length; from += SPAN) {
        double sum = 0;
        for (int j = from; j < Math.min(row.length, from + SPAN); j++) {
          sum += Math.abs(row[j]);
        }
        largest = Math.max(largest, sum);
      }
    }
    return largest == 0 ? 1 : Math.scalb(2.0, Math.getExponent(largest / (BIAS - SPAN / 2 - 1)));
  }

  /** A product of two labels is within a quarter of a linear function, which takes the rest. */
  private void round(int member) {
    long[] fields = steps[member / FIELDS];
    double perStep = 1 / step;
    double rests = 0;
    double sizes = 0;
    for (int other = 0; other < member; other++) {
      double rounded = Math.rint(earlier[member][other] * perStep);
      double rest = earlier[member][other] - rounded * step;
      fields[other] += (long) rounded << (Short.SIZE * (member % FIELDS));
      linear[other] += rest / 2;
      rests += rest;
      sizes += Math.abs(rest);
    }
    linear[member] += rests / 2;
    constant -= rests / 4;
    error += sizes / 4;
  }

  /** Fills every second entry: for each group of a span, the sums under each of its patterns. */
  private static void tabulate(long[] fields, int firstOfSpan, long[] table, int half) {
    for (int group = 0; group < SPAN / GROUP; group++) {
      int start = 2 * PATTERNS * group + half;
      table[start] = group == 0 ? BIAS * EACH_FIELD : 0;
      for (int bit = 0; bit < GROUP; bit++) {
        long added = fields[firstOfSpan + GROUP * group + bit];
        for (int at = start; at < start + (2 << bit); at += 2) {
          table[at + (2 << bit)] = table[at] + added;
        }
      }
    }
  }

  private static void lookUp(long[] table, int[] span, int[] own, int shift, int[] sums) {
    for (int lane = 0; lane < sums.length; lane++) {
      int bits = span[lane];
      int a = 2 * (bits & 0xFF);
      int b = 2 * (PATTERNS + (bits >>> 8 & 0xFF));
      int c = 2 * (2 * PATTERNS + (bits >>> 16 & 0xFF));
      int d = 2 * (3 * PATTERNS + (bits >>> 24));
      int mine = own[lane] >>> shift;
      long low = (table[a] + table[b] + table[c] + table[d]) & MASKS[mine & 15];
      long high = (table[a + 1] + table[b + 1] + table[c + 1] + table[d + 1]) & MASKS[mine >>> 4 & 15];
      sums[lane] += (int) ((low + high) * EACH_FIELD >>> (Long.SIZE - Short.SIZE));
    }
  }

  private static void addByPattern(double[] ofPattern, int[] own, int shift, double[] values) {
    for (int lane = 0; lane < values.length; lane++) {
      values[lane] += ofPattern[own[lane] >>> shift & 0xFF];
    }
  }

  /** For four labels, the fields of those in A. */
  private static long[] masks() {
    long[] masks = new long[1 << FIELDS];
    for (int labels = 1; labels < masks.length; labels++) {
      masks[labels] = masks[labels >> 1] << Short.SIZE | 0xFFFFL * (labels & 1);
    }
    return masks;
  }
}
