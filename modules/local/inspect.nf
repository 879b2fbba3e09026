include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Lists samples or trees, and refuses tree files that do not belong together.
process BFFS_INSPECT {
    tag "${meta.id}"
    label 'process_single'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(trees, stageAs: 'trees/?.json')
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path("${meta.listing}"), emit: listing
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-inspect trees ${options} ${task.ext.args ?: ''} -o ${meta.listing} \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    printf 'sample\\ttrees\\na\\t50\\nb\\t50\\nc\\t50\\n' >${meta.listing}
    """
}
