package org.bffs.test.combined;

import static org.bffs.statistic.InnerProducts.dot;

import java.util.List;
import java.util.stream.IntStream;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;

/** The members' shares of letters, and of classes of letters that tend to change together. */
final class Composition {
  /**
   * Added to the letters' correlations with themselves, since few sequences estimate them badly.
   */
  private static final double RIDGE = 0.5;

  /** The share of some letters less that of others. */
  private record Balance(String more, String fewer) {}

  private static final List<Balance> AMINO_ACIDS =
      List.of(
          new Balance("DEKR", "NQST"), // charged against polar
          new Balance("KR", "DE"), // net charge
          new Balance("ACILMV", ""), // hydrophobic
          new Balance("FWY", ""), // aromatic
          new Balance("AGS", ""), // small
          new Balance("AGPR", "FIKMNY")); // codons rich in G and C against those poor in them

  private static final List<Balance> BASES =
      List.of(new Balance("CG", ""), new Balance("AG", ""), new Balance("AC", ""));

  private final Pool pool;
  private final double[][] shares;

  Composition(Pool pool) {
    this.pool = pool;
    shares = IntStream.range(0, pool.size()).mapToObj(pool::letterShares).toArray(double[][]::new);
  }

  /**
   * The letters' columns, mixed so that their squared sums add up to Hotelling's statistic with a
   * ridge. Relatives differ along a few directions, and these count for less.
   */
  double[][] letters() {
    double[][] columns = Columns.residuals(pool, shares);
    double[][] factor = new double[columns.length][columns.length];
    double[][] mixed = new double[columns.length][];
    // Cholesky's factor of the correlations, and forward substitution, a row at a time.
    for (int i = 0; i < columns.length; i++) {
      mixed[i] = columns[i].clone();
      for (int j = 0; j <= i; j++) {
        double rest = dot(columns[i], columns[j]) / pool.size() - dot(factor[i], factor[j]);
        factor[i][j] = j < i ? rest / factor[j][j] : Math.sqrt(rest + RIDGE);
        for (int member = 0; member < pool.size(); member++) {
          double value = mixed[i][member];
          mixed[i][member] = j < i ? value - factor[i][j] * mixed[j][member] : value / factor[i][i];
        }
      }
    }
    return mixed;
  }

  /** A column for each class of the alphabet; none for an alphabet of the user's own. */
  double[][] classes() {
    String letters = pool.pair().space().letters();
    List<Balance> balances =
        letters.equals(TreeSpace.Context.PROTEIN)
            ? AMINO_ACIDS
            : letters.replace('U', 'T').equals(Strands.LETTERS) ? BASES : List.of();
    double[][] values = new double[pool.size()][balances.size()];
    for (int i = 0; i < balances.size(); i++) {
      Balance balance = balances.get(i);
      double[] signs =
          letters
              .chars()
              .mapToDouble(
                  c ->
                      balance.more().indexOf(c) >= 0 ? 1 : balance.fewer().indexOf(c) >= 0 ? -1 : 0)
              .toArray();
      for (int member = 0; member < values.length; member++) {
        values[member][i] = dot(signs, shares[member]);
      }
    }
    return Columns.residuals(pool, values);
  }
}
