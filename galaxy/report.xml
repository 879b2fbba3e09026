<tool id="bffs_report" name="bffs report" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>puts results into words and figures</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/report.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_0337</edam_operation><!-- Visualisation -->
    </expand>
    <command><![CDATA[
mkdir out &&
@COMMAND@
--galaxy-markdown '$summary'
#if $results
    --answers '$answers'
#end if
#if $presentation.keep_multiqc
    --multiqc out/bffs_mqc.json
#end if
--figures out/figures
--output out/report.html &&
@ATTACH_FIGURES@
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="answers">
            <filter>results</filter>
        </expand>
        <expand macro="reports"/>
    </outputs>
    <tests>
        <test expect_num_outputs="4">
            <param name="results" value="results.tsv" ftype="tabular"/>
            <param name="power" value="power.tsv" ftype="tabular"/>
            <param name="fit" value="fit.tsv" ftype="tabular"/>
            <section name="presentation">
                <param name="keep_multiqc" value="true"/>
            </section>
            <output name="report" ftype="html">
                <assert_contents>
                    <has_text text="The answer"/>
                    <not_has_text text="Figures could not be drawn"/>
                </assert_contents>
            </output>
            <output name="summary" ftype="tool_markdown">
                <assert_contents>
                    <has_text text="heatmap.png"/>
                    <has_text text="power-1.png"/>
                    <has_text text="fit.png"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Use it at the end of a step-by-step analysis. It says in plain sentences which pairs differ and in what,
and draws the figures. It shows what the tables hold and tests nothing anew.

@HELP_REPORTS@

@HELP_ANSWERS@

@HELP_LIMITS@

**Columns of the short table**
@ANSWERS_HELP@    ]]></help>
    <expand macro="citations"/>
</tool>
