include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Estimates the context trees of one batch of the samples.
process BFFS_ESTIMATE {
    tag "${meta.id}"
    label 'process_low'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(sequences, stageAs: 'input/?'), path(labels, stageAs: 'labels.tsv'), path(samplesheet, stageAs: 'samplesheet.tsv')
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path("${meta.id}.json"), emit: trees
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-estimate ${samplesheet ? '--samplesheet samplesheet.tsv' : 'input'} --labels labels.tsv --shard ${meta.shard} \\
        ${options} ${task.ext.args ?: ''} -o ${meta.id}.json \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    touch ${meta.id}.json
    """
}
