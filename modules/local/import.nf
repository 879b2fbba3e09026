include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Turns Newick or NEXUS files into a tree file.
process BFFS_IMPORT {
    tag "${meta.id}"
    label 'process_single'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(phylogenies, stageAs: 'input/?'), path(labels, stageAs: 'labels.tsv')
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path("${meta.id}.json"), emit: trees
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-import input --labels labels.tsv ${options} ${task.ext.args ?: ''} -o ${meta.id}.json \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    touch ${meta.id}.json
    """
}
