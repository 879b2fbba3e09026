<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-simulate --labels='$labels'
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
#if str($sample_name) not in ('', 'simulated')
    --name='$sample_name'
#end if
#if float($count) != 50
    --count='$count'
#end if
#if float($samples) != 1
    --samples='$samples'
#end if
#if float($for_trees.depth) != 8
    --depth='$for_trees.depth'
#end if
#if str($for_trees.child_order) not in ('', 'given')
    --child-order='$for_trees.child_order'
#end if
#if str($for_sequences.length) not in ('', '200')
    --length='$for_sequences.length'
#end if
#if float($for_sequences.vary) != 0
    --vary='$for_sequences.vary'
#end if
#if float($seed) != 1
    --seed='$seed'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#if $model.kind == 'file'
    #silent $datasets.extend([$model.value])
#end if
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--model|“Model”|
--name|“Name of the sample”|
--count|“Trees or sequences in a sample”|
--samples|“Samples”|
--depth|“Depth”|is under “For a model of trees”
--child-order|“Order of a node's children”|is under “For a model of trees”
--length|“Length of a sequence”|is under “For a sequence model”
--vary|“Variation between samples”|is under “For a sequence model”
--seed|“Random seed”|
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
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
            <param name="sample_name" argument="--name" label="Name of the sample" help="Samples that you will compare need different names, which also give different draws." type="text" value="simulated" optional="false">
                <validator type="regex" message="Use letters, digits, dots, hyphens and underscores">^[A-Za-z0-9._-]+$</validator>
            </param>
            <param argument="--count" label="Trees or sequences in a sample" type="integer" min="1" value="50" optional="false"/>
            <param argument="--samples" label="Samples" help="Several are numbered after the name." type="integer" min="1" value="1" optional="false"/>
            <section name="for_trees" title="For a model of trees" expanded="false">
                <param argument="--depth" label="Depth" help="The trees are cut at this depth." type="integer" min="1" value="8" optional="false"/>
                <param argument="--child-order" label="Order of a node's children" help="Order by shape to compare with imported trees." type="select">
                    <option value="shape">By shape</option>
                    <option value="given" selected="true">As given</option>
                </param>
            </section>
            <section name="for_sequences" title="For a sequence model" expanded="false">
                <param argument="--length" label="Length of a sequence" help="A number, or a range such as 120-200." type="text" value="200" optional="false">
                    <validator type="regex" message="Write a number, or two with a hyphen between them">^[0-9]+(-[0-9]+)?$</validator>
                </param>
                <param argument="--vary" min="0" max="10" label="Variation between samples" help="Each sample gets its own model, with every probability moved by a factor of up to exp(this)." type="float" value="0" optional="false"/>
            </section>
            <param argument="--seed" label="Random seed" help="The same inputs, settings and seed give the same result." type="integer" value="1" optional="false"/>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
