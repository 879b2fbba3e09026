include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Computes W for each pair of samples, without a test.
process BFFS_STATISTIC {
    tag "${meta.id}"
    label 'process_medium'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(trees, stageAs: 'trees/?.json')
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path('statistic.tsv'), emit: statistic
    tuple val(meta), path('witness.tsv'), emit: witness, optional: true
    tuple val(meta), path('distances.tsv'), emit: distances, optional: true
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-statistic trees ${options} ${task.ext.args ?: ''} -o statistic.tsv \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    touch statistic.tsv
    """
}
