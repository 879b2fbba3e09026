<tool id="bffs_estimate" name="bffs estimate" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>turns sequences into context trees</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/estimate.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_3664</edam_operation><!-- Statistical modelling -->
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
            <conditional name="source">
                <param name="kind" value="together"/>
                <param name="sequences" value="coding.fasta" ftype="fasta"/>
            </conditional>
            <section name="reading">
                <param name="translate" value="true"/>
                <param name="genetic_code" value="2"/>
            </section>
            <section name="estimator">
                <param name="estimator" value="bic"/>
                <param name="bic_penalty" value="0.25"/>
            </section>
            <output name="trees" ftype="json">
                <assert_contents>
                    <!-- In vertebrate mitochondria TGA is tryptophan. -->
                    <has_text text="MKWLMKIL"/>
                    <has_text text="&quot;coding&quot;"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Summarises each sequence by its *context tree*: the short words that help to predict its next letter.
The tree file goes to **bffs permute**, which tests whether samples differ. Use these two when you want
to test the same trees in several ways; the tool **bffs** does the whole job at once.

**Input**

@HELP_SEQUENCES@

**Output**

A JSON file with the trees, their sequences and the settings. **bffs inspect** lists what it holds. Tree
files can be compared only if they were made with the same settings. Letters outside the alphabet, such
as X or N, are counted in the job's messages, and no word spans them.
    ]]></help>
    <expand macro="citations"/>
</tool>
