<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-explain --labels='$labels'
#for $dataset in $trees
    #if $dataset
        '$dataset'
    #end if
#end for
#if $results
    --results='$results'
#end if
#if $pairs
    --pairs='$pairs'
#end if
#if float($max_pairs) != 100
    --max-pairs='$max_pairs'
#end if
#if float($max_words) != 20
    --max-words='$max_words'
#end if
#if $as_tested.strata
    --strata='$as_tested.strata'
#end if
#if $as_tested.strata_column
    --strata-column=${quote(str($as_tested.strata_column))}
#end if
#if $as_tested.copy_threshold
    --copy-threshold='$as_tested.copy_threshold'
#end if
#if $as_tested.weights
    --weights='$as_tested.weights'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#silent $datasets.extend($trees)
#silent $datasets.extend([$results])
#silent $datasets.extend([$pairs])
#silent $datasets.extend([$as_tested.strata])
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--results|“Results table”|
--pairs|“Only these pairs”|
--max-pairs|“Most pairs to explain”|
--max-words|“Words for each pair”|
--strata|“Table of strata”|is under “Only for results of bffs 0.1.0”
--strata-column|“Column of strata”|is under “Only for results of bffs 0.1.0”
--copy-threshold|“Identity of near-copies”|is under “Only for results of bffs 0.1.0”
--weights|“One weight for each depth”|is under “Only for results of bffs 0.1.0”
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
            <param name="trees" type="data" format="json" multiple="true" label="Tree files" help="From bffs estimate, import or simulate, all made with the same settings. Choose datasets or a collection."/>
            <param argument="--results" format="tabular" label="Results table" help="From bffs permute or merge, on these tree files." type="data" optional="false"/>
            <param argument="--pairs" label="Only these pairs" help="Two columns of sample names. Empty takes the closest pairs of each answer." type="data" format="@TABLE_FORMATS@" optional="true"/>
            <param argument="--max-pairs" label="Most pairs to explain" help="They get motifs, contrasts and words. The closest pairs of each answer come first." type="integer" min="0" value="100" optional="false"/>
            <param argument="--max-words" label="Words for each pair" type="integer" min="1" value="20" optional="false"/>
            <section name="as_tested" title="Only for results of bffs 0.1.0" expanded="false" help="Later tables carry the settings of their test. For an old one, repeat what you changed in bffs permute.">
                <param argument="--strata" label="Table of strata" help="The id of each sequence, and its taxon or batch. Sequences are then compared only within a stratum." type="data" format="@TABLE_FORMATS@" optional="true"/>
                <param argument="--strata-column" label="Column of strata" help="Its name, if the table has several. In the tool bffs it can also be a column of your table of sequences or of samples; leave the table of strata empty then." type="text" optional="true">
                    <sanitizer sanitize="false"/>
                </param>
                <param argument="--copy-threshold" label="Identity of near-copies" help="" type="text" optional="true">
                    <validator type="regex" message="Write auto, or a number from 0.5 to 1">^(auto|0?\.[5-9][0-9]*|1(\.0*)?)?$</validator>
                </param>
                <param argument="--weights" label="One weight for each depth" help="Only if the test used these in place of theta." type="text" optional="true">
                    <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
                </param>
            </section>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
