<tool id="bffs_fit" name="bffs fit" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>tests whether trees come from a model</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/fit.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_3658</edam_operation><!-- Statistical inference -->
    </expand>
    <command><![CDATA[
@COMMAND@
--output '$fit'
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="table" name="fit" title="one-sample test" columns="@FIT_COLUMNS@"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="trees" value="trees.json" ftype="json"/>
            <conditional name="model">
                <param name="kind" value="file"/>
                <param name="value" value="chain.json" ftype="json"/>
            </conditional>
            <param name="replicates" value="99"/>
            <param name="correction" value="none"/>
            <output name="fit" ftype="tabular">
                <assert_contents>
                    <!-- Sample b comes from another chain, so it gets the smallest possible p-value. -->
                    <has_line_matching expression="b\t12\t0.35\t[0-9.]+\t0.01\t0.01\t.*\t99\tchain.json"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Use it when you have one sample and a model of how it arose. It compares each sample's trees with the
model, and gets the p-value from samples simulated under the model. A sequence model goes with trees from
**bffs estimate**; a branching process goes with imported or simulated trees.

A large p-value does not prove the model, and a model fitted to these very trees makes p-values too large.

**Columns**
@FIT_HELP@
@HELP_MODELS@
    ]]></help>
    <expand macro="citations"/>
</tool>
