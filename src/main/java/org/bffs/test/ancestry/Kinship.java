package org.bffs.test.ancestry;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.bffs.test.SamplePair;
import org.bffs.test.Topology;
import org.bffs.tree.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Who is related to whom in a pair, and the independent contrasts that follow. All members count:
 * near-copies within a sample make a clade, which gives no more contrasts than one sequence.
 */
public final class Kinship {
  /** A sequence with less information, about 30 residues or 64 bases, shows no descent. */
  private static final int LEAST_BITS = 128;

  /** Random labels pair most of the smaller sample; separate lineages at most one in so many. */
  private static final int FEW_PAIRED = 3;

  private final SamplePair pair;
  private final int[] shuffled;
  private final int[] lots;
  private final Outcome outcome;

  private record Outcome(
      List<Contrast> contrasts, Lineages lineages, @Nullable Supplier<Topology> tree) {
    static final Outcome UNRELATED = new Outcome(List.of(), Lineages.NONE, null);
  }

  /** Pairs of more than {@code block} members are taken by parts. */
  Kinship(SamplePair pair, int block) {
    this.pair = pair;
    shuffled = PermutationSampler.natural(pair.size());
    PermutationSampler.shuffle(pair.random("kinship"), shuffled);
    lots = new int[pair.size()];
    IntStream.range(0, pair.size()).forEach(place -> lots[shuffled[place]] = place);
    Outcome found = find(block);
    boolean clusters =
        Stream.of(pair.a(), pair.b())
            .allMatch(one -> one.sample().counts().containsKey(Sample.CLUSTERED));
    // Relatives that a clustering tool has parted were parted for their differences.
    outcome =
        clusters && found.lineages() == Lineages.MIXED
            ? new Outcome(List.of(), Lineages.SEPARATE, found.tree())
            : found;
  }

  private Outcome find(int block) {
    Topology given = pair.design().phylogeny();
    if (given != null) {
      return outcome(given, contrastsIn(given));
    }
    if (tooShort()) {
      return Outcome.UNRELATED;
    }
    return pair.size() <= block ? estimateAtOnce() : estimateByParts(block);
  }

  public static Kinship of(SamplePair pair) {
    return pair.shared(Kinship.class, () -> new Kinship(pair, EstimatedTree.BLOCK));
  }

  /** By their rising member of A. */
  public List<Contrast> contrasts() {
    return outcome.contrasts();
  }

  /** Whether it rests on the user's phylogeny. */
  public boolean isGiven() {
    return pair.design().phylogeny() != null;
  }

  public Lineages lineages() {
    return outcome.lineages();
  }

  /** Null for {@link Lineages#NONE}. In a large pair, clades of one sample stay unresolved. */
  public @Nullable Topology tree() {
    Supplier<Topology> tree = outcome.tree();
    return tree == null ? null : pair.shared(this, tree);
  }

  private boolean tooShort() {
    double bitsOfLetter = StrictMath.log(pair.space().letters().length()) / StrictMath.log(2);
    return 2 * pair.sequences().stream().filter(s -> s.length() * bitsOfLetter < LEAST_BITS).count()
        > pair.size();
  }

  private Outcome estimateAtOnce() {
    Likeness likeness = Likeness.of(pair);
    UsualLikeness usual = UsualLikeness.within(likeness, pair, UsualLikeness.drawn(shuffled));
    if (!usual.showsFamilies()) {
      return Outcome.UNRELATED;
    }
    if (!anyRelativesAcross(likeness)) {
      return new Outcome(
          List.of(), Lineages.SEPARATE, () -> EstimatedTree.atOnce(Likeness.of(pair), shuffled));
    }
    Topology tree = EstimatedTree.atOnce(likeness, shuffled);
    return outcome(tree, SafeContrasts.among(contrastsIn(tree), pair, likeness, usual));
  }

  private boolean anyRelativesAcross(Likeness likeness) {
    for (int b = pair.a().size(); b < pair.size(); b++) {
      for (int a = 0; a < pair.a().size(); a++) {
        if (likeness.related(a, b)) {
          return true;
        }
      }
    }
    return false;
  }

  private Outcome estimateByParts(int block) {
    int[] drawn = UsualLikeness.drawn(shuffled);
    if (!UsualLikeness.leading(Likeness.of(pair, drawn, drawn.length), pair, drawn)
        .showsFamilies()) {
      return Outcome.UNRELATED;
    }
    Topology tree = EstimatedTree.byParts(pair, shuffled, block);
    return outcome(tree, SafeContrasts.among(contrastsIn(tree), pair, lots, drawn));
  }

  private List<Contrast> contrastsIn(Topology tree) {
    return Pairing.of(tree, pair.a().size(), pair.design().strata(), lots);
  }

  /** Strata and caution cost contrasts too, so the tree alone says how the samples lie. */
  private Outcome outcome(Topology tree, List<Contrast> contrasts) {
    int[] tips = new int[2];
    IntStream.range(0, tree.size())
        .map(tree::member)
        .filter(member -> member != Topology.NONE)
        .forEach(member -> tips[member < pair.a().size() ? 0 : 1]++);
    boolean separate =
        contrasts.size() < Recurrence.LEAST_CONTRASTS
            && Pairing.of(tree, pair.a().size(), null, lots).size()
                <= Math.max(1, Math.min(tips[0], tips[1]) / FEW_PAIRED);
    return new Outcome(contrasts, separate ? Lineages.SEPARATE : Lineages.MIXED, () -> tree);
  }
}
