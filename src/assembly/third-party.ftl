The libraries in libexec/lib, which are separate and unchanged jars, and their licences.
The text of each licence is in this folder; a jar's own notices are in its META-INF.
bffs.jar holds the font DejaVu Sans, under the terms in DejaVu.txt.

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
${library.artifactId}-${library.version}.jar	${entry.getValue()?join(" AND ")}	${library.url!library.groupId}
</#list>
