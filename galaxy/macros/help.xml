<!-- Help that several tools share, in reStructuredText. -->
<macros>
    <token name="@HELP_SEQUENCES@"><![CDATA[
FASTA (aligned or not), A2M, A3M, Stockholm, Clustal, MSF, PHYLIP, GenBank, GenPept, FASTQ, SAM and
BAM are read, and gaps are removed. A dataset is one sample, named after the dataset or the collection
element without endings such as ``.fasta``. Each alignment of a Stockholm file is a sample, named by its
``#=GF ID``. Two samples of one name are an error.

Galaxy types some of these files as plain text, and the form then does not offer them. Set the datatype
with the pencil icon; any sequence type will do, because bffs goes by the content.
    ]]></token>

    <token name="@HELP_RESULTS@"><![CDATA[
**Reading the results table**

There is one row for each pair of samples and each theta. Start with ``verdict``, then ``distance``.

========================== ===========================================================================
verdict                    meaning
========================== ===========================================================================
``distinct``               The samples differ, also with near-copies, length and composition removed.
``not-beyond-composition`` They differ, but that could not be confirmed once composition was removed.
``not-beyond-length``      They differ, but that could not be confirmed once lengths were matched.
``not-beyond-copies``      They differ, but that could not be confirmed once near-copies counted once.
``not-distinct``           No difference was found. This does not prove that they are the same.
``too-few``                There were too few sequences, or distinct ones, for a significant result.
``NA``                     The controls were off, or the trees do not come from sequences.
========================== ===========================================================================

The other columns:

sample_a, sample_b, n_a, n_b
  The two samples, and how many sequences of each were tested.
theta
  The weight of long words in this row.
w, w_scaled
  The test statistic W, which is 0 for identical samples; and W times sqrt(n_a n_b / (n_a + n_b)).
w_critical, z
  The W that chance exceeds with probability alpha; and W in standard deviations above chance.
r_squared, distance
  Effect sizes: the share of the variation among trees that lies between the samples; and a distance
  between the samples that does not depend on their sizes, so it is the one to compare across pairs.
  It is near 0, and can be below it, for samples from one source.
permutations, exact
  How many random splits were tried, and whether those were all that exist.
p_value, p_adjusted
  The plain test on the samples as given, before and after the correction for testing many pairs.
p_copies, p_length, p_composition
  The test with near-copies collapsed; then also with lengths matched; then also with composition removed.
p_copies_adjusted, p_length_adjusted, p_composition_adjusted
  The same after correction. The verdict rests on these and on p_adjusted.
units_a, units_b
  How many sequences remain once near-copies count once.
alpha, correction, seed
  The settings, for later steps and for your methods section.
    ]]></token>

    <token name="@HELP_EXPLANATION@"><![CDATA[
**Reading the words behind the differences**

sample_a, sample_b, theta, rank
  The pair, and the word's place in its list, strongest first.
word, depth
  The word as it is read in a sequence, and its length.
share_a, share_b, z
  The share of each sample's trees that hold the word, and their standardised difference.
contribution, in_witness
  The word's signed part of W, and whether it is in the tree that best tells the samples apart.
p_adjusted
  The word's p-value, corrected for having looked at every word.

**Reading the quality of each sample**

sample, theta, sequences, units
  The sample, its size, and its size once near-copies count once.
length_min, length_median, length_max, nodes_min, nodes_median, nodes_max
  The lengths of its sequences and the sizes of their trees.
dispersion
  The mean distance between its trees.
nearest, nearest_distance
  The most similar other sample, and how far away it is.
misplaced, misplaced_ids
  How many of its sequences lie closer to another sample than to their own, and which.
notes
  What was skipped or altered in reading.
    ]]></token>

    <token name="@HELP_REPORTS@"><![CDATA[
*The answer* opens in Galaxy, with the main figures, the leading pairs and a methods paragraph. The
*full report* has more pairs and a table that sorts and filters. Unless your administrator has allowed
it, Galaxy shows its source text: download it and open the HTML file. The download also holds every
figure as PNG and SVG.
    ]]></token>

    <token name="@HELP_LIMITS@"><![CDATA[
**What the test cannot tell**

- That two samples are the same. A pair that is not distinct may only be too small.
- Whether a difference matters. Large samples make tiny differences significant, so look at the effect size.
- Whether samples made by clustering these very sequences are real: they differ by construction. There,
  the informative result is a pair that is *not* distinct.
- Whether a difference is due to more than ancestry. The test takes sequences as independent, and the
  controls remove near-copies but not more distant kinship. A table of strata, by taxon, helps.
- Anything about homology, function or structure. It sees only which short words occur, and misses
  samples that differ only in which words occur together.
    ]]></token>

    <token name="@HELP_MODELS@"><![CDATA[
**Models**

binomial:CHILDREN,P
  A Galton-Watson tree: a node's number of children is binomial.
mixture:CHILDREN,Q,P1,P2
  The same, but each node uses P1 with probability Q and otherwise P2.
offspring:P0,P1,...
  The probabilities of 0, 1, ... children.
pseudo:CHILDREN,P
  Each child slot is filled independently with probability P.
a table
  The columns ``node`` and ``probability``.
a sequence model
  A variable-length Markov chain as JSON: each context with the probabilities of the next letter::

    {"model": "chain", "alphabet": "AB", "contexts": {"": [0.5, 0.5], "AA": [0.2, 0.8]}}
    ]]></token>
</macros>
