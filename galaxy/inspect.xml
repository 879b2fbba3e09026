<tool id="bffs_inspect" name="bffs inspect" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>lists what a tree file holds</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/inspect.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_2409</edam_operation><!-- Data handling -->
    </expand>
    <command><![CDATA[
@COMMAND@
#if $format == 'trees'
    --output '$tree_table'
#elif $format == 'samples'
    --output '$sample_table'
#else
    --output '$drawn'
#end if
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="table" name="tree_table" title="list of trees" columns="@TREE_TABLE_COLUMNS@">
            <filter>format == 'trees'</filter>
        </expand>
        <expand macro="table" name="sample_table" title="list of samples" columns="@SAMPLE_TABLE_COLUMNS@">
            <filter>format == 'samples'</filter>
        </expand>
        <data name="drawn" format="txt" label="bffs: trees as ${format} (${on_string})">
            <filter>format in ('newick', 'text')</filter>
            <change_format>
                <when input="format" value="newick" format="newick"/>
            </change_format>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="trees" value="trees.json" ftype="json"/>
            <output name="tree_table" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="37"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="1">
            <param name="trees" value="trees.json" ftype="json"/>
            <param name="format" value="newick"/>
            <output name="drawn" ftype="newick">
                <assert_contents>
                    <has_text text=";" n="36"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Use it to check that every sample and sequence was read as you meant, or to look at the trees. A context
tree is a tree of words, not a phylogeny.

**Columns of the list of trees**
@TREE_TABLE_HELP@
**Columns of the list of samples**
@SAMPLE_TABLE_HELP@
    ]]></help>
    <expand macro="citations"/>
</tool>
