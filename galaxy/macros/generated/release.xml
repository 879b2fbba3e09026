<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@TOOL_VERSION@">0.2.0</token>
    <token name="@ANSWERS_COLUMNS@">answer,sample_a,sample_b,meaning,differs_in,motif,relative_distance,relative_distance_high,test,p_adjusted,contrasts,p_ancestry_adjusted</token>
    <token name="@ANSWERS_HELP@"><![CDATA[
.. list-table::

   * - answer
     - ``differ-beyond-ancestry``, ``differ``, ``alike`` or ``undecided``
   * - sample_a
     - The first sample
   * - sample_b
     - The second sample
   * - meaning
     - The answer in words
   * - differs_in
     - In what the samples differ, clearest first
   * - motif
     - The first significant motif: A's stretch, a slash, then B's
   * - relative_distance
     - The distance between the samples over the variation within them
   * - relative_distance_high
     - Its upper 95% bound
   * - test
     - The p-value that the answer rests on, as results.tsv names it
   * - p_adjusted
     - That p-value, corrected over all pairs
   * - contrasts
     - Independent pairs of relatives, one from each sample
   * - p_ancestry_adjusted
     - Whether the difference recurs across them, corrected over all pairs
]]></token>
    <token name="@CONTEXTS_COLUMNS@">sample_a,sample_b,theta,rank,word,depth,share_a,share_b,z,contribution,in_witness,p_adjusted</token>
    <token name="@CONTEXTS_HELP@"><![CDATA[
.. list-table::

   * - sample_a
     - The first sample
   * - sample_b
     - The second sample
   * - theta
     - The theta of ``contribution`` and ``in_witness``
   * - rank
     - From 1, by falling absolute ``z``
   * - word
     - The node's word as read in the sequence; for other trees, its path such as 1.2.1
   * - depth
     - Its depth
   * - share_a
     - The share of A's trees that hold it
   * - share_b
     - The share of B's trees that hold it
   * - z
     - The standardised difference, corrected for skew
   * - contribution
     - Its term in W
   * - in_witness
     - Whether it is in the witness tree
   * - p_adjusted
     - Adjusted over all nodes of the pair, on the samples as given
]]></token>
    <token name="@CONTRASTS_COLUMNS@">sample_a,sample_b,contrast,id_a,id_b,kinship</token>
    <token name="@CONTRASTS_HELP@"><![CDATA[
.. list-table::

   * - sample_a
     - The first sample
   * - sample_b
     - The second sample
   * - contrast
     - Its number in the pair, from 1
   * - id_a
     - The sequence from A
   * - id_b
     - Its relative in B
   * - kinship
     - ``phylogeny`` if it rests on “Phylogeny”, else ``estimated``
]]></token>
    <token name="@FIT_COLUMNS@">sample,n,theta,w,p_value,p_adjusted,z,replicates,model</token>
    <token name="@FIT_HELP@"><![CDATA[
.. list-table::

   * - sample
     - The sample's name
   * - n
     - Its trees
   * - theta
     - The weighting; ``NA`` with “One weight for each depth”
   * - w
     - The statistic between the sample and the model
   * - p_value
     - Its Monte Carlo p-value
   * - p_adjusted
     - Corrected over the samples within each theta, by “Correction for multiple testing”
   * - z
     - W in standard deviations above the mean of the replicates
   * - replicates
     - Samples simulated from the model
   * - model
     - The model's spec or file name
]]></token>
    <token name="@MOTIFS_COLUMNS@">sample_a,sample_b,rank,motif_a,motif_b,share_a,share_b,position,p_adjusted,contrasts_for,contrasts_against,p_ancestry,change,share_a_in_b,share_b_in_a</token>
    <token name="@MOTIFS_HELP@"><![CDATA[
.. list-table::

   * - sample_a
     - The first sample
   * - sample_b
     - The second sample
   * - rank
     - From 1; motifs that recur across the contrasts come first
   * - motif_a
     - The stretch that is typical of A; ``NA`` if A has none there
   * - motif_b
     - The stretch that is typical of B; ``NA`` if B has none there
   * - share_a
     - The share of A's sequences that hold ``motif_a``
   * - share_b
     - The share of B's sequences that hold ``motif_b``
   * - position
     - The median place, from 1, of the first letter in which the two differ, or else of the motif's start; ``NA`` if it has no usual place
   * - p_adjusted
     - Adjusted over all words of the pair, with near-copies collapsed
   * - contrasts_for
     - Contrasts in which the motif goes with its sample
   * - contrasts_against
     - Contrasts in which it goes with the other sample
   * - p_ancestry
     - Whether it recurs across the contrasts, adjusted over all words; ``NA`` if they are too few
   * - change
     - The letters that differ, A's before the place and B's after it, such as M184V; else ``NA``
   * - share_a_in_b
     - The share of B's sequences that hold ``motif_a``
   * - share_b_in_a
     - The share of A's sequences that hold ``motif_b``
]]></token>
    <token name="@OVERALL_COLUMNS@">theta,samples,sequences,r_squared,pseudo_f,p_value,p_spread,spread_f,permutations,sequences_left_out</token>
    <token name="@OVERALL_HELP@"><![CDATA[
.. list-table::

   * - theta
     - The theta of the distances between trees
   * - samples
     - The samples tested
   * - sequences
     - Their sequences, as given
   * - r_squared
     - The share of the variation among the trees that lies between the samples
   * - pseudo_f
     - PERMANOVA's statistic
   * - p_value
     - Do the samples' centres differ?
   * - p_spread
     - Do the samples differ in how far their members lie from their centres?
   * - spread_f
     - The F statistic of those distances
   * - permutations
     - The permutations behind both p-values
   * - sequences_left_out
     - Sequences that were not drawn, because the run is too large to test whole
]]></token>
    <token name="@POWER_COLUMNS@">n,alpha,theta,power,se,w_critical,replicates,sample_a,sample_b</token>
    <token name="@POWER_HELP@"><![CDATA[
.. list-table::

   * - n
     - Trees in each sample
   * - alpha
     - The level of the test
   * - theta
     - The weighting; ``NA`` with “One weight for each depth”
   * - power
     - The share of replicates rejected
   * - se
     - Its standard error
   * - w_critical
     - For models, the value that W must exceed
   * - replicates
     - Tests behind the row
   * - sample_a
     - The first model or sample
   * - sample_b
     - The second
]]></token>
    <token name="@RESULTS_COLUMNS@">sample_a,sample_b,n_a,n_b,theta,w,w_scaled,w_critical,z,r_squared,permutations,exact,p_value,p_adjusted,p_copies,p_length,p_composition,verdict,distance,units_a,units_b,p_copies_adjusted,p_length_adjusted,p_composition_adjusted,alpha,correction,seed,answer,p_combined,p_combined_adjusted,differs_in,contrasts,p_ancestry,p_ancestry_adjusted,relative_distance,relative_distance_high,p_value_least,p_copies_least,copy_identity,p_length_least,p_composition_least,p_combined_least,p_parts,p_ancestry_least,lineages,too_few,strata,phylogeny,settings</token>
    <token name="@RESULTS_HELP@"><![CDATA[
.. list-table::

   * - sample_a
     - The sample whose name comes first
   * - sample_b
     - The other sample
   * - n_a
     - The sequences, or trees, of A
   * - n_b
     - Those of B
   * - theta
     - A node weighs theta^depth; ``NA`` with “One weight for each depth”
   * - w
     - The paper's statistic W
   * - w_scaled
     - W · sqrt(nm / (n + m))
   * - w_critical
     - Above this W, ``p_value`` is at most alpha; ``NA`` if it cannot be
   * - z
     - W in standard deviations above its mean over the splits
   * - r_squared
     - The share of the variation among the trees that lies between the samples; chance gives about 1 / (n + m - 1)
   * - permutations
     - The splits that ``p_value`` rests on
   * - exact
     - Whether those were all that there are
   * - p_value
     - The paper's test: do the context trees differ, with the samples as given?
   * - p_adjusted
     - ``p_value`` corrected over all pairs of its theta
   * - p_copies
     - The paper's test with near-copies collapsed
   * - p_length
     - The same with lengths matched too
   * - p_composition
     - With composition removed too: does the order of the letters differ?
   * - verdict
     - How far the paper's test survives the controls; ``NA`` without them
   * - distance
     - An unbiased estimate of the squared distance between the two mean trees; it can fall below 0
   * - units_a
     - The sequences of A that are left when near-copies are collapsed
   * - units_b
     - The same for B
   * - p_copies_adjusted
     - ``p_copies`` corrected over all pairs of its theta
   * - p_length_adjusted
     - ``p_length`` corrected over all pairs of its theta
   * - p_composition_adjusted
     - ``p_composition`` corrected over all pairs of its theta
   * - alpha
     - The level of significance
   * - correction
     - The correction for multiple testing
   * - seed
     - The seed of every random draw
   * - answer
     - ``differ-beyond-ancestry``, ``differ``, ``alike`` or ``undecided``
   * - p_combined
     - Do the samples differ in anything, with near-copies collapsed?
   * - p_combined_adjusted
     - ``p_combined`` corrected over all pairs of its theta
   * - differs_in
     - If the samples differ, the parts that are significant on their own, strongest first: ``length``, ``composition``, ``words``, ``motif``, ``spread``
   * - contrasts
     - Independent pairs of relatives, one from each sample
   * - p_ancestry
     - Does the difference recur across the contrasts? ``NA`` if they are too few for a test
   * - p_ancestry_adjusted
     - ``p_ancestry`` corrected over all pairs of its theta
   * - relative_distance
     - ``distance`` over the mean of the two samples' dispersions
   * - relative_distance_high
     - Its upper 95% bound; ``NA`` below three trees, and for nearly full or bare ones
   * - p_value_least
     - The least that ``p_value`` could have been
   * - p_copies_least
     - The least that ``p_copies`` could have been
   * - copy_identity
     - The identity from which this pair's sequences were taken for near-copies
   * - p_length_least
     - The least that ``p_length`` could have been
   * - p_composition_least
     - The least that ``p_composition`` could have been
   * - p_combined_least
     - The least that ``p_combined`` could have been
   * - p_parts
     - The parts of the combined test, strongest first, each with its p-value adjusted over the parts
   * - p_ancestry_least
     - The least that ``p_ancestry`` could have been
   * - lineages
     - ``separate`` if relatives nearly always share a sample, ``none`` if the sequences are too short or not of one family, else ``mixed``
   * - too_few
     - The p-values that could not have been significant after the correction, even at their least
   * - strata
     - With “Table of strata”: the number of each member's stratum, A's members first; ``2x5`` is five of stratum 2
   * - phylogeny
     - With “Phylogeny”: the pair's tree in Newick, with members numbered from 1, A's first
   * - settings
     - The run's other options, for the steps that read this table
]]></token>
    <token name="@SAMPLE_TABLE_COLUMNS@">sample,trees</token>
    <token name="@SAMPLE_TABLE_HELP@"><![CDATA[
.. list-table::

   * - sample
     - The sample's name
   * - trees
     - Its trees
]]></token>
    <token name="@SAMPLES_COLUMNS@">sample,theta,sequences,units,length_min,length_median,length_max,nodes_min,nodes_median,nodes_max,dispersion,nearest,nearest_distance,misplaced,misplaced_ids,notes</token>
    <token name="@SAMPLES_HELP@"><![CDATA[
.. list-table::

   * - sample
     - The sample's name
   * - theta
     - The theta of ``dispersion`` and the columns after it
   * - sequences
     - Its sequences, or trees
   * - units
     - Those left when near-copies are collapsed; the fewest, if that depends on the pair
   * - length_min
     - The residues of its shortest sequence
   * - length_median
     - The median of the residues
   * - length_max
     - The residues of its longest sequence
   * - nodes_min
     - The nodes of its smallest tree
   * - nodes_median
     - The median of the nodes
   * - nodes_max
     - The nodes of its largest tree
   * - dispersion
     - The mean distance between two of its trees
   * - nearest
     - The other sample at the least ``distance``
   * - nearest_distance
     - That distance
   * - misplaced
     - Members that lie nearer to another sample's centre than to that of their own, themselves left out
   * - misplaced_ids
     - Up to 100 of them, clearest first, each with that other sample
   * - notes
     - What was skipped or altered while it was read
]]></token>
    <token name="@SHARD_COLUMNS@">sample_a,sample_b,n_a,n_b,theta,w,w_scaled,w_critical,z,r_squared,permutations,exact,p_value,p_adjusted,p_copies,p_length,p_composition,verdict,distance,units_a,units_b,p_copies_adjusted,p_length_adjusted,p_composition_adjusted,alpha,correction,seed,shard,answer,p_combined,p_combined_adjusted,differs_in,contrasts,p_ancestry,p_ancestry_adjusted,relative_distance,relative_distance_high,p_value_least,p_copies_least,copy_identity,p_length_least,p_composition_least,p_combined_least,p_parts,p_ancestry_least,lineages,too_few,strata,phylogeny,settings</token>
    <token name="@SHARD_HELP@"><![CDATA[
.. list-table::

   * - sample_a
     - The sample whose name comes first
   * - sample_b
     - The other sample
   * - n_a
     - The sequences, or trees, of A
   * - n_b
     - Those of B
   * - theta
     - A node weighs theta^depth; ``NA`` with “One weight for each depth”
   * - w
     - The paper's statistic W
   * - w_scaled
     - W · sqrt(nm / (n + m))
   * - w_critical
     - Above this W, ``p_value`` is at most alpha; ``NA`` if it cannot be
   * - z
     - W in standard deviations above its mean over the splits
   * - r_squared
     - The share of the variation among the trees that lies between the samples; chance gives about 1 / (n + m - 1)
   * - permutations
     - The splits that ``p_value`` rests on
   * - exact
     - Whether those were all that there are
   * - p_value
     - The paper's test: do the context trees differ, with the samples as given?
   * - p_adjusted
     - ``p_value`` corrected over all pairs of its theta
   * - p_copies
     - The paper's test with near-copies collapsed
   * - p_length
     - The same with lengths matched too
   * - p_composition
     - With composition removed too: does the order of the letters differ?
   * - verdict
     - How far the paper's test survives the controls; ``NA`` without them
   * - distance
     - An unbiased estimate of the squared distance between the two mean trees; it can fall below 0
   * - units_a
     - The sequences of A that are left when near-copies are collapsed
   * - units_b
     - The same for B
   * - p_copies_adjusted
     - ``p_copies`` corrected over all pairs of its theta
   * - p_length_adjusted
     - ``p_length`` corrected over all pairs of its theta
   * - p_composition_adjusted
     - ``p_composition`` corrected over all pairs of its theta
   * - alpha
     - The level of significance
   * - correction
     - The correction for multiple testing
   * - seed
     - The seed of every random draw
   * - shard
     - Only in a shard: what ``bffs-merge`` needs to tell that it has every row of one run
   * - answer
     - ``differ-beyond-ancestry``, ``differ``, ``alike`` or ``undecided``
   * - p_combined
     - Do the samples differ in anything, with near-copies collapsed?
   * - p_combined_adjusted
     - ``p_combined`` corrected over all pairs of its theta
   * - differs_in
     - If the samples differ, the parts that are significant on their own, strongest first: ``length``, ``composition``, ``words``, ``motif``, ``spread``
   * - contrasts
     - Independent pairs of relatives, one from each sample
   * - p_ancestry
     - Does the difference recur across the contrasts? ``NA`` if they are too few for a test
   * - p_ancestry_adjusted
     - ``p_ancestry`` corrected over all pairs of its theta
   * - relative_distance
     - ``distance`` over the mean of the two samples' dispersions
   * - relative_distance_high
     - Its upper 95% bound; ``NA`` below three trees, and for nearly full or bare ones
   * - p_value_least
     - The least that ``p_value`` could have been
   * - p_copies_least
     - The least that ``p_copies`` could have been
   * - copy_identity
     - The identity from which this pair's sequences were taken for near-copies
   * - p_length_least
     - The least that ``p_length`` could have been
   * - p_composition_least
     - The least that ``p_composition`` could have been
   * - p_combined_least
     - The least that ``p_combined`` could have been
   * - p_parts
     - The parts of the combined test, strongest first, each with its p-value adjusted over the parts
   * - p_ancestry_least
     - The least that ``p_ancestry`` could have been
   * - lineages
     - ``separate`` if relatives nearly always share a sample, ``none`` if the sequences are too short or not of one family, else ``mixed``
   * - too_few
     - The p-values that could not have been significant after the correction, even at their least
   * - strata
     - With “Table of strata”: the number of each member's stratum, A's members first; ``2x5`` is five of stratum 2
   * - phylogeny
     - With “Phylogeny”: the pair's tree in Newick, with members numbered from 1, A's first
   * - settings
     - The run's other options, for the steps that read this table
]]></token>
    <token name="@STATISTIC_COLUMNS@">sample_a,sample_b,n_a,n_b,theta,w,w_scaled,r_squared,distance</token>
    <token name="@STATISTIC_HELP@"><![CDATA[
.. list-table::

   * - sample_a
     - The sample whose name comes first
   * - sample_b
     - The other sample
   * - n_a
     - The trees of ``sample_a``
   * - n_b
     - The trees of ``sample_b``
   * - theta
     - The weighting; ``NA`` with “One weight for each depth”
   * - w
     - The statistic
   * - w_scaled
     - W times sqrt(nm / (n + m))
   * - r_squared
     - The share of the variation that lies between the samples
   * - distance
     - The unbiased estimate of the squared distance between the mean trees
]]></token>
    <token name="@STATISTICS_COLUMNS@">n,theta,hypothesis,replicate,w,p_value</token>
    <token name="@STATISTICS_HELP@"><![CDATA[
.. list-table::

   * - n
     - Trees in each sample
   * - theta
     - The weighting; ``NA`` with “One weight for each depth”
   * - hypothesis
     - ``h0`` for the mixture, ``h1`` for the two models
   * - replicate
     - Its number, from 1
   * - w
     - The statistic
   * - p_value
     - For ``h1``, the p-value against the ``h0`` values
]]></token>
    <token name="@TREE_TABLE_COLUMNS@">sample,id,length,nodes</token>
    <token name="@TREE_TABLE_HELP@"><![CDATA[
.. list-table::

   * - sample
     - The sample's name
   * - id
     - The tree's id
   * - length
     - The residues of its sequence
   * - nodes
     - Its nodes, root included
]]></token>
    <token name="@WITNESS_COLUMNS@">sample_a,sample_b,theta,nearer_to,node,depth,share_a,share_b</token>
    <token name="@WITNESS_HELP@"><![CDATA[
.. list-table::

   * - sample_a
     - The sample whose name comes first
   * - sample_b
     - The other sample
   * - theta
     - The weighting; ``NA`` with “One weight for each depth”
   * - nearer_to
     - The sample to which the witness is nearer
   * - node
     - A word, a path of slots, or ``root``
   * - depth
     - Its depth
   * - share_a
     - The share of the trees of ``sample_a`` that hold it
   * - share_b
     - That of ``sample_b``
]]></token>
</macros>
