<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/galaxy/job' '$fields' '${getVar('summary', '')}'
bffs-run --labels='$labels'
#if $source.kind == 'datasets'
    #for $dataset in $source.sequences
        #if $dataset
            '$dataset'
        #end if
    #end for
#end if
#if $source.kind == 'collection'
    #for $dataset in $source.sequences
        #if $dataset
            '$dataset'
        #end if
    #end for
#end if
#if $source.kind == 'stockholm'
    #for $dataset in $source.sequences
        #if $dataset
            '$dataset'
        #end if
    #end for
#end if
#if $source.kind == 'sheet'
    #for $dataset in [$source.sequences]
        #if $dataset
            '$dataset'
        #end if
    #end for
    #if $source.columns.how == 'list'
        #if $source.columns.group_column
            --group-column='$source.columns.group_column'
        #end if
        #if $source.columns.sequence_column
            --sequence-column='$source.columns.sequence_column'
        #end if
        #if $source.columns.id_column
            --id-column='$source.columns.id_column'
        #end if
    #end if
    #if $source.columns.how == 'names'
        #if $source.columns.group_column
            --group-column=${quote(str($source.columns.group_column))}
        #end if
        #if $source.columns.sequence_column
            --sequence-column=${quote(str($source.columns.sequence_column))}
        #end if
        #if $source.columns.id_column
            --id-column=${quote(str($source.columns.id_column))}
        #end if
    #end if
#end if
#if $source.kind == 'table'
    #for $dataset in $source.sequences
        #if $dataset
            '$dataset'
        #end if
    #end for
    #if $source.groups
        --groups='$source.groups'
    #end if
    #if $source.columns.how == 'list'
        #if $source.columns.group_column
            --group-column='$source.columns.group_column'
        #end if
        #if $source.columns.id_column
            --id-column='$source.columns.id_column'
        #end if
    #end if
    #if $source.columns.how == 'names'
        #if $source.columns.group_column
            --group-column=${quote(str($source.columns.group_column))}
        #end if
        #if $source.columns.id_column
            --id-column=${quote(str($source.columns.id_column))}
        #end if
    #end if
#end if
#if $source.kind == 'headers'
    #for $dataset in $source.sequences
        #if $dataset
            '$dataset'
        #end if
    #end for
    #if $source.group_pattern
        --group-pattern=${quote(str($source.group_pattern))}
    #end if
#end if
$controls
#if $phylogeny
    --phylogeny='$phylogeny'
#end if
#if $reading.letters.alphabet == 'auto'
    #if str($reading.letters.alphabet) not in ('', 'auto')
        --alphabet='$reading.letters.alphabet'
    #end if
#end if
#if $reading.letters.alphabet == 'protein'
    #if str($reading.letters.alphabet) not in ('', 'auto')
        --alphabet='$reading.letters.alphabet'
    #end if
#end if
#if $reading.letters.alphabet == 'dna'
    #if str($reading.letters.alphabet) not in ('', 'auto')
        --alphabet='$reading.letters.alphabet'
    #end if
#end if
#if $reading.letters.alphabet == 'rna'
    #if str($reading.letters.alphabet) not in ('', 'auto')
        --alphabet='$reading.letters.alphabet'
    #end if
#end if
#if $reading.letters.alphabet == 'custom'
    #if $reading.letters.custom
        --alphabet='$reading.letters.custom'
    #end if
#end if
$reading.both_strands
$reading.translate
#if float($reading.genetic_code) != 1
    --genetic-code='$reading.genetic_code'
#end if
#if float($reading.min_size) != 1
    --min-size='$reading.min_size'
#end if
#if str($reading.sample_size)
    --sample-size='$reading.sample_size'
#end if
#if float($testing.permutations) != 9999
    --permutations='$testing.permutations'
#end if
#if float($testing.alpha) != 0.05
    --alpha='$testing.alpha'
#end if
#if str($testing.correction) not in ('', 'bh')
    --correction='$testing.correction'
#end if
#if float($testing.margin) != 0.02
    --margin='$testing.margin'
#end if
#if $testing.pairs
    --pairs='$testing.pairs'
#end if
#if str($testing.nearest)
    --nearest='$testing.nearest'
#end if
#if $testing.strata
    --strata='$testing.strata'
#end if
#if $testing.strata_column
    --strata-column=${quote(str($testing.strata_column))}
#end if
$testing.split
#if str($testing.copy_threshold) not in ('', 'auto')
    --copy-threshold='$testing.copy_threshold'
#end if
#if float($testing.stop_after) != 0
    --stop-after='$testing.stop_after'
#end if
#if float($testing.seed) != 1
    --seed='$testing.seed'
#end if
#if float($estimator.depth) != 4
    --depth='$estimator.depth'
#end if
#if str($estimator.estimator) not in ('', 'pst')
    --estimator='$estimator.estimator'
#end if
#if float($estimator.ratio) != 1.05
    --ratio='$estimator.ratio'
#end if
#if float($estimator.min_word_frequency) != 0
    --min-word-frequency='$estimator.min_word_frequency'
#end if
#if float($estimator.min_letter_probability) != 0
    --min-letter-probability='$estimator.min_letter_probability'
#end if
#if float($estimator.context_cutoff) != 0.5
    --context-cutoff='$estimator.context_cutoff'
#end if
#if float($estimator.bic_penalty) != 0.5
    --bic-penalty='$estimator.bic_penalty'
#end if
#if str($weighting.theta) not in ('', '0.35')
    --theta='$weighting.theta'
#end if
#if $weighting.weights
    --weights='$weighting.weights'
#end if
#if float($presentation.detail_pairs) != 5
    --detail-pairs='$presentation.detail_pairs'
#end if
#if str($presentation.report_theta)
    --report-theta='$presentation.report_theta'
#end if
#if float($presentation.max_pairs) != 100
    --max-pairs='$presentation.max_pairs'
#end if
#if float($presentation.max_words) != 20
    --max-words='$presentation.max_words'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#if $source.kind == 'datasets'
    #silent $datasets.extend($source.sequences)
#end if
#if $source.kind == 'collection'
    #silent $datasets.extend($source.sequences)
#end if
#if $source.kind == 'stockholm'
    #silent $datasets.extend($source.sequences)
#end if
#if $source.kind == 'sheet'
    #silent $datasets.extend([$source.sequences])
#end if
#if $source.kind == 'table'
    #silent $datasets.extend($source.sequences)
    #silent $datasets.extend([$source.groups])
#end if
#if $source.kind == 'headers'
    #silent $datasets.extend($source.sequences)
#end if
#silent $datasets.extend([$phylogeny])
#silent $datasets.extend([$testing.pairs])
#silent $datasets.extend([$testing.strata])
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--group-column|“Column of samples”|
--sequence-column|“Column of sequences”|comes with “One table or spreadsheet, with a column of sequences”
--id-column|“Column of ids”|
--groups|“Table of samples and their members”|comes with “Sequences together, and a table that says which sample each is in”
--group-pattern|“Pattern of the sample in a header”|comes with “Sequences together, with the sample in each header”
--controls|“Allow for near-copies and shared ancestry”|
--no-controls|“Allow for near-copies and shared ancestry” switched off|
--phylogeny|“Phylogeny”|
--alphabet|“Kind of sequence”|is under “Advanced: reading the sequences”
--both-strands|“Read both strands”|is under “Advanced: reading the sequences”
--translate|“Translate into proteins”|is under “Advanced: reading the sequences”
--genetic-code|“Genetic code”|is under “Advanced: reading the sequences”
--min-size|“Fewest sequences in a sample”|is under “Advanced: reading the sequences”
--sample-size|“Most sequences of a sample to use”|is under “Advanced: reading the sequences”
--permutations|“Permutations”|is under “Advanced: statistical test”
--alpha|“Significance level”|is under “Advanced: statistical test”
--correction|“Correction for multiple testing”|is under “Advanced: statistical test”
--margin|“Margin for alike”|is under “Advanced: statistical test”
--pairs|“Only these pairs”|is under “Advanced: statistical test”
--nearest|“Only this many nearest samples”|is under “Advanced: statistical test”
--strata|“Table of strata”|is under “Advanced: statistical test”
--strata-column|“Column of strata”|is under “Advanced: statistical test”
--split|“Compare halves of each sample”|is under “Advanced: statistical test”
--copy-threshold|“Identity of near-copies”|is under “Advanced: statistical test”
--stop-after|“Stop a pair early”|is under “Advanced: statistical test”
--seed|“Random seed”|is under “Advanced: statistical test”
--depth|“Longest word”|is under “Advanced: context trees”
--estimator|“Estimator”|is under “Advanced: context trees”
--ratio|“Least change that keeps a word”|is under “Advanced: context trees”
--min-word-frequency|“Least frequency of a word in its sequence”|is under “Advanced: context trees”
--min-letter-probability|“Least probability of the letter that keeps a word”|is under “Advanced: context trees”
--context-cutoff|“Cutoff of algorithm Context”|is under “Advanced: context trees”
--bic-penalty|“Penalty of BIC”|is under “Advanced: context trees”
--theta|“Theta”|is under “Advanced: weight of long words”
--weights|“One weight for each depth”|is under “Advanced: weight of long words”
--detail-pairs|“Pairs that get figures of their own”|is under “Advanced: report and further outputs”
--report-theta|“Theta of the report”|is under “Advanced: report and further outputs”
--max-pairs|“Most pairs to explain”|is under “Advanced: report and further outputs”
--max-words|“Words for each pair”|is under “Advanced: report and further outputs”
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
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
                    <param name="sequences" type="data" format="@TABLE_FORMATS@" label="Table of sequences" help="TSV, CSV or Excel, with a row for each sequence.">
                        <validator type="expression" message="This is an output of bffs. Choose your own table.">not any(part.startswith('bffs_') for part in str(value.creating_job and value.creating_job.tool_id).split('/'))</validator>
                    </param>
                    <conditional name="columns">
                        <param name="how" type="select" label="Its columns" help="A column that you leave empty is found by itself if only one fits. If the lists are empty, as for Excel and for a CSV file that Galaxy took for plain text, type the names.">
                            <option value="find" selected="false">Find them</option>
                            <option value="list" selected="true">Choose them from a list</option>
                            <option value="names">Type their names</option>
                        </param>
                        <when value="find"/>
                        <when value="list">
                            <param argument="--group-column" type="data_column" data_ref="sequences" label="Column of samples" use_header_names="true" optional="true"/>
                            <param argument="--sequence-column" type="data_column" data_ref="sequences" label="Column of sequences" use_header_names="true" optional="true"/>
                            <param argument="--id-column" type="data_column" data_ref="sequences" label="Column of ids" use_header_names="true" optional="true"/>
                        </when>
                        <when value="names">
                            <param argument="--group-column" type="text" label="Column of samples" optional="true">
                                <sanitizer sanitize="false"/>
                            </param>
                            <param argument="--sequence-column" type="text" label="Column of sequences" optional="true">
                                <sanitizer sanitize="false"/>
                            </param>
                            <param argument="--id-column" type="text" label="Column of ids" optional="true">
                                <sanitizer sanitize="false"/>
                            </param>
                        </when>
                    </conditional>
                </when>
                <when value="table">
                    <param name="sequences" type="data" format="@SEQUENCE_FORMATS@" multiple="true" label="Sequences" help="Protein, DNA or RNA, in one dataset or several."/>
                    <param argument="--groups" optional="false" label="Table of samples and their members" help="A row for each sequence, with its id and its sample. The clusters of MMseqs2, CD-HIT, MCL and OrthoFinder work as they are." type="data" format="@TABLE_FORMATS@">
                        <validator type="expression" message="This is an output of bffs. Choose your own table.">not any(part.startswith('bffs_') for part in str(value.creating_job and value.creating_job.tool_id).split('/'))</validator>
                    </param>
                    <conditional name="columns">
                        <param name="how" type="select" label="Its columns" help="A column that you leave empty is found by itself if only one fits. If the lists are empty, as for Excel and for a CSV file that Galaxy took for plain text, type the names.">
                            <option value="find" selected="true">Find them</option>
                            <option value="list" selected="false">Choose them from a list</option>
                            <option value="names">Type their names</option>
                        </param>
                        <when value="find"/>
                        <when value="list">
                            <param argument="--group-column" type="data_column" data_ref="groups" label="Column of samples" use_header_names="true" optional="true"/>
                            <param argument="--id-column" type="data_column" data_ref="groups" label="Column of ids" use_header_names="true" optional="true"/>
                        </when>
                        <when value="names">
                            <param argument="--group-column" type="text" label="Column of samples" optional="true">
                                <sanitizer sanitize="false"/>
                            </param>
                            <param argument="--id-column" type="text" label="Column of ids" optional="true">
                                <sanitizer sanitize="false"/>
                            </param>
                        </when>
                    </conditional>
                </when>
                <when value="headers">
                    <param name="sequences" type="data" format="@SEQUENCE_FORMATS@" multiple="true" label="Sequences" help="Protein, DNA or RNA, in one dataset or several."/>
                    <param argument="--group-pattern" optional="false" label="Pattern of the sample in a header" help="A regular expression whose first brackets catch the sample: host=(\w+) takes bat from the header &quot;seq1 host=bat&quot;." type="text">
                        <sanitizer sanitize="false"/>
                        <validator type="empty_field"/>
                    </param>
                </when>
            </conditional>
            <param argument="--controls" label="Allow for near-copies and shared ancestry" help="Recommended: either alone can make two samples look different. It also says what they differ in. Without it, only the plain test on the context trees is made." type="boolean" checked="true" truevalue="" falsevalue="--no-controls"/>
            <param argument="--phylogeny" format="newick,nhx,nex,txt" label="Phylogeny" help="Newick or NEXUS trees whose tips are the ids of your sequences. Without one, kinship is estimated from the sequences." type="data" optional="true"/>
            <section name="reading" title="Advanced: reading the sequences" expanded="false">
                <conditional name="letters">
                    <param argument="--alphabet" type="select" label="Kind of sequence">
                        <option value="auto" selected="true">Detect it</option>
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
                        <param name="custom" argument="--alphabet" value="" optional="false" label="Its letters" help="For example HEC for secondary structure." type="text">
                            <validator type="regex" message="Write two or more letters or digits">^[A-Za-z0-9]{2,}$</validator>
                        </param>
                    </when>
                </conditional>
                <param argument="--both-strands" label="Read both strands" help="For DNA or RNA whose orientation is arbitrary, such as reads and contigs." type="boolean" checked="false" truevalue="--both-strands" falsevalue=""/>
                <param argument="--translate" label="Translate into proteins" help="For coding sequences, from their first base." type="boolean" checked="false" truevalue="--translate" falsevalue=""/>
                <param argument="--genetic-code" label="Genetic code" help="NCBI's number, for translation: 1 is the standard code, 2 vertebrate mitochondria, 11 bacteria and plastids." type="integer" min="1" value="1" optional="false"/>
                <param argument="--min-size" label="Fewest sequences in a sample" help="Smaller samples are set aside, and listed in the job's messages." type="integer" min="1" value="1" optional="false"/>
                <param argument="--sample-size" label="Most sequences of a sample to use" help="Drawn at random. Empty uses them all." type="integer" min="1" optional="true"/>
            </section>
            <section name="testing" title="Advanced: statistical test" expanded="false">
                <param argument="--permutations" label="Permutations" help="The smallest possible p-value is 1 / (permutations + 1). Many pairs need more." type="integer" min="1" value="9999" optional="false"/>
                <param argument="--alpha" label="Significance level" type="float" value="0.05" optional="false">
                    <validator type="in_range" min="0" max="1" exclude_min="true" exclude_max="true"/>
                </param>
                <param argument="--correction" label="Correction for multiple testing" type="select">
                    <option value="bh" selected="true">False discovery rate (Benjamini-Hochberg)</option>
                    <option value="holm">Holm</option>
                    <option value="bonferroni">Bonferroni</option>
                    <option value="none">None</option>
                </param>
                <param argument="--margin" label="Margin for alike" help="Samples are called alike only if their distance, as a share of the spread within them, is surely below this." type="float" value="0.02" optional="false">
                    <validator type="in_range" min="0" max="1" exclude_min="true" exclude_max="true"/>
                </param>
                <param argument="--pairs" label="Only these pairs" help="Two columns of sample names. Empty compares every pair." type="data" format="@TABLE_FORMATS@" optional="true"/>
                <param argument="--nearest" label="Only this many nearest samples" help="For hundreds of samples: each is compared only with those most like it. Empty compares every pair." type="integer" min="1" optional="true"/>
                <param argument="--strata" label="Table of strata" help="The id of each sequence, and its taxon or batch. Sequences are then compared only within a stratum." type="data" format="@TABLE_FORMATS@" optional="true"/>
                <param argument="--strata-column" label="Column of strata" help="Its name, if the table has several. In the tool bffs it can also be a column of your table of sequences or of samples; leave the table of strata empty then." type="text" optional="true">
                    <sanitizer sanitize="false"/>
                </param>
                <param argument="--split" label="Compare halves of each sample" help="In place of comparing the samples. A negative control: random halves should rarely differ. For a single sample, use bffs estimate and bffs permute." type="boolean" checked="false" truevalue="--split" falsevalue=""/>
                <param argument="--copy-threshold" label="Identity of near-copies" help="From this identity on, sequences count as near-copies. auto raises it from 0.8 where the two samples are close relatives." type="text" value="auto" optional="false">
                    <validator type="regex" message="Write auto, or a number from 0.5 to 1">^(auto|0?\.[5-9][0-9]*|1(\.0*)?)?$</validator>
                </param>
                <param argument="--stop-after" label="Stop a pair early" help="Once this many permutations have matched its difference. It saves time on pairs that are clearly not significant, and p-values stay valid. 0 never stops." type="integer" min="0" value="0" optional="false"/>
                <param argument="--seed" label="Random seed" help="The same inputs, settings and seed give the same result." type="integer" value="1" optional="false"/>
            </section>
            <section name="estimator" title="Advanced: context trees" expanded="false" help="Each sequence is summarised by the short words that help to predict its next letter.">
                <param argument="--depth" label="Longest word" help="In letters; this is the depth of the trees." type="integer" min="1" value="4" optional="false"/>
                <param argument="--estimator" label="Estimator" help="With the paper's, the tree of a sequence of about 10 kb or more holds every word." type="select">
                    <option value="pst" selected="true">Suffix tree, as in the paper: for proteins and genes</option>
                    <option value="context">Algorithm Context: for long sequences</option>
                    <option value="bic">BIC: for long sequences</option>
                </param>
                <param argument="--ratio" min="1" label="Least change that keeps a word" help="For the suffix tree. A word enters when it changes the frequency of some next letter by this factor. Higher values give smaller trees." type="float" value="1.05" optional="false"/>
                <param argument="--min-word-frequency" min="0" max="1" label="Least frequency of a word in its sequence" help="For the suffix tree." type="float" value="0" optional="false"/>
                <param argument="--min-letter-probability" min="0" max="1" label="Least probability of the letter that keeps a word" help="For the suffix tree." type="float" value="0" optional="false"/>
                <param argument="--context-cutoff" min="0" label="Cutoff of algorithm Context" help="Higher values give smaller trees." type="float" value="0.5" optional="false"/>
                <param argument="--bic-penalty" min="0" label="Penalty of BIC" help="Higher values give smaller trees." type="float" value="0.5" optional="false"/>
            </section>
            <section name="weighting" title="Advanced: weight of long words" expanded="false">
                <param argument="--theta" label="Theta" help="A word of length d, or a node at depth d, weighs theta to the power d. Several values, separated by commas, give a row each. Choose before you look at the results." type="text" value="0.35" optional="false">
                    <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
                </param>
                <param argument="--weights" label="One weight for each depth" help="In place of theta. The root's weight comes first, so depth 4 takes five numbers, separated by commas." type="text" optional="true">
                    <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
                </param>
            </section>
            <section name="presentation" title="Advanced: report and further outputs" expanded="false">
                <param argument="--detail-pairs" max="50" label="Pairs that get figures of their own" type="integer" min="0" value="5" optional="false"/>
                <param argument="--report-theta" min="0" label="Theta of the report" help="Matters only if you tested several. Empty takes the one nearest to 0.35." type="float" optional="true"/>
                <param argument="--max-pairs" label="Most pairs to explain" help="They get motifs, contrasts and words. The closest pairs of each answer come first." type="integer" min="0" value="100" optional="false"/>
                <param argument="--max-words" label="Words for each pair" type="integer" min="1" value="20" optional="false"/>
                <param name="keep_contrasts" type="boolean" checked="false" label="Also list the contrasts" help="The pairs of relatives, one from each sample, behind the test of ancestry."/>
                <param name="keep_overall" type="boolean" checked="false" label="Also keep the test of all samples at once" help="As a table. It needs three samples or more."/>
                <param name="keep_trees" type="boolean" checked="false" label="Also keep the tree file" help="The input of the other bffs tools, such as bffs power."/>
                <param name="keep_multiqc" type="boolean" checked="false" label="Also write a custom-content file for MultiQC"/>
            </section>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
