<!-- Galaxy resolves an import from the folder of the tool, so each tool imports macros/ itself. -->
<macros>
    <token name="@TOOL_VERSION@">0.2.0</token>
    <token name="@VERSION_SUFFIX@">0</token>
    <token name="@PROFILE@">25.0</token>

    <xml name="runtime">
        <requirements>
            <container type="docker">bffs:@TOOL_VERSION@</container>
        </requirements>
        <stdio>
            <exit_code range="137" level="fatal_oom" description="The job needs more memory"/>
            <exit_code range="2" level="fatal" description="These settings do not work; the job's standard error says why"/>
            <exit_code range="3" level="fatal" description="An input cannot be used; the job's standard error says which and why"/>
            <exit_code range="1:" level="fatal"/>
        </stdio>
        <version_command>bffs --version</version_command>
    </xml>

    <!--
    The file for the labels option, which gives each dataset its name in samples and messages. Names
    are the user's text, so they never enter the command. Outside a collection, element_identifier
    is the dataset's name with its punctuation mangled, so the name itself is taken.
    -->
    <xml name="labels" tokens="datasets">
        <configfiles>
            <configfile name="labels"><![CDATA[path,name
#for $dataset in @DATASETS@
#if $dataset
#set $given = str($dataset.element_identifier)
#set $label = $dataset.unsanitized.name if $given == str($dataset.name) else $given
"$dataset","${' '.join($label.splitlines()).replace('"', '""')}"
#end if
#end for
]]></configfile>
        </configfiles>
    </xml>

    <xml name="citations">
        <citations>
            <citation type="doi">10.1214/08-AOAS218</citation>
        </citations>
    </xml>
</macros>
