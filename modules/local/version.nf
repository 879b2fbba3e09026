include { condaPackage ; launcherEnvironment ; taskImage } from './launcher'

// Records the version of the executables that the tasks really call.
process BFFS_VERSION {
    tag "${meta.id}"
    label 'process_single'
    conda { condaPackage() }
    container { taskImage(task) }

    input:
    val meta

    output:
    tuple val(meta), path('versions.yml'), emit: versions

    script:
    """
    ${launcherEnvironment(task)}
    version=\$(bffs --version)
    printf 'bffs: "%s"\\nnextflow: "%s"\\n' "\${version#bffs }" '${workflow.nextflow.version}' >versions.yml
    """

    stub:
    """
    touch versions.yml
    """
}
