<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-import --labels='$labels'
#for $dataset in $phylogenies
    #if $dataset
        '$dataset'
    #end if
#end for
#if float($depth) != 8
    --depth='$depth'
#end if
#if str($child_order) not in ('', 'shape')
    --child-order='$child_order'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#silent $datasets.extend($phylogenies)
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--depth|“Depth”|
--child-order|“Order of a node's children”|
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
            <param name="phylogenies" type="data" format="newick,nex,txt" multiple="true" label="Samples of rooted trees" help="Each dataset is a sample, named after it."/>
            <param argument="--depth" label="Depth" help="The trees are cut at this depth." type="integer" min="1" value="8" optional="false"/>
            <param argument="--child-order" label="Order of a node's children" help="In a phylogeny the written order is arbitrary, so keep it only if it means something in your trees." type="select">
                <option value="shape" selected="true">By shape</option>
                <option value="given">As given</option>
            </param>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
