<tool id="bffs_import" name="bffs import" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>turns Newick or NEXUS trees into a tree file</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/import.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime" topic="topic_3293"><!-- Phylogenetics -->
        <edam_operation>operation_3434</edam_operation><!-- Conversion -->
    </expand>
    <command><![CDATA[
@COMMAND@
--output '$trees'
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="tree_file"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="phylogenies" value="ladders.nwk" ftype="newick"/>
            <param name="depth" value="2"/>
            <param name="child_order" value="given"/>
            <output name="trees" ftype="json">
                <assert_contents>
                    <has_text text="&quot;ladders&quot;"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Use it to compare samples of rooted trees that you already have, such as gene trees under two conditions.
The tree file goes to **bffs permute** or **bffs fit**.

Only shapes are compared: labels and branch lengths are ignored, and so is all below the chosen depth.
The test takes trees as independent, which successive trees of one MCMC run or bootstrap are not.
    ]]></help>
    <expand macro="citations"/>
</tool>
