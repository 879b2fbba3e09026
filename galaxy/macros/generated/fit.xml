<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-fit --labels='$labels'
#for $dataset in $trees
    #if $dataset
        '$dataset'
    #end if
#end for
#if $model.kind == 'spec'
    #if $model.value
        --model='$model.value'
    #end if
#end if
#if $model.kind == 'file'
    #if $model.value
        --model='$model.value'
    #end if
#end if
#if str($depth)
    --depth='$depth'
#end if
#if float($replicates) != 999
    --replicates='$replicates'
#end if
#if str($correction) not in ('', 'bh')
    --correction='$correction'
#end if
#if str($weighting.theta) not in ('', '0.35')
    --theta='$weighting.theta'
#end if
#if $weighting.weights
    --weights='$weighting.weights'
#end if
#if float($seed) != 1
    --seed='$seed'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#silent $datasets.extend($trees)
#if $model.kind == 'file'
    #silent $datasets.extend([$model.value])
#end if
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--model|“Model”|
--depth|“Depth”|
--replicates|“Samples to simulate”|
--correction|“Correction for multiple testing”|
--theta|“Theta”|is under “Advanced: weight of long words”
--weights|“One weight for each depth”|is under “Advanced: weight of long words”
--seed|“Random seed”|
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
            <param name="trees" type="data" format="json" multiple="true" label="Tree files" help="From bffs estimate, import or simulate, all made with the same settings. Choose datasets or a collection."/>
            <conditional name="model">
                <param name="kind" type="select" label="Model">
                    <option value="spec" selected="true">A branching process, written here</option>
                    <option value="file">A dataset: a sequence model, or a table of node probabilities</option>
                </param>
                <when value="spec">
                    <param name="value" argument="--model" optional="false" label="Model" help="Such as binomial:2,0.5, mixture:2,0.5,0.1,0.85, offspring:0.25,0.5,0.25 or pseudo:2,0.5; the help below explains them." type="text">
                        <validator type="regex" message="Write binomial, mixture, offspring or pseudo, a colon, and numbers separated by commas">^(binomial|mixture|offspring|pseudo):[0-9.eE-]+(, ?[0-9.eE-]+)*$</validator>
                    </param>
                </when>
                <when value="file">
                    <param name="value" argument="--model" type="data" format="json,tabular,tsv,csv,txt" optional="false" label="Model"/>
                </when>
            </conditional>
            <param argument="--depth" label="Depth" help="The trees and the model are cut at this depth. Empty takes the depth of the tree files." type="integer" min="1" optional="true"/>
            <param argument="--replicates" label="Samples to simulate" help="The smallest possible p-value is 1 / (this + 1)." type="integer" min="1" value="999" optional="false"/>
            <param argument="--correction" label="Correction for multiple testing" type="select">
                <option value="bh" selected="true">False discovery rate (Benjamini-Hochberg)</option>
                <option value="holm">Holm</option>
                <option value="bonferroni">Bonferroni</option>
                <option value="none">None</option>
            </param>
            <section name="weighting" title="Advanced: weight of long words" expanded="false">
                <param argument="--theta" label="Theta" help="A word of length d, or a node at depth d, weighs theta to the power d. Several values, separated by commas, give a row each. Choose before you look at the results." type="text" value="0.35" optional="false">
                    <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
                </param>
                <param argument="--weights" label="One weight for each depth" help="In place of theta. The root's weight comes first, so depth 4 takes five numbers, separated by commas." type="text" optional="true">
                    <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
                </param>
            </section>
            <param argument="--seed" label="Random seed" help="The same inputs, settings and seed give the same result." type="integer" value="1" optional="false"/>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
