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

    <xml name="explanation_tables">
        <expand macro="table" name="samples" title="quality of each sample" columns="@SAMPLES_COLUMNS@"/>
        <expand macro="table" name="contexts" title="words behind the differences" columns="@CONTEXTS_COLUMNS@"/>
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
