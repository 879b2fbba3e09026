<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-estimate --labels='$labels'
#if $source.kind == 'each'
    #for $dataset in [$source.sequences]
        #if $dataset
            '$dataset'
        #end if
    #end for
#end if
#if $source.kind == 'together'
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
#if $groups
    --groups='$groups'
#end if
#if $columns.how == 'list'
    #if $columns.group_column
        --group-column='$columns.group_column'
    #end if
    #if $columns.id_column
        --id-column='$columns.id_column'
    #end if
#end if
#if $columns.how == 'names'
    #if $columns.group_column
        --group-column=${quote(str($columns.group_column))}
    #end if
    #if $columns.id_column
        --id-column=${quote(str($columns.id_column))}
    #end if
#end if
#if $group_pattern
    --group-pattern=${quote(str($group_pattern))}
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
#if float($seed) != 1
    --seed='$seed'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#if $source.kind == 'each'
    #silent $datasets.extend([$source.sequences])
#end if
#if $source.kind == 'together'
    #silent $datasets.extend($source.sequences)
#end if
#if $source.kind == 'sheet'
    #silent $datasets.extend([$source.sequences])
#end if
#silent $datasets.extend([$groups])
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--group-column|“Column of samples”|
--sequence-column|“Column of sequences”|comes with “One tree file for a table with a column of sequences”
--id-column|“Column of ids”|
--groups|“Table of samples and their members”|
--group-pattern|“Pattern of the sample in a header”|
--alphabet|“Kind of sequence”|is under “Advanced: reading the sequences”
--both-strands|“Read both strands”|is under “Advanced: reading the sequences”
--translate|“Translate into proteins”|is under “Advanced: reading the sequences”
--genetic-code|“Genetic code”|is under “Advanced: reading the sequences”
--min-size|“Fewest sequences in a sample”|is under “Advanced: reading the sequences”
--sample-size|“Most sequences of a sample to use”|is under “Advanced: reading the sequences”
--depth|“Longest word”|is under “Advanced: context trees”
--estimator|“Estimator”|is under “Advanced: context trees”
--ratio|“Least change that keeps a word”|is under “Advanced: context trees”
--min-word-frequency|“Least frequency of a word in its sequence”|is under “Advanced: context trees”
--min-letter-probability|“Least probability of the letter that keeps a word”|is under “Advanced: context trees”
--context-cutoff|“Cutoff of algorithm Context”|is under “Advanced: context trees”
--bic-penalty|“Penalty of BIC”|is under “Advanced: context trees”
--seed|“Random seed”|
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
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
            </conditional>
            <param argument="--groups" optional="true" label="Table of samples and their members" help="A row for each sequence, with its id and its sample. The clusters of MMseqs2, CD-HIT, MCL and OrthoFinder work as they are." type="data" format="@TABLE_FORMATS@">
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
            <param argument="--group-pattern" optional="true" label="Pattern of the sample in a header" help="A regular expression whose first brackets catch the sample: host=(\w+) takes bat from the header &quot;seq1 host=bat&quot;." type="text">
                <sanitizer sanitize="false"/>
            </param>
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
            <param argument="--seed" label="Random seed" help="The same inputs, settings and seed give the same result." type="integer" value="1" optional="false"/>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
