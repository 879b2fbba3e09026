<tool id="bffs_power" name="bffs power" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>estimates how many sequences or trees are enough</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/power.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_2426</edam_operation><!-- Modelling and simulation -->
        <edam_operation>operation_2238</edam_operation><!-- Statistical calculation -->
    </expand>
    <command><![CDATA[
@COMMAND@
--output '$power'
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="table" name="power" title="power" columns="@POWER_COLUMNS@"/>
        <expand macro="table" name="statistics" title="simulated values of W" columns="@STATISTICS_COLUMNS@">
            <filter>source['kind'] == 'models' and source['keep_statistics']</filter>
        </expand>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <conditional name="source">
                <param name="kind" value="samples"/>
                <param name="trees" value="trees.json" ftype="json"/>
                <param name="permutations" value="99"/>
            </conditional>
            <param name="sizes" value="2,8"/>
            <param name="replicates" value="20"/>
            <output name="power" ftype="tabular">
                <assert_contents>
                    <!-- Two against two have six splits, too few to reach 0.05. -->
                    <has_text text="2&#9;0.05&#9;0.35&#9;0&#9;" n="3"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="2">
            <conditional name="source">
                <param name="kind" value="models"/>
                <conditional name="model">
                    <param name="kind" value="spec"/>
                    <param name="value" value="binomial:2,0.5"/>
                </conditional>
                <conditional name="against">
                    <param name="kind" value="file"/>
                    <param name="value" value="nodes.tsv" ftype="tabular"/>
                </conditional>
                <param name="depth" value="4"/>
                <param name="keep_statistics" value="true"/>
            </conditional>
            <param name="sizes" value="20"/>
            <param name="alpha" value="0.05,0.1"/>
            <param name="replicates" value="100"/>
            <output name="power" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="3"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Use it to plan a study, or to judge a pair that was undecided. It estimates how often the test finds
a difference at each sample size, either by drawing smaller samples from yours or by simulating two models.
**bffs report** plots the table.

This is the power of the plain test of one pair, on the context trees. The correction for many pairs needs
more sequences, and a difference seen in small samples tends to be overestimated.

**Columns**

The power is ``NA`` where your samples are smaller than n.
@POWER_HELP@
**Columns of the simulated values**
@STATISTICS_HELP@
@HELP_MODELS@
    ]]></help>
    <expand macro="citations"/>
</tool>
