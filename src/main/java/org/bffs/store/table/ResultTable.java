package org.bffs.store.table;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bffs.support.Column;
import org.bffs.support.Column.Kind;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;

/** The columns of the results table: these, and those of each of the {@link PairTests}. */
public final class ResultTable {
  private static final List<Column> OWN = new ArrayList<>();

  public static final Column SAMPLE_A =
      own("sample_a", Kind.NAME, "The sample whose name comes first");
  public static final Column SAMPLE_B = own("sample_b", Kind.NAME, "The other sample");
  public static final Column N_A = own("n_a", Kind.COUNT, "The sequences, or trees, of A");
  public static final Column N_B = own("n_b", Kind.COUNT, "Those of B");
  public static final Column THETA =
      own("theta", Kind.THETA, "A node weighs theta^depth; `NA` with `--weights`");
  public static final Column R_SQUARED =
      own(
          "r_squared",
          Kind.NUMBER,
          "The share of the variation among the trees that lies between the samples; chance gives about 1 / (n + m - 1)");
  public static final Column DISTANCE =
      own(
          "distance",
          Kind.NUMBER,
          "An unbiased estimate of the squared distance between the two mean trees; it can fall below 0");
  public static final Column RELATIVE_DISTANCE =
      own(
          "relative_distance",
          Kind.NUMBER,
          "`distance` over the mean of the two samples' dispersions");
  public static final Column RELATIVE_DISTANCE_HIGH =
      own(
          "relative_distance_high",
          Kind.NUMBER,
          "Its upper 95% bound; `NA` below three trees, and for nearly full or bare ones");
  public static final Column ANSWER =
      own("answer", Kind.CODE, "`differ-beyond-ancestry`, `differ`, `alike` or `undecided`");
  public static final Column DIFFERS_IN =
      own(
          "differs_in",
          Kind.CODE,
          "If the samples differ, the parts that are significant on their own, strongest first: `length`, `composition`, `words`, `motif`, `spread`");
  public static final Column VERDICT =
      own(
          "verdict",
          Kind.CODE,
          "How far the paper's test survives the controls; `NA` without them");
  public static final Column TOO_FEW =
      own(
          "too_few",
          Kind.CODE,
          "The p-values that could not have been significant after the correction, even at their least");
  public static final Column ALPHA = own("alpha", Kind.PROBABILITY, "The level of significance");
  public static final Column CORRECTION =
      own("correction", Kind.CODE, "The correction for multiple testing");
  public static final Column SEED = own("seed", Kind.CODE, "The seed of every random draw");
  public static final Column SHARD =
      own(
          "shard",
          Kind.CODE,
          "Only in a shard: what `bffs-merge` needs to tell that it has every row of one run");
  public static final Column STRATA =
      own(
          "strata",
          Kind.CODE,
          "With `--strata`: the number of each member's stratum, A's members first; `2x5` is five of stratum 2");
  public static final Column PHYLOGENY =
      own(
          "phylogeny",
          Kind.CODE,
          "With `--phylogeny`: the pair's tree in Newick, with members numbered from 1, A's first");
  public static final Column SETTINGS =
      own("settings", Kind.CODE, "The run's other options, for the steps that read this table");

  private static final List<String> FIRST_RELEASE =
      names(
          "sample_a sample_b n_a n_b theta w w_scaled w_critical z r_squared permutations exact p_value p_adjusted p_copies p_length p_composition verdict distance units_a units_b p_copies_adjusted p_length_adjusted p_composition_adjusted alpha correction seed");

  /** Columns whose places are promised. Any other comes after them, and the run's settings last. */
  private static final List<String> PLACED =
      Stream.concat(
              FIRST_RELEASE.stream(),
              names(
                  "shard answer p_combined p_combined_adjusted differs_in contrasts p_ancestry p_ancestry_adjusted relative_distance relative_distance_high")
                  .stream())
          .toList();

  public static final Layout LAYOUT =
      new Layout("a results table of bffs-permute", inOrder(), FIRST_RELEASE);

  private ResultTable() {}

  /** The columns of a shard, or of a whole table. */
  public static List<Column> columns(boolean shard) {
    return LAYOUT.columns().stream().filter(column -> shard || !column.equals(SHARD)).toList();
  }

  public static RowWriter writer(OutputStream out, boolean shard) {
    return new RowWriter(out, columns(shard));
  }

  private static List<Column> inOrder() {
    List<Column> columns = new ArrayList<>();
    for (PairTest test : PairTests.all()) {
      columns.addAll(List.of(test.p(), test.adjusted(), test.least()));
      columns.addAll(test.details());
    }
    columns.addAll(OWN);
    columns.sort(
        Comparator.comparingInt(
            column ->
                PLACED.contains(column.name()) ? PLACED.indexOf(column.name()) : PLACED.size()));
    return columns;
  }

  private static Column own(String name, Kind kind, String meaning) {
    OWN.add(new Column(name, kind, meaning));
    return OWN.get(OWN.size() - 1);
  }

  private static List<String> names(String spaced) {
    return List.of(spaced.split(" ", -1));
  }
}
