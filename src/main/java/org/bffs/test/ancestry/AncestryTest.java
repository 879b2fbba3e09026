package org.bffs.test.ancestry;

import java.util.List;
import java.util.Map;
import org.bffs.support.Column;
import org.bffs.test.Finding;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;

/** Whether a difference recurs across independent contrasts. */
public final class AncestryTest extends PairTest {
  public static final Column CONTRASTS =
      new Column(
          "contrasts", Column.Kind.COUNT, "Independent pairs of relatives, one from each sample");
  public static final Column LINEAGES =
      new Column(
          "lineages",
          Column.Kind.CODE,
          "`separate` if relatives nearly always share a sample, `none` if the sequences are too short or not of one family, else `mixed`");

  public AncestryTest() {
    super(
        "p_ancestry",
        "the ancestry test",
        "Does the difference recur across the contrasts? `NA` if they are too few for a test",
        CONTRASTS,
        LINEAGES);
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    Kinship kinship = Kinship.of(pair);
    return List.of(
        new Finding(
            Recurrence.of(pair).p(),
            Map.of(
                CONTRASTS, kinship.contrasts().size(), LINEAGES, kinship.lineages().toString())));
  }

  @Override
  public String method(Settings settings) {
    return "To allow for shared ancestry, sequences were paired, one from each sample"
        + (settings.get(Settings.STRATIFIED) ? " and both of one stratum" : "")
        + ", so that their paths did not meet (Maddison 2000) in "
        + (settings.get(Settings.PHYLOGENY_GIVEN)
            ? "the given phylogeny"
            : "a tree estimated from shared words, of which only close pairs were kept")
        + ". The shift in composition and the most one-sided word were tested by flipping the signs"
        + " of these contrasts.";
  }
}
