<tool id="bffs_statistic" name="bffs statistic" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>measures the difference between samples of trees</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/statistic.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_2451</edam_operation><!-- Sequence comparison -->
        <edam_operation>operation_2238</edam_operation><!-- Statistical calculation -->
    </expand>
    <command><![CDATA[
@COMMAND@
--output '$statistic'
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="table" name="statistic" title="W for each pair" columns="@STATISTIC_COLUMNS@"/>
        <expand macro="table" name="witness" title="witness trees" columns="@WITNESS_COLUMNS@">
            <filter>keep_witness</filter>
        </expand>
        <!-- Its columns are the trees, and the tsv type takes their names from the first line. -->
        <data name="distances" format="tsv" label="bffs: distances between trees (${on_string})">
            <filter>keep_distances</filter>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="3">
            <param name="trees" value="trees.json" ftype="json"/>
            <param name="pairs" value="pairs.tsv" ftype="tabular"/>
            <param name="keep_witness" value="true"/>
            <param name="keep_distances" value="true"/>
            <param name="solver" value="maxflow"/>
            <section name="weighting">
                <param name="weights" value="1,0.5,0.25"/>
            </section>
            <output name="statistic" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="2"/>
                    <has_text text="a1&#9;b&#9;12&#9;12&#9;"/>
                </assert_contents>
            </output>
            <output name="distances" ftype="tsv">
                <assert_contents>
                    <has_n_lines min="25"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Computes the statistic W for each pair of samples: the largest gap, over all possible trees, between the
two samples' mean distances to that tree. Use it when you want the number alone, the nodes that attain
it, or the distances between trees.

W is above 0 by chance alone, the more so for small samples, so it cannot tell whether samples really
differ. **bffs permute** gives the p-value.

**Columns**
@STATISTIC_HELP@
**Columns of the witness trees**
@WITNESS_HELP@
    ]]></help>
    <expand macro="citations"/>
</tool>
