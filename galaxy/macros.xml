<!-- Galaxy resolves an import from the folder of the tool, so each tool imports macros/ itself. -->
<macros>
    <token name="@VERSION_SUFFIX@">0</token>
    <token name="@PROFILE@">25.0</token>

    <!-- Not txt: the form would then offer, and even preselect, every table and report. -->
    <token name="@SEQUENCE_FORMATS@">fasta,fasta.gz,stockholm,clustal,msf,phylip,genbank,genbank.gz,fastq,fastq.gz,sam,bam,unsorted.bam</token>
    <token name="@TABLE_FORMATS@">tabular,tsv,csv,txt,xlsx</token>

    <!-- Takes the tool's EDAM operations. The usual topic is Sequence analysis. -->
    <xml name="runtime" token_topic="topic_0080">
        <edam_topics>
            <edam_topic>@TOPIC@</edam_topic>
            <edam_topic>topic_2269</edam_topic><!-- Statistics and probability -->
        </edam_topics>
        <edam_operations>
            <yield/>
        </edam_operations>
        <requirements>
            <requirement type="package" version="@TOOL_VERSION@">bffs</requirement>
            <container type="docker">bffs:@TOOL_VERSION@</container>
        </requirements>
        <stdio>
            <exit_code range="137" level="fatal_oom" description="The job needs more memory"/>
            <exit_code range="1:" level="fatal" description="bffs could not finish"/>
            <regex match="(?m)^bffs-\w+: error: (.+)" source="stderr" level="fatal" description="\1"/>
        </stdio>
        <version_command>bffs --version</version_command>
    </xml>

    <!--
    The file for the labels option, which gives each dataset its name in samples and messages. Names
    are the user's text, so they never enter the command. Outside a collection, element_identifier
    is the dataset's name with its punctuation mangled, so the name itself is taken.
    -->
    <token name="@LABELS@"><![CDATA[path,name
#for $dataset in $datasets
#if $dataset
#set $given = str($dataset.element_identifier)
#set $label = $dataset.unsanitized.name if $given == str($dataset.name) else $given
"$dataset","${' '.join($label.splitlines()).replace('"', '""')}"
#end if
#end for]]></token>

    <!-- The answer shows the figures among its extra files; the report's download holds them too. -->
    <token name="@ATTACH_FIGURES@"><![CDATA[
mkdir -p out/figures '$summary.files_path' '$report.files_path' &&
cp -R out/figures/. '$summary.files_path' &&
cp -R out/figures '$report.files_path'
    ]]></token>

    <xml name="citations">
        <citations>
            <citation type="doi">10.1214/08-AOAS218</citation>
        </citations>
    </xml>
</macros>
