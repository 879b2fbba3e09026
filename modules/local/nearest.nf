include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Finds the nearest others of one batch of the samples, among all of them.
process BFFS_NEAREST {
    tag "${meta.id}"
    label 'process_medium'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(trees, stageAs: 'trees/?.json')
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path("${meta.id}.tsv"), emit: pairs
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-statistic trees --shard ${meta.shard} ${options} ${task.ext.args ?: ''} -o ${meta.id}.tsv \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    touch ${meta.id}.tsv
    """
}
