<tool id="bffs_run" name="bffs" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>tests whether samples of sequences differ, without aligning them</description>
    <macros>
        <import>galaxy/macros.xml</import>
        <import>galaxy/macros/generated/release.xml</import>
        <import>galaxy/macros/generated/run.xml</import>
        <import>galaxy/macros/outputs.xml</import>
        <import>galaxy/macros/help.xml</import>
    </macros>
    <expand macro="runtime">
        <edam_operation>operation_2451</edam_operation><!-- Sequence comparison -->
        <edam_operation>operation_3658</edam_operation><!-- Statistical inference -->
        <edam_operation>operation_0238</edam_operation><!-- Sequence motif discovery -->
    </expand>
    <command><![CDATA[
@COMMAND@
--galaxy-markdown '$summary'
--output out &&
mv out/answers.tsv '$answers' &&
mv out/motifs.tsv '$motifs' &&
mv out/results.tsv '$results' &&
mv out/samples.tsv '$samples' &&
mv out/contexts.tsv '$contexts' &&
#if $presentation.keep_contrasts
    mv out/contrasts.tsv '$contrasts' &&
#end if
#if $presentation.keep_overall
    touch out/overall.tsv &&
    mv out/overall.tsv '$overall' &&
#end if
#if $presentation.keep_trees
    mv out/trees.json '$trees' &&
#end if
@ATTACH_FIGURES@
    ]]></command>
    <expand macro="form"/>
    <outputs>
        <expand macro="further_outputs"/>
        <expand macro="tree_file">
            <filter>presentation['keep_trees']</filter>
        </expand>
        <expand macro="overall">
            <filter>presentation['keep_overall']</filter>
        </expand>
        <expand macro="contrasts">
            <filter>presentation['keep_contrasts']</filter>
        </expand>
        <expand macro="samples_and_words"/>
        <expand macro="table" name="results" title="full results" columns="@RESULTS_COLUMNS@"/>
        <expand macro="motifs"/>
        <expand macro="answers"/>
        <expand macro="reports"/>
    </outputs>
    <tests>
        <!-- The defaults, and names that a shell or a table could trip over. -->
        <test expect_num_outputs="8">
            <conditional name="source">
                <param name="kind" value="collection"/>
                <param name="sequences">
                    <collection type="list">
                        <element name="a; echo $(id) &quot;quoted&quot;" value="a1.fasta" ftype="fasta"/>
                        <element name="a's twin.fasta" value="a2.fasta" ftype="fasta"/>
                        <element name="b &lt;i&gt;β/γ *x* `id`" value="b.fasta" ftype="fasta"/>
                    </collection>
                </param>
            </conditional>
            <section name="presentation">
                <param name="keep_overall" value="true"/>
            </section>
            <output name="results" ftype="tabular">
                <metadata name="column_names" value="@RESULTS_COLUMNS@"/>
                <assert_contents>
                    <has_n_lines n="4"/>
                    <has_line_matching expression="a's twin\ta; echo \$\(id\) &quot;quoted&quot;\t20\t20\t.*\t(alike|undecided)\t.*"/>
                    <has_line_matching expression="a's twin\tb &lt;i&gt;β/γ \*x\* `id`\t20\t20\t.*\tdiffer[a-z-]*\t.*"/>
                </assert_contents>
            </output>
            <output name="answers" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="4"/>
                    <has_line_matching expression="differ[a-z-]*\ta's twin\tb .*"/>
                </assert_contents>
            </output>
            <output name="summary" ftype="tool_markdown">
                <assert_contents>
                    <has_text text="The answer"/>
                </assert_contents>
            </output>
        </test>
        <!-- A table of samples, with the advanced options away from their defaults. -->
        <test expect_num_outputs="9">
            <conditional name="source">
                <param name="kind" value="table"/>
                <param name="sequences" value="a1.fasta,b.fasta" ftype="fasta"/>
                <param name="groups" value="groups.csv" ftype="csv"/>
            </conditional>
            <section name="reading">
                <conditional name="letters">
                    <param name="alphabet" value="protein"/>
                </conditional>
                <param name="min_size" value="5"/>
                <param name="sample_size" value="12"/>
            </section>
            <section name="testing">
                <param name="permutations" value="499"/>
                <param name="alpha" value="0.1"/>
                <param name="correction" value="holm"/>
                <param name="margin" value="0.05"/>
                <param name="strata" value="strata.tsv" ftype="tabular"/>
                <param name="copy_threshold" value="0.9"/>
                <param name="stop_after" value="50"/>
                <param name="seed" value="7"/>
            </section>
            <section name="estimator">
                <param name="depth" value="3"/>
                <param name="ratio" value="1.2"/>
                <param name="min_word_frequency" value="0.01"/>
                <param name="min_letter_probability" value="0.02"/>
            </section>
            <section name="weighting">
                <param name="theta" value="0.1, 0.5"/>
            </section>
            <section name="presentation">
                <param name="detail_pairs" value="0"/>
                <param name="report_theta" value="0.1"/>
                <param name="max_pairs" value="1"/>
                <param name="max_words" value="3"/>
                <param name="keep_trees" value="true"/>
                <param name="keep_multiqc" value="true"/>
            </section>
            <output name="results">
                <assert_contents>
                    <has_n_lines n="3"/>
                    <has_text text="first&#9;second&#9;12&#9;12&#9;0.5&#9;"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="7">
            <conditional name="source">
                <param name="kind" value="stockholm"/>
                <param name="sequences" value="families.sto" ftype="stockholm"/>
            </conditional>
            <param name="controls" value="false"/>
            <section name="reading">
                <conditional name="letters">
                    <param name="alphabet" value="custom"/>
                    <param name="custom" value="ADEGKLSV"/>
                </conditional>
            </section>
            <section name="testing">
                <param name="split" value="true"/>
            </section>
            <section name="presentation">
                <param name="detail_pairs" value="0"/>
            </section>
            <output name="results">
                <assert_contents>
                    <has_line_matching expression="family-1#1\tfamily-1#2\t4\t4\t.*\ttrue\t[0-9.]+\t[0-9.]+\tNA\tNA\tNA\tNA\t.*"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="3">
            <conditional name="source">
                <param name="kind" value="datasets"/>
                <param name="sequences" value="families.sto,truncated.sto" ftype="stockholm"/>
            </conditional>
            <assert_stderr>
                <has_text_matching expression="error: truncated\.sto.*line [0-9]+"/>
                <not_has_text text=".dat"/>
            </assert_stderr>
        </test>
        <!-- A table of sequences, with its column of samples chosen and then not. -->
        <test expect_num_outputs="7">
            <conditional name="source">
                <param name="kind" value="sheet"/>
                <param name="sequences" value="sheet.csv" ftype="csv"/>
                <conditional name="columns">
                    <param name="how" value="list"/>
                    <param name="group_column" value="2"/>
                </conditional>
            </conditional>
            <section name="testing">
                <param name="permutations" value="199"/>
            </section>
            <section name="presentation">
                <param name="detail_pairs" value="0"/>
            </section>
            <output name="answers">
                <assert_contents>
                    <has_line_matching expression="differ[a-z-]*\ta1\tb\t.*"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="3">
            <conditional name="source">
                <param name="kind" value="sheet"/>
                <param name="sequences" value="sheet.csv" ftype="csv"/>
            </conditional>
            <assert_stdout>
                <has_text text="Column of samples"/>
                <not_has_text text="--group-column"/>
            </assert_stdout>
        </test>
        <!-- A pattern that a shell would trip over, and a phylogeny of twenty contrasts. -->
        <test expect_num_outputs="8">
            <conditional name="source">
                <param name="kind" value="headers"/>
                <param name="sequences" value="a1.fasta,b.fasta" ftype="fasta"/>
                <param name="group_pattern" value="^(\w+?)[_';$]\d"/>
            </conditional>
            <param name="phylogeny" value="sisters.nwk" ftype="newick"/>
            <section name="testing">
                <param name="permutations" value="199"/>
            </section>
            <section name="presentation">
                <param name="detail_pairs" value="0"/>
                <param name="keep_contrasts" value="true"/>
            </section>
            <output name="answers">
                <assert_contents>
                    <has_line_matching expression="differ-beyond-ancestry\ta1\tb\t.*"/>
                </assert_contents>
            </output>
            <output name="contrasts">
                <assert_contents>
                    <has_text text="&#9;phylogeny" n="20"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

You have two or more *samples* of sequences: protein families, clusters, or one gene under different
conditions. For each pair, bffs says whether they differ, in what (length, composition, a motif), and
whether shared ancestry could explain it. It needs no alignment. About 20 sequences in each sample are a
good start, and the defaults suit most data.

@HELP_ANSWERS@

**Input**

@HELP_SEQUENCES@

**Output**

@HELP_REPORTS@

@HELP_LIMITS@

**Columns of the short table**
@ANSWERS_HELP@
@HELP_RESULTS@

@HELP_EXPLANATION@
    ]]></help>
    <expand macro="citations"/>
</tool>
