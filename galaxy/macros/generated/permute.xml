<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-permute --labels='$labels'
#for $dataset in $trees
    #if $dataset
        '$dataset'
    #end if
#end for
$controls
#if $phylogeny
    --phylogeny='$phylogeny'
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
#if str($testing.shard) not in ('', '1/1')
    --shard='$testing.shard'
#end if
#if str($weighting.theta) not in ('', '0.35')
    --theta='$weighting.theta'
#end if
#if $weighting.weights
    --weights='$weighting.weights'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#silent $datasets.extend($trees)
#silent $datasets.extend([$phylogeny])
#silent $datasets.extend([$testing.pairs])
#silent $datasets.extend([$testing.strata])
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--controls|“Allow for near-copies and shared ancestry”|
--no-controls|“Allow for near-copies and shared ancestry” switched off|
--phylogeny|“Phylogeny”|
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
--shard|“Part of the pairs to test”|is under “Advanced: statistical test”
--theta|“Theta”|is under “Advanced: weight of long words”
--weights|“One weight for each depth”|is under “Advanced: weight of long words”
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
            <param name="trees" type="data" format="json" multiple="true" label="Tree files" help="From bffs estimate, import or simulate, all made with the same settings. Choose datasets or a collection."/>
            <param argument="--controls" label="Allow for near-copies and shared ancestry" help="Recommended: either alone can make two samples look different. It also says what they differ in. Without it, only the plain test on the context trees is made." type="boolean" checked="true" truevalue="" falsevalue="--no-controls"/>
            <param argument="--phylogeny" format="newick,nhx,nex,txt" label="Phylogeny" help="Newick or NEXUS trees whose tips are the ids of your sequences. Without one, kinship is estimated from the sequences." type="data" optional="true"/>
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
                <param argument="--shard" label="Part of the pairs to test" help="For very many samples: run 1/3, 2/3 and 3/3 with the same inputs and settings, then join them with bffs merge." type="text" value="1/1" optional="false">
                    <validator type="regex" message="Write the part and the number of parts, such as 2/3">^[1-9][0-9]*/[1-9][0-9]*$</validator>
                </param>
            </section>
            <section name="weighting" title="Advanced: weight of long words" expanded="false">
                <param argument="--theta" label="Theta" help="A word of length d, or a node at depth d, weighs theta to the power d. Several values, separated by commas, give a row each. Choose before you look at the results." type="text" value="0.35" optional="false">
                    <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
                </param>
                <param argument="--weights" label="One weight for each depth" help="In place of theta. The root's weight comes first, so depth 4 takes five numbers, separated by commas." type="text" optional="true">
                    <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
                </param>
            </section>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
