<!--
The wording and order of the forms. Galaxy does not read this file: GalaxyMacrosTest adds each option's
type, default, range and choices, and writes macros/generated. An option that is missing here gets a
field all the same. Labels stand for the options in messages, so keep them short.
-->
<forms>
    <omit argument="--threads" because="the launcher reads GALAXY_SLOTS"/>
    <omit argument="--samplesheet" instead="a collection" because="users have no paths"/>
    <omit argument="--linked-figures" because="the report is for download, as one file"/>
    <omit argument="--summary" because="the answer starts with it"/>
    <omit argument="--report" step="run" because="the report is this tool's point"/>
    <omit argument="--shard" step="statistic" because="no tool joins such parts"/>
    <omit argument="--shard" step="estimate" because="mapping over a collection spreads the work"/>

    <form step="run">
        <conditional name="source">
            <param name="kind" type="select" label="How are your samples stored?" help="A sample is a set of sequences that belong together, such as a family, or those from treated patients.">
                <option value="datasets" selected="true">One dataset for each sample</option>
                <option value="collection">A collection, with one dataset for each sample</option>
                <option value="stockholm">One Stockholm file with several families</option>
                <option value="sheet">One table or spreadsheet, with a column of sequences</option>
                <option value="table">Sequences together, and a table that says which sample each is in</option>
                <option value="headers">Sequences together, with the sample in each header</option>
            </param>
            <when value="datasets">
                <param name="sequences" type="data" format="@SEQUENCE_FORMATS@" multiple="true" min="2" label="Samples" help="Choose two or more. Protein, DNA or RNA, aligned or not. Each sample is named after its dataset. If one is not offered, set its datatype (pencil icon) to fasta, clustal or genbank."/>
            </when>
            <when value="collection">
                <param name="sequences" type="data_collection" collection_type="list" format="@SEQUENCE_FORMATS@" min="2" label="Samples" help="Two or more. Protein, DNA or RNA, aligned or not. Each sample is named after its element."/>
            </when>
            <when value="stockholm">
                <param name="sequences" type="data" format="stockholm" multiple="true" label="Families" help="Each alignment is a sample, named by its ID line.">
                    <validator type="expression" message="This file holds one family. To compare such files, choose “One dataset for each sample”.">value.metadata.get('number_of_models') != 1</validator>
                </param>
            </when>
            <when value="sheet">
                <expand macro="sheet"/>
            </when>
            <when value="table">
                <param name="sequences" type="data" format="@SEQUENCE_FORMATS@" multiple="true" label="Sequences" help="Protein, DNA or RNA, in one dataset or several."/>
                <expand macro="groups" optional="false"/>
            </when>
            <when value="headers">
                <param name="sequences" type="data" format="@SEQUENCE_FORMATS@" multiple="true" label="Sequences" help="Protein, DNA or RNA, in one dataset or several."/>
                <expand macro="pattern" optional="false"/>
            </when>
        </conditional>
        <expand macro="controls"/>
        <expand macro="reading"/>
        <expand macro="testing"/>
        <expand macro="estimator"/>
        <expand macro="weighting"/>
        <expand macro="presentation">
            <expand macro="explanation"/>
            <param name="keep_contrasts" type="boolean" checked="false" label="Also list the contrasts" help="The pairs of relatives, one from each sample, behind the test of ancestry."/>
            <param name="keep_overall" type="boolean" checked="false" label="Also keep the test of all samples at once" help="As a table. It needs three samples or more."/>
            <param name="keep_trees" type="boolean" checked="false" label="Also keep the tree file" help="The input of the other bffs tools, such as bffs power."/>
        </expand>
    </form>

    <form step="estimate">
        <conditional name="source">
            <param name="kind" type="select" label="Make">
                <option value="each" selected="true">One tree file for each dataset</option>
                <option value="together">One tree file for all datasets</option>
                <option value="sheet">One tree file for a table with a column of sequences</option>
            </param>
            <when value="each">
                <param name="sequences" type="data" format="@SEQUENCE_FORMATS@" label="Sequences" help="A collection gives a collection of tree files, made in parallel."/>
            </when>
            <when value="together">
                <param name="sequences" type="data" format="@SEQUENCE_FORMATS@" multiple="true" label="Sequences" help="One job reads them all, which is quicker for many small samples."/>
            </when>
            <when value="sheet">
                <expand macro="sheet"/>
            </when>
        </conditional>
        <expand macro="groups" optional="true"/>
        <expand macro="pattern" optional="true"/>
        <expand macro="reading"/>
        <expand macro="estimator"/>
        <expand macro="seed"/>
    </form>

    <form step="statistic">
        <expand macro="tree_files"/>
        <expand macro="pairs"/>
        <expand macro="nearest"/>
        <param name="keep_witness" argument="--witness" label="Also list the witness trees" help="For each pair, the nodes that best tell the two samples apart."/>
        <param name="keep_distances" argument="--distances" label="Also write the distances between all trees" help="A square matrix, for ordination or PERMANOVA. It takes one theta."/>
        <param argument="--solver" label="Solver" help="Both give the same W.">
            <option value="linear">One pass over the tree (fast)</option>
            <option value="maxflow">Maximum flow, as in the paper</option>
        </param>
        <expand macro="weighting"/>
    </form>

    <form step="permute">
        <expand macro="tree_files"/>
        <expand macro="controls"/>
        <expand macro="testing">
            <param argument="--shard" label="Part of the pairs to test" help="For very many samples: run 1/3, 2/3 and 3/3 with the same inputs and settings, then join them with bffs merge.">
                <validator type="regex" message="Write the part and the number of parts, such as 2/3">^[1-9][0-9]*/[1-9][0-9]*$</validator>
            </param>
        </expand>
        <expand macro="weighting"/>
    </form>

    <form step="merge">
        <param name="shards" type="data" format="tabular" multiple="true" label="Parts of a results table" help="Every part from bffs permute, or one whole table to correct in another way."/>
        <param argument="--correction" label="Correction for multiple testing" help="Empty keeps the one chosen in bffs permute.">
            <expand macro="corrections"/>
        </param>
    </form>

    <form step="explain">
        <expand macro="tree_files"/>
        <param argument="--results" format="tabular" label="Results table" help="From bffs permute or merge, on these tree files."/>
        <expand macro="pairs" help="Two columns of sample names. Empty takes the closest pairs of each answer."/>
        <expand macro="explanation"/>
        <expand macro="as_tested"/>
    </form>

    <form step="report">
        <param argument="--results" format="tabular" label="Results table" help="From bffs permute or merge. Give this, a power table or a one-sample table, or several of them."/>
        <param name="trees" type="data" format="json" multiple="true" optional="true" label="Tree files" help="Those that were tested. The figures of single pairs need them."/>
        <param argument="--motifs" format="tabular" label="Motifs" help="From bffs explain."/>
        <param argument="--contrasts" format="tabular" label="Contrasts" help="From bffs explain."/>
        <param argument="--overall" format="tabular" label="All samples at once" help="From bffs explain."/>
        <param argument="--samples" format="tabular" label="Quality of each sample" help="From bffs explain."/>
        <param argument="--contexts" format="tabular" label="Words of the context trees" help="From bffs explain."/>
        <param argument="--power" format="tabular" label="Power table" help="From bffs power."/>
        <param argument="--fit" format="tabular" label="One-sample table" help="From bffs fit."/>
        <expand macro="as_tested"/>
        <expand macro="presentation"/>
    </form>

    <form step="inspect">
        <expand macro="tree_files"/>
        <param argument="--format" label="Show">
            <option value="trees">A table with a row for each tree</option>
            <option value="samples">A table with a row for each sample</option>
            <option value="newick">The trees in Newick format</option>
            <option value="text">The trees as indented text</option>
        </param>
    </form>

    <form step="import">
        <param name="phylogenies" type="data" format="newick,nex,txt" multiple="true" label="Samples of rooted trees" help="Each dataset is a sample, named after it."/>
        <param argument="--depth" label="Depth" help="The trees are cut at this depth."/>
        <expand macro="child_order" help="In a phylogeny the written order is arbitrary, so keep it only if it means something in your trees."/>
    </form>

    <form step="simulate">
        <expand macro="model" name="model" label="Model"/>
        <param name="sample_name" argument="--name" label="Name of the sample" help="Samples that you will compare need different names, which also give different draws.">
            <validator type="regex" message="Use letters, digits, dots, hyphens and underscores">^[A-Za-z0-9._-]+$</validator>
        </param>
        <param argument="--count" label="Trees or sequences in a sample"/>
        <param argument="--samples" label="Samples" help="Several are numbered after the name."/>
        <section name="for_trees" title="For a model of trees" expanded="false">
            <param argument="--depth" label="Depth" help="The trees are cut at this depth."/>
            <expand macro="child_order" help="Order by shape to compare with imported trees."/>
        </section>
        <section name="for_sequences" title="For a sequence model" expanded="false">
            <expand macro="length"/>
            <param argument="--vary" min="0" max="10" label="Variation between samples" help="Each sample gets its own model, with every probability moved by a factor of up to exp(this)."/>
        </section>
        <expand macro="seed"/>
    </form>

    <form step="fit">
        <expand macro="tree_files"/>
        <expand macro="model" name="model" label="Model"/>
        <param argument="--depth" label="Depth" help="The trees and the model are cut at this depth. Empty takes the depth of the tree files."/>
        <param argument="--replicates" label="Samples to simulate" help="The smallest possible p-value is 1 / (this + 1)."/>
        <param argument="--correction" label="Correction for multiple testing">
            <expand macro="corrections"/>
        </param>
        <expand macro="weighting"/>
        <expand macro="seed"/>
    </form>

    <form step="power">
        <conditional name="source">
            <param name="kind" type="select" label="Start from">
                <option value="samples" selected="true">Samples that I have</option>
                <option value="models">Two models</option>
            </param>
            <when value="samples">
                <expand macro="tree_files"/>
                <expand macro="pairs"/>
                <param argument="--permutations" label="Permutations in each simulated test"/>
            </when>
            <when value="models">
                <expand macro="model" name="model" label="First model"/>
                <expand macro="model" name="against" label="Second model"/>
                <param argument="--depth" label="Depth of the trees" help="Empty is 8, or 4 for sequence models."/>
                <expand macro="child_order" help="For models of trees. Order by shape to plan a study of imported trees."/>
                <section name="for_sequences" title="For sequence models" expanded="false">
                    <expand macro="length"/>
                    <expand macro="estimator_and_constants"/>
                    <expand macro="both_strands"/>
                </section>
                <param name="keep_statistics" argument="--statistics" label="Also write every simulated W"/>
            </when>
        </conditional>
        <param argument="--sizes" label="Sample sizes to try" help="Separated by commas."/>
        <param argument="--alpha" label="Significance levels" help="Separated by commas."/>
        <param argument="--replicates" label="Simulated tests at each size"/>
        <expand macro="weighting"/>
        <expand macro="seed"/>
    </form>

    <xml name="groups">
        <param argument="--groups" optional="@OPTIONAL@" label="Table of samples and their members" help="A row for each sequence, with its id and its sample. The clusters of MMseqs2, CD-HIT, MCL and OrthoFinder work as they are.">
            <expand macro="not_our_output"/>
        </param>
        <!-- A stored workflow that lacks a list of columns fails, so the usual choice has none. -->
        <expand macro="columns" find="true" list="false">
            <when value="list">
                <expand macro="sample_and_id" type="data_column" table="groups"/>
            </when>
            <when value="names">
                <expand macro="sample_and_id" type="text" table=""/>
            </when>
        </expand>
    </xml>

    <xml name="sheet">
        <param name="sequences" type="data" format="@TABLE_FORMATS@" label="Table of sequences" help="TSV, CSV or Excel, with a row for each sequence.">
            <expand macro="not_our_output"/>
        </param>
        <expand macro="columns" find="false" list="true">
            <when value="list">
                <expand macro="sample_sequence_and_id" type="data_column" table="sequences"/>
            </when>
            <when value="names">
                <expand macro="sample_sequence_and_id" type="text" table=""/>
            </when>
        </expand>
    </xml>

    <xml name="columns">
        <conditional name="columns">
            <param name="how" type="select" label="Its columns" help="A column that you leave empty is found by itself if only one fits. If the lists are empty, as for Excel and for a CSV file that Galaxy took for plain text, type the names.">
                <option value="find" selected="@FIND@">Find them</option>
                <option value="list" selected="@LIST@">Choose them from a list</option>
                <option value="names">Type their names</option>
            </param>
            <when value="find"/>
            <yield/>
        </conditional>
    </xml>

    <xml name="sample_and_id">
        <param argument="--group-column" type="@TYPE@" data_ref="@TABLE@" label="Column of samples"/>
        <yield/>
        <param argument="--id-column" type="@TYPE@" data_ref="@TABLE@" label="Column of ids"/>
    </xml>

    <xml name="sample_sequence_and_id">
        <expand macro="sample_and_id" type="@TYPE@" table="@TABLE@">
            <param argument="--sequence-column" type="@TYPE@" data_ref="@TABLE@" label="Column of sequences"/>
        </expand>
    </xml>

    <xml name="pattern">
        <param argument="--group-pattern" optional="@OPTIONAL@" label="Pattern of the sample in a header" help="A regular expression whose first brackets catch the sample: host=(\w+) takes bat from the header &quot;seq1 host=bat&quot;."/>
    </xml>

    <!-- Galaxy preselects the newest dataset that fits, which after a run is one of ours. -->
    <xml name="not_our_output">
        <validator type="expression" message="This is an output of bffs. Choose your own table.">not any(part.startswith('bffs_') for part in str(value.creating_job and value.creating_job.tool_id).split('/'))</validator>
    </xml>

    <xml name="reading">
        <section name="reading" title="Advanced: reading the sequences" expanded="false">
            <conditional name="letters">
                <param argument="--alphabet" type="select" label="Kind of sequence">
                    <option value="auto">Detect it</option>
                    <option value="protein">Protein</option>
                    <option value="dna">DNA</option>
                    <option value="rna">RNA</option>
                    <option value="custom">Another alphabet</option>
                </param>
                <when value="auto"/>
                <when value="protein"/>
                <when value="dna"/>
                <when value="rna"/>
                <when value="custom">
                    <param name="custom" argument="--alphabet" value="" optional="false" label="Its letters" help="For example HEC for secondary structure.">
                        <validator type="regex" message="Write two or more letters or digits">^[A-Za-z0-9]{2,}$</validator>
                    </param>
                </when>
            </conditional>
            <expand macro="both_strands"/>
            <param argument="--translate" label="Translate into proteins" help="For coding sequences, from their first base."/>
            <param argument="--genetic-code" label="Genetic code" help="NCBI's number, for translation: 1 is the standard code, 2 vertebrate mitochondria, 11 bacteria and plastids."/>
            <param argument="--min-size" label="Fewest sequences in a sample" help="Smaller samples are set aside, and listed in the job's messages."/>
            <param argument="--sample-size" label="Most sequences of a sample to use" help="Drawn at random. Empty uses them all."/>
        </section>
    </xml>

    <xml name="estimator">
        <section name="estimator" title="Advanced: context trees" expanded="false" help="Each sequence is summarised by the short words that help to predict its next letter.">
            <param argument="--depth" label="Longest word" help="In letters; this is the depth of the trees."/>
            <expand macro="estimator_and_constants"/>
        </section>
    </xml>

    <xml name="estimator_and_constants">
        <param argument="--estimator" label="Estimator" help="With the paper's, the tree of a sequence of about 10 kb or more holds every word.">
            <option value="pst">Suffix tree, as in the paper: for proteins and genes</option>
            <option value="context">Algorithm Context: for long sequences</option>
            <option value="bic">BIC: for long sequences</option>
        </param>
        <param argument="--ratio" min="1" label="Least change that keeps a word" help="For the suffix tree. A word enters when it changes the frequency of some next letter by this factor. Higher values give smaller trees."/>
        <param argument="--min-word-frequency" min="0" max="1" label="Least frequency of a word in its sequence" help="For the suffix tree."/>
        <param argument="--min-letter-probability" min="0" max="1" label="Least probability of the letter that keeps a word" help="For the suffix tree."/>
        <param argument="--context-cutoff" min="0" label="Cutoff of algorithm Context" help="Higher values give smaller trees."/>
        <param argument="--bic-penalty" min="0" label="Penalty of BIC" help="Higher values give smaller trees."/>
    </xml>

    <xml name="both_strands">
        <param argument="--both-strands" label="Read both strands" help="For DNA or RNA whose orientation is arbitrary, such as reads and contigs."/>
    </xml>

    <xml name="weighting">
        <section name="weighting" title="Advanced: weight of long words" expanded="false">
            <param argument="--theta" label="Theta" help="A word of length d, or a node at depth d, weighs theta to the power d. Several values, separated by commas, give a row each. Choose before you look at the results."/>
            <param argument="--weights" label="One weight for each depth" help="In place of theta. The root's weight comes first, so depth 4 takes five numbers, separated by commas."/>
        </section>
    </xml>

    <xml name="controls">
        <param argument="--controls" label="Allow for near-copies and shared ancestry" help="Recommended: either alone can make two samples look different. It also says what they differ in. Without it, only the plain test on the context trees is made."/>
        <param argument="--phylogeny" format="newick,nhx,nex,txt" label="Phylogeny" help="Newick or NEXUS trees whose tips are the ids of your sequences. Without one, kinship is estimated from the sequences."/>
    </xml>

    <xml name="testing">
        <section name="testing" title="Advanced: statistical test" expanded="false">
            <param argument="--permutations" label="Permutations" help="The smallest possible p-value is 1 / (permutations + 1). Many pairs need more."/>
            <param argument="--alpha" label="Significance level"/>
            <param argument="--correction" label="Correction for multiple testing">
                <expand macro="corrections"/>
            </param>
            <param argument="--margin" label="Margin for alike" help="Samples are called alike only if their distance, as a share of the spread within them, is surely below this."/>
            <expand macro="pairs"/>
            <expand macro="nearest"/>
            <expand macro="strata"/>
            <param argument="--split" label="Compare halves of each sample" help="In place of comparing the samples. A negative control: random halves should rarely differ. For a single sample, use bffs estimate and bffs permute."/>
            <expand macro="copy_threshold" help="From this identity on, sequences count as near-copies. auto raises it from 0.8 where the two samples are close relatives."/>
            <param argument="--stop-after" label="Stop a pair early" help="Once this many permutations have matched its difference. It saves time on pairs that are clearly not significant, and p-values stay valid. 0 never stops."/>
            <expand macro="seed"/>
            <yield/>
        </section>
    </xml>

    <xml name="as_tested">
        <section name="as_tested" title="Only for results of bffs 0.1.0" expanded="false" help="Later tables carry the settings of their test. For an old one, repeat what you changed in bffs permute.">
            <expand macro="strata"/>
            <expand macro="copy_threshold" help=""/>
            <param argument="--weights" label="One weight for each depth" help="Only if the test used these in place of theta."/>
        </section>
    </xml>

    <xml name="explanation">
        <param argument="--max-pairs" label="Most pairs to explain" help="They get motifs, contrasts and words. The closest pairs of each answer come first."/>
        <param argument="--max-words" label="Words for each pair"/>
    </xml>

    <xml name="presentation">
        <section name="presentation" title="Advanced: report and further outputs" expanded="false">
            <param argument="--detail-pairs" max="50" label="Pairs that get figures of their own"/>
            <param argument="--report-theta" min="0" label="Theta of the report" help="Matters only if you tested several. Empty takes the one nearest to 0.35."/>
            <yield/>
            <param name="keep_multiqc" type="boolean" checked="false" label="Also write a custom-content file for MultiQC"/>
        </section>
    </xml>

    <xml name="model">
        <conditional name="@NAME@">
            <param name="kind" type="select" label="@LABEL@">
                <option value="spec" selected="true">A branching process, written here</option>
                <option value="file">A dataset: a sequence model, or a table of node probabilities</option>
            </param>
            <when value="spec">
                <param name="value" argument="--@NAME@" optional="false" label="@LABEL@" help="Such as binomial:2,0.5, mixture:2,0.5,0.1,0.85, offspring:0.25,0.5,0.25 or pseudo:2,0.5; the help below explains them.">
                    <validator type="regex" message="Write binomial, mixture, offspring or pseudo, a colon, and numbers separated by commas">^(binomial|mixture|offspring|pseudo):[0-9.eE-]+(, ?[0-9.eE-]+)*$</validator>
                </param>
            </when>
            <when value="file">
                <param name="value" argument="--@NAME@" type="data" format="json,tabular,tsv,csv,txt" optional="false" label="@LABEL@"/>
            </when>
        </conditional>
    </xml>

    <xml name="tree_files">
        <param name="trees" type="data" format="json" multiple="true" label="Tree files" help="From bffs estimate, import or simulate, all made with the same settings. Choose datasets or a collection."/>
    </xml>

    <xml name="seed">
        <param argument="--seed" label="Random seed" help="The same inputs, settings and seed give the same result."/>
    </xml>

    <xml name="nearest">
        <param argument="--nearest" label="Only this many nearest samples" help="For hundreds of samples: each is compared only with those most like it. Empty compares every pair."/>
    </xml>

    <xml name="pairs" token_help="Two columns of sample names. Empty compares every pair.">
        <param argument="--pairs" label="Only these pairs" help="@HELP@"/>
    </xml>

    <xml name="strata">
        <param argument="--strata" label="Table of strata" help="The id of each sequence, and its taxon or batch. Sequences are then compared only within a stratum."/>
        <param argument="--strata-column" label="Column of strata" help="Its name, if the table has several. In the tool bffs it can also be a column of your table of sequences or of samples; leave the table of strata empty then."/>
    </xml>

    <xml name="copy_threshold">
        <param argument="--copy-threshold" label="Identity of near-copies" help="@HELP@">
            <validator type="regex" message="Write auto, or a number from 0.5 to 1">^(auto|0?\.[5-9][0-9]*|1(\.0*)?)?$</validator>
        </param>
    </xml>

    <xml name="corrections">
        <option value="bh">False discovery rate (Benjamini-Hochberg)</option>
        <option value="holm">Holm</option>
        <option value="bonferroni">Bonferroni</option>
        <option value="none">None</option>
    </xml>

    <xml name="child_order">
        <param argument="--child-order" label="Order of a node's children" help="@HELP@">
            <option value="shape">By shape</option>
            <option value="given">As given</option>
        </param>
    </xml>

    <xml name="length">
        <param argument="--length" label="Length of a sequence" help="A number, or a range such as 120-200.">
            <validator type="regex" message="Write a number, or two with a hyphen between them">^[0-9]+(-[0-9]+)?$</validator>
        </param>
    </xml>
</forms>
