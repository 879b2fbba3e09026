include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Joins the shards and corrects for multiple testing over all of them.
process BFFS_MERGE {
    tag "${meta.id}"
    label 'process_low'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(shards, stageAs: 'shards/*')

    output:
    tuple val(meta), path('results.tsv'), emit: results
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-merge shards ${task.ext.args ?: ''} -o results.tsv \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    touch results.tsv
    """
}
