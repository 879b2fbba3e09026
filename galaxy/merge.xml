<tool id="bffs_merge" name="bffs merge" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>joins the parts of a results table</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/merge.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_3436</edam_operation><!-- Aggregation -->
    </expand>
    <command><![CDATA[
@COMMAND@
--output '$results'
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="table" name="results" title="merged results" columns="@RESULTS_COLUMNS@"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="shards" value="shard-1.tsv,shard-2.tsv" ftype="tabular"/>
            <param name="correction" value="bonferroni"/>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="4"/>
                    <has_text text="&#9;bonferroni&#9;" n="3"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Use it when **bffs permute** tested the pairs in several parts. It joins the parts, corrects the p-values
over all pairs and gives the answers. The table is the one that a single job would have written. A
missing or repeated part is an error.

@HELP_ANSWERS@

@HELP_LIMITS@

@HELP_RESULTS@
    ]]></help>
    <expand macro="citations"/>
</tool>
