include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Writes the answer and the report from whichever tables the run made. Each is named after its option.
process BFFS_REPORT {
    tag "${meta.id}"
    label 'process_medium'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    tuple val(meta), path(trees, stageAs: 'trees/?.json')
    path tables, arity: '1..*'
    tuple val(options), path(option_files, stageAs: 'option?/*')
    val with_page

    output:
    tuple val(meta), path('report.html'), emit: report, optional: true
    tuple val(meta), path('answers.tsv'), emit: answers, optional: true
    tuple val(meta), path('figures'), emit: figures, optional: true
    tuple val(meta), path('bffs_mqc.json'), emit: multiqc, optional: true
    path 'summary.txt', topic: summary, optional: true
    path 'messages.log', topic: messages, optional: true

    script:
    def table_options = tables.collect { table -> "--${table.baseName} ${table}" }.sort().join(' ')
    def answer = 'results.tsv' in tables.collect { table -> table.name } ? '--summary summary.txt --answers answers.tsv' : ''
    def page = with_page ? '--figures figures --multiqc bffs_mqc.json -o report.html' : ''
    """
    ${launcherEnvironment(task)}
    bffs-report ${trees ? 'trees' : ''} ${table_options} \\
        ${options} ${task.ext.args ?: ''} ${answer} ${page} \\
        2>&1 | tee messages.log >&2
    """

    stub:
    """
    mkdir figures
    touch answers.tsv report.html bffs_mqc.json
    """
}
