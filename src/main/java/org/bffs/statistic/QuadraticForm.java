package org.bffs.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.support.Memo;

/**
 * A sum over the members in sample A and over their pairs, for many splits at once.
 *
 * <p>The terms are rounded to whole steps for {@link WeightedSums}, with a known worst error.
 */
public final class QuadraticForm {
  /**
   * The members' own terms sum to no more steps than this, which leaves an int room for the rest.
   */
  private static final double MOST_OWN = 0x1p28;

  /** In standard deviations over the splits. */
  private static final double FAR = 6;

  private final Memo memo = new Memo();
  private final int[] members;
  private final double[] own;
  private final double[][] earlier;
  private final double step;
  private final int[] ownHalfSteps;
  private final int[][] earlierSteps;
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
    step = step(own, earlier);
    ownHalfSteps = new int[members.length];
    earlierSteps = new int[members.length][];
    double[] linear = own.clone();
    for (int i = 0; i < members.length; i++) {
      earlierSteps[i] = round(i, linear);
    }
    for (int i = 0; i < members.length; i++) {
      ownHalfSteps[i] = (int) Math.rint(2 * linear[i] / step);
      error += Math.abs(linear[i] - ownHalfSteps[i] * step / 2);
    }
  }

  /**
   * The form of all members: the sum of their own terms, and of a symmetric matrix over the rows
   * and columns that are in A. Only its lower triangle is read.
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

  /**
   * How far {@link #values} can be off: not at all, if a step of 1 fits and the terms are whole.
   */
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
    WeightedSums sums = new WeightedSums(labels);
    int[][] totals = sums.newTotals();
    for (int first = 0; first < members.length; first += WeightedSums.AT_ONCE) {
      int end = Math.min(members.length, first + WeightedSums.AT_ONCE);
      sums.sum(members, Arrays.asList(earlierSteps).subList(first, end));
      for (int i = first; i < end; i++) {
        sums.addTwiceWhereInA(totals, i - first, members[i], ownHalfSteps[i]);
      }
    }
    double[] values = new double[labels.lanes()];
    WeightedSums.take(totals, step / 2, constant, values);
    return values;
  }

  /**
   * The same for a test that only counts, whose splits put {@code inA} of the members in A: a value
   * below the floor may be given as negative infinity.
   */
  public double[] values(LabelBatch labels, int inA, double floor) {
    if (!(floor > memo.get(List.of(FAR, inA), () -> farOut(inA)))) {
      return values(labels);
    }
    double[] bounds =
        memo.get(
                List.of(LowRankBound.class, inA),
                () -> new LowRankBound(members, own, earlier, inA))
            .values(labels);
    return labels
        .evaluate(
            LabelBatch.reaching(bounds, floor - error), 1, open -> new double[][] {values(open)})[
        0];
  }

  /** Roughly, a value so far above those of most splits that a bound is worth its cost. */
  private double farOut(int inA) {
    double share = (double) inA / members.length;
    double pairs = 0;
    double squares = 0;
    for (double[] row : earlier) {
      for (double term : row) {
        pairs += term;
        squares += term * term;
      }
    }
    double mean = share * (Arrays.stream(own).sum() + pairs * (inA - 1) / (members.length - 1));
    return mean + FAR * share * (1 - share) * Math.sqrt(squares);
  }

  /** The least power of two at which every sum fits, rounding included. */
  private static double step(double[] own, double[][] earlier) {
    double least = absoluteSum(own) / MOST_OWN;
    for (double[] row : earlier) {
      least = Math.max(least, absoluteSum(row) / (WeightedSums.MOST_WEIGHT - own.length / 2.0));
    }
    return least == 0 ? 1 : Math.scalb(2.0, Math.getExponent(least));
  }

  private static double absoluteSum(double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += Math.abs(term);
    }
    return sum;
  }

  /** A product of two labels is within a quarter of a linear function, which takes the rest. */
  private int[] round(int member, double[] linear) {
    int[] steps = new int[member];
    double perStep = 1 / step;
    double rests = 0;
    double sizes = 0;
    for (int other = 0; other < member; other++) {
      steps[other] = (int) Math.rint(earlier[member][other] * perStep);
      double rest = earlier[member][other] - steps[other] * step;
      linear[other] += rest / 2;
      rests += rest;
      sizes += Math.abs(rest);
    }
    linear[member] += rests / 2;
    constant -= rests / 4;
    error += sizes / 4;
    return steps;
  }
}
