include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Tests each sample against a model.
process BFFS_FIT {
    tag "${meta.id}"
    label 'process_medium'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(trees, stageAs: 'trees/?.json')
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path('fit.tsv'), emit: fit
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-fit trees ${options} ${task.ext.args ?: ''} -o fit.tsv \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    touch fit.tsv
    """
}
