<macros>
    <xml name="table" tokens="name,title,columns">
        <data name="@NAME@" format="tabular" label="bffs: @TITLE@ (${on_string})">
            <yield/>
            <actions>
                <action name="column_names" type="metadata" default="@COLUMNS@"/>
            </actions>
        </data>
    </xml>

    <xml name="tree_file">
        <data name="trees" format="json" label="bffs: tree file (${on_string})">
            <yield/>
        </data>
    </xml>

    <xml name="samples_and_words">
        <expand macro="table" name="samples" title="quality of each sample" columns="@SAMPLES_COLUMNS@"/>
        <expand macro="table" name="contexts" title="words of the context trees" columns="@CONTEXTS_COLUMNS@"/>
    </xml>

    <xml name="answers">
        <expand macro="table" name="answers" title="short table" columns="@ANSWERS_COLUMNS@">
            <yield/>
        </expand>
    </xml>

    <xml name="motifs">
        <expand macro="table" name="motifs" title="motifs" columns="@MOTIFS_COLUMNS@"/>
    </xml>

    <xml name="contrasts">
        <expand macro="table" name="contrasts" title="contrasts" columns="@CONTRASTS_COLUMNS@">
            <yield/>
        </expand>
    </xml>

    <xml name="overall">
        <expand macro="table" name="overall" title="all samples at once" columns="@OVERALL_COLUMNS@">
            <yield/>
        </expand>
    </xml>

    <!-- The summary is last, so that it stands at the top of the history. -->
    <xml name="reports">
        <data name="multiqc" format="json" label="bffs: MultiQC content (${on_string})" from_work_dir="out/bffs_mqc.json">
            <filter>presentation['keep_multiqc']</filter>
        </data>
        <data name="report" format="html" label="bffs: full report, to download (${on_string})" from_work_dir="out/report.html"/>
        <data name="summary" format="tool_markdown" label="bffs: the answer (${on_string})"/>
    </xml>
</macros>
