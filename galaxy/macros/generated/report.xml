<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-report --labels='$labels'
#if $results
    --results='$results'
#end if
#for $dataset in $trees
    #if $dataset
        '$dataset'
    #end if
#end for
#if $motifs
    --motifs='$motifs'
#end if
#if $contrasts
    --contrasts='$contrasts'
#end if
#if $overall
    --overall='$overall'
#end if
#if $samples
    --samples='$samples'
#end if
#if $contexts
    --contexts='$contexts'
#end if
#if $power
    --power='$power'
#end if
#if $fit
    --fit='$fit'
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
#if float($presentation.detail_pairs) != 5
    --detail-pairs='$presentation.detail_pairs'
#end if
#if str($presentation.report_theta)
    --report-theta='$presentation.report_theta'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#silent $datasets.extend([$results])
#silent $datasets.extend($trees)
#silent $datasets.extend([$motifs])
#silent $datasets.extend([$contrasts])
#silent $datasets.extend([$overall])
#silent $datasets.extend([$samples])
#silent $datasets.extend([$contexts])
#silent $datasets.extend([$power])
#silent $datasets.extend([$fit])
#silent $datasets.extend([$as_tested.strata])
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--results|“Results table”|
--motifs|“Motifs”|
--contrasts|“Contrasts”|
--overall|“All samples at once”|
--samples|“Quality of each sample”|
--contexts|“Words of the context trees”|
--power|“Power table”|
--fit|“One-sample table”|
--strata|“Table of strata”|is under “Only for results of bffs 0.1.0”
--strata-column|“Column of strata”|is under “Only for results of bffs 0.1.0”
--copy-threshold|“Identity of near-copies”|is under “Only for results of bffs 0.1.0”
--weights|“One weight for each depth”|is under “Only for results of bffs 0.1.0”
--detail-pairs|“Pairs that get figures of their own”|is under “Advanced: report and further outputs”
--report-theta|“Theta of the report”|is under “Advanced: report and further outputs”
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
            <param argument="--results" format="tabular" label="Results table" help="From bffs permute or merge. Give this, a power table or a one-sample table, or several of them." type="data" optional="true"/>
            <param name="trees" type="data" format="json" multiple="true" optional="true" label="Tree files" help="Those that were tested. The figures of single pairs need them."/>
            <param argument="--motifs" format="tabular" label="Motifs" help="From bffs explain." type="data" optional="true"/>
            <param argument="--contrasts" format="tabular" label="Contrasts" help="From bffs explain." type="data" optional="true"/>
            <param argument="--overall" format="tabular" label="All samples at once" help="From bffs explain." type="data" optional="true"/>
            <param argument="--samples" format="tabular" label="Quality of each sample" help="From bffs explain." type="data" optional="true"/>
            <param argument="--contexts" format="tabular" label="Words of the context trees" help="From bffs explain." type="data" optional="true"/>
            <param argument="--power" format="tabular" label="Power table" help="From bffs power." type="data" optional="true"/>
            <param argument="--fit" format="tabular" label="One-sample table" help="From bffs fit." type="data" optional="true"/>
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
            <section name="presentation" title="Advanced: report and further outputs" expanded="false">
                <param argument="--detail-pairs" max="50" label="Pairs that get figures of their own" type="integer" min="0" value="5" optional="false"/>
                <param argument="--report-theta" min="0" label="Theta of the report" help="Matters only if you tested several. Empty takes the one nearest to 0.35." type="float" optional="true"/>
                <param name="keep_multiqc" type="boolean" checked="false" label="Also write a custom-content file for MultiQC"/>
            </section>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
