<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-inspect --labels='$labels'
#for $dataset in $trees
    #if $dataset
        '$dataset'
    #end if
#end for
#if str($format) not in ('', 'trees')
    --format='$format'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#silent $datasets.extend($trees)
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--format|“Show”|
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
            <param name="trees" type="data" format="json" multiple="true" label="Tree files" help="From bffs estimate, import or simulate, all made with the same settings. Choose datasets or a collection."/>
            <param argument="--format" label="Show" type="select">
                <option value="trees" selected="true">A table with a row for each tree</option>
                <option value="samples">A table with a row for each sample</option>
                <option value="newick">The trees in Newick format</option>
                <option value="text">The trees as indented text</option>
            </param>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
