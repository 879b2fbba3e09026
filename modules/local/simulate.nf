include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Draws trees or sequences from a model; only the output tells which kind the model was.
process BFFS_SIMULATE {
    tag "${meta.id}"
    label 'process_single'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    val meta
    tuple val(options), path(option_files, stageAs: 'option?/*')

    output:
    tuple val(meta), path('simulated.json'), emit: trees, optional: true
    tuple val(meta), path('simulated.{fasta,sto}'), emit: sequences, optional: true
    path 'messages.log', topic: messages, optional: true

    script:
    """
    ${launcherEnvironment(task)}
    bffs-simulate ${options} ${task.ext.args ?: ''} -o simulated \\
        2>&1 | tee messages.log >&2
    case \$(head -c 1 simulated) in
        '>') mv simulated simulated.fasta ;;
        '#') mv simulated simulated.sto ;;
        *) mv simulated simulated.json ;;
    esac
    """

    stub:
    """
    touch simulated.fasta
    """
}
