include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Describes each sample, and finds the motifs and words that set the leading pairs apart.
process BFFS_EXPLAIN {
    tag "${meta.id}"
    label 'process_medium'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(trees, stageAs: 'trees/?.json')
    path results, stageAs: 'results.tsv'
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path('{samples,motifs,contrasts,overall,contexts}.tsv'), emit: tables
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-explain trees --results results.tsv ${options} ${task.ext.args ?: ''} --samples samples.tsv \\
        --motifs motifs.tsv --contrasts contrasts.tsv --overall overall.tsv --contexts contexts.tsv \\
        2>&1 | tee messages.log >&2
    # Fewer than three samples have no overall test.
    [[ \$(wc -l <overall.tsv) -gt 1 ]] || rm overall.tsv
    """

    stub:
    """
    touch {samples,motifs,contrasts,overall,contexts}.tsv
    """
}
