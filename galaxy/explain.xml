<tool id="bffs_explain" name="bffs explain" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>finds the motifs behind a difference</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/explain.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_0238</edam_operation><!-- Sequence motif discovery -->
    </expand>
    <command><![CDATA[
@COMMAND@
--samples '$samples'
--contexts '$contexts'
--motifs '$motifs'
--contrasts '$contrasts'
--overall '$overall'
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="overall"/>
        <expand macro="contrasts"/>
        <expand macro="samples_and_words"/>
        <expand macro="motifs"/>
    </outputs>
    <tests>
        <test expect_num_outputs="5">
            <param name="trees" value="trees.json" ftype="json"/>
            <param name="results" value="results.tsv" ftype="tabular"/>
            <param name="pairs" value="pairs.tsv" ftype="tabular"/>
            <param name="max_words" value="4"/>
            <output name="samples" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="4"/>
                </assert_contents>
            </output>
            <output name="contexts" ftype="tabular">
                <assert_contents>
                    <has_text text="a1&#9;b&#9;0.35&#9;" n="4"/>
                </assert_contents>
            </output>
            <output name="overall" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="0.35\t3\t36\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Use it after **bffs permute** to learn which motifs set two samples apart and whether they recur among
relatives, to test all samples at once, and to check each sample for near-copies and for sequences that
may belong elsewhere. A motif marks a difference; it is no proof of a cause or a function.

@HELP_EXPLANATION@
    ]]></help>
    <expand macro="citations"/>
</tool>
