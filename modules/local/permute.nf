include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Tests one shard of the pairs. It scans every tree file but holds only its own samples.
process BFFS_PERMUTE {
    tag "${meta.id}"
    label 'process_low'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(trees, stageAs: 'trees/?.json')
    path nearest, stageAs: 'nearest.tsv'
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path("${meta.id}.tsv.gz"), emit: shard
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-permute trees --shard ${meta.shard} ${nearest ? '--pairs nearest.tsv' : ''} \\
        ${options} ${task.ext.args ?: ''} -o ${meta.id}.tsv.gz \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    gzip </dev/null >${meta.id}.tsv.gz
    """
}
