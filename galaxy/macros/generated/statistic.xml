<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-statistic --labels='$labels'
#for $dataset in $trees
    #if $dataset
        '$dataset'
    #end if
#end for
#if $pairs
    --pairs='$pairs'
#end if
#if str($nearest)
    --nearest='$nearest'
#end if
#if $keep_witness
    --witness='$witness'
#end if
#if $keep_distances
    --distances='$distances'
#end if
#if str($solver) not in ('', 'linear')
    --solver='$solver'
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
#silent $datasets.extend([$pairs])
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--pairs|“Only these pairs”|
--nearest|“Only this many nearest samples”|
--witness|“Also list the witness trees”|
--distances|“Also write the distances between all trees”|
--solver|“Solver”|
--theta|“Theta”|is under “Advanced: weight of long words”
--weights|“One weight for each depth”|is under “Advanced: weight of long words”
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
            <param name="trees" type="data" format="json" multiple="true" label="Tree files" help="From bffs estimate, import or simulate, all made with the same settings. Choose datasets or a collection."/>
            <param argument="--pairs" label="Only these pairs" help="Two columns of sample names. Empty compares every pair." type="data" format="@TABLE_FORMATS@" optional="true"/>
            <param argument="--nearest" label="Only this many nearest samples" help="For hundreds of samples: each is compared only with those most like it. Empty compares every pair." type="integer" min="1" optional="true"/>
            <param name="keep_witness" argument="--witness" label="Also list the witness trees" help="For each pair, the nodes that best tell the two samples apart." type="boolean" checked="false"/>
            <param name="keep_distances" argument="--distances" label="Also write the distances between all trees" help="A square matrix, for ordination or PERMANOVA. It takes one theta." type="boolean" checked="false"/>
            <param argument="--solver" label="Solver" help="Both give the same W." type="select">
                <option value="linear" selected="true">One pass over the tree (fast)</option>
                <option value="maxflow">Maximum flow, as in the paper</option>
            </param>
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
