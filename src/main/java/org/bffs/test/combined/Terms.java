package org.bffs.test.combined;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.statistic.BatchKernel;
import org.bffs.test.SamplePair;
import org.bffs.tree.NodeWeights;

/** The statistics of the combined test and their weights, which were tuned with bench/trust. */
final class Terms {
  private static final List<NodeWeights> THETAS =
      List.of(NodeWeights.theta(0.1), NodeWeights.theta(0.35));

  private Terms() {}

  static List<Term> of(Pool pool) {
    SamplePair pair = pool.pair();
    List<Term> terms = new ArrayList<>();
    double[] residues =
        IntStream.range(0, pool.size()).mapToDouble(i -> pair.member(i).length()).toArray();
    Sums lengths = new Sums(pool, Columns.standardised(pool, Columns.ranks(residues)));
    terms.add(Term.single(Part.LENGTH, 0.25, lengths::squares));

    Composition composition = new Composition(pool);
    terms.add(Term.single(Part.COMPOSITION, 0.25, new Sums(pool, composition.letters())::squares));
    terms.add(Term.single(Part.COMPOSITION, 0.5, new Sums(pool, composition.classes())::largest));

    BlockLikeness likeness = new BlockLikeness(pool);
    terms.add(Term.words(2, new PairSum(pool, likeness::kernel)));
    BatchKernel w = new BatchKernel(pair.trees(), THETAS);
    terms.add(
        new Term(
            Part.WORDS,
            0.2,
            false,
            (lanes, floors) ->
                w.evaluate(
                    lanes.labels(),
                    IntStream.range(0, THETAS.size()).mapToDouble(floors).toArray())));
    terms.add(Term.scan(Part.WORDS, 1, likeness.clusters()::values));
    terms.addAll(Spectrum.terms(pool));

    terms.add(Term.scan(Part.MOTIF, 1, BestWord.of(pool)::values));

    terms.add(Term.single(Part.SPREAD, 0.25, new Sums(pool, likeness.typicality())::squares));
    terms.add(Term.single(Part.SPREAD, 0.25, new Sums(pool, likeness.clumping())::squares));
    return terms;
  }
}
