package org.bffs.test;

import java.util.List;
import org.bffs.support.Column;

/**
 * A test of one pair of samples. A subclass that is listed in {@link PairTests} gets its three
 * columns, their correction, and its place in the report and methods. An instance serves many
 * threads.
 */
public abstract class PairTest {
  private final String title;
  private final Column p;
  private final Column adjusted;
  private final Column least;
  private final List<Column> details;

  /**
   * Describes the test.
   *
   * @param column that of its p-value, such as p_length
   * @param title what sentences call it, such as "the test with lengths matched"
   * @param question what a small p-value says, for the manual and for hints
   * @param details the other columns that its findings fill
   */
  protected PairTest(String column, String title, String question, Column... details) {
    this.title = title;
    this.details = List.of(details);
    p = new Column(column, Column.Kind.PROBABILITY, question);
    adjusted =
        new Column(
            column.replace("_value", "") + "_adjusted",
            Column.Kind.PROBABILITY,
            "`" + column + "` corrected over all pairs of its theta");
    least =
        new Column(
            column + "_least",
            Column.Kind.PROBABILITY,
            "The least that `" + column + "` could have been");
  }

  /** A finding for each of the run's weightings, or a single one that holds for them all. */
  public abstract List<Finding> run(SamplePair pair);

  /** What was done, as a sentence or two for the methods of a paper. */
  public abstract String method(Settings settings);

  /** Whether it needs sequences, and is left out by --no-controls. */
  public boolean needsSequences() {
    return true;
  }

  public final String title() {
    return title;
  }

  public final Column p() {
    return p;
  }

  public final Column adjusted() {
    return adjusted;
  }

  public final Column least() {
    return least;
  }

  public final List<Column> details() {
    return details;
  }

  @Override
  public final String toString() {
    return p.name();
  }
}
