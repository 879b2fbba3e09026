<tool id="bffs_permute" name="bffs permute" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>tests whether samples of trees differ</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/permute.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_2451</edam_operation><!-- Sequence comparison -->
        <edam_operation>operation_3658</edam_operation><!-- Statistical inference -->
    </expand>
    <command><![CDATA[
@COMMAND@
--output '$results'
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="table" name="results" title="full results" columns="${'@RESULTS_COLUMNS@' if str($testing.shard).endswith('/1') else '@SHARD_COLUMNS@'}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="trees" value="trees.json" ftype="json"/>
            <section name="testing">
                <param name="permutations" value="199"/>
                <param name="pairs" value="pairs.tsv" ftype="tabular"/>
                <param name="shard" value="1/2"/>
            </section>
            <output name="results" ftype="tabular">
                <metadata name="column_names" value="@SHARD_COLUMNS@"/>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Tests each pair of samples in the tree files by dealing their trees into two samples at random, many
times, and counting how often that gives as large a difference. Use it after **bffs estimate**,
**import** or **simulate**, and pass its table to **bffs explain** and **bffs report**.

When only a part of the pairs is tested, the table has the further column ``shard``, and the corrected
p-values and the answer are ``NA`` until **bffs merge** has joined the parts.

@HELP_ANSWERS@

@HELP_LIMITS@

@HELP_RESULTS@
    ]]></help>
    <expand macro="citations"/>
</tool>
