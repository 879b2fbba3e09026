<tool id="bffs_simulate" name="bffs simulate" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>draws random trees or sequences from a model</description>
    <macros>
        <import>macros.xml</import>
        <import>macros/generated/release.xml</import>
        <import>macros/generated/simulate.xml</import>
        <import>macros/outputs.xml</import>
        <import>macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_2426</edam_operation><!-- Modelling and simulation -->
        <edam_operation>operation_3481</edam_operation><!-- Probabilistic sequence generation -->
    </expand>
    <command><![CDATA[
@COMMAND@
--output '$simulated'
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <!-- A tree file, FASTA or Stockholm, which only the model's content decides. -->
        <data name="simulated" auto_format="true" label="bffs: ${sample_name}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <conditional name="model">
                <param name="kind" value="spec"/>
                <param name="value" value="binomial:2,0.5"/>
            </conditional>
            <section name="for_trees">
                <param name="depth" value="4"/>
                <param name="child_order" value="shape"/>
            </section>
            <output name="simulated" ftype="json">
                <assert_contents>
                    <has_text text="&quot;simulated&quot;"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="1">
            <conditional name="model">
                <param name="kind" value="file"/>
                <param name="value" value="chain.json" ftype="json"/>
            </conditional>
            <param name="sample_name" value="drawn"/>
            <param name="count" value="3"/>
            <param name="samples" value="2"/>
            <section name="for_sequences">
                <param name="length" value="30-40"/>
                <param name="vary" value="0.5"/>
            </section>
            <param name="seed" value="3"/>
            <output name="simulated" ftype="stockholm">
                <assert_contents>
                    <has_text text="#=GF ID" n="2"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Use it to try bffs on data whose truth you know. A model of trees gives a tree file. A sequence model
gives FASTA, or one Stockholm file for several samples. Simulated sequences are independent, which real
families are not, so they show the test at its best.

@HELP_MODELS@
    ]]></help>
    <expand macro="citations"/>
</tool>
