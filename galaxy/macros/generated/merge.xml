<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-merge --labels='$labels'
#for $dataset in $shards
    #if $dataset
        '$dataset'
    #end if
#end for
#if $correction
    --correction='$correction'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#silent $datasets.extend($shards)
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--correction|“Correction for multiple testing”|
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
            <param name="shards" type="data" format="tabular" multiple="true" label="Parts of a results table" help="Every part from bffs permute, or one whole table to correct in another way."/>
            <param argument="--correction" label="Correction for multiple testing" help="Empty keeps the one chosen in bffs permute." type="select" optional="true">
                <option value="bh">False discovery rate (Benjamini-Hochberg)</option>
                <option value="holm">Holm</option>
                <option value="bonferroni">Bonferroni</option>
                <option value="none">None</option>
            </param>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
