include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Estimates the test's power at several sample sizes, for real samples or for two models.
process BFFS_POWER {
    tag "${meta.id}"
    label 'process_medium'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(trees, stageAs: 'trees/?.json')
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path('power.tsv'), emit: power
    tuple val(meta), path('power-statistics.tsv'), emit: statistics, optional: true
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-power ${trees ? 'trees' : ''} ${options} ${task.ext.args ?: ''} -o power.tsv \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    touch power.tsv
    """
}
