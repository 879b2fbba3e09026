// From the input, of whichever kind, to tree files.

include { BFFS_ESTIMATE } from '../../modules/local/estimate'
include { BFFS_IMPORT } from '../../modules/local/import'
include { BFFS_SIMULATE } from '../../modules/local/simulate'
include { metaFor } from '../../modules/local/launcher'
include { findInputs } from './inputs'
include { optionsFor ; stageInputs ; stageable } from './staging'

// Each task reads all the input and estimates its share of the samples. Reading is the small part
// of the work, and the alphabet, the groups and the check for repeated names all rest on every file.
def batchesOf(inputs, settings) {
    def bytes = settings.sample_size ? 0 : inputs.sum { input -> input.path.size() }
    def count = settings.batches?.toInteger() ?: Math.min(32, Math.ceil([inputs.size() / 2000, bytes / 200000000].max() as double) as int)
    def staged = stageInputs(inputs)
    return (1..count).collect { index -> [metaFor("batch-${index}") + [shard: "${index}/${count}".toString()]] + staged }
}

workflow MAKE_TREES {
    take:
    settings

    main:
    def sequences = channel.empty()
    def trees = channel.empty()
    if (settings.simulate) {
        BFFS_SIMULATE(metaFor('model'), optionsFor('simulate', settings))
        trees = BFFS_SIMULATE.out.trees.map { _meta, treeFile -> treeFile }
        sequences = BFFS_SIMULATE.out.sequences.flatMap { _meta, simulated ->
            batchesOf([[path: simulated, label: simulated.name, sample: simulated.extension == 'fasta' ? settings.name : null]], settings)
        }
    }
    else if (settings.input_type == 'trees') {
        trees = channel.fromList(findInputs(settings).collect { input -> stageable(input.path) })
    }
    else if (settings.input_type == 'phylogenies') {
        // bffs-import takes no samplesheet; it names a sample after its label, less the ending.
        def inputs = findInputs(settings).collect { input -> [path: input.path, label: input.sample ? "${input.sample}.nwk" : input.label] }
        BFFS_IMPORT([metaFor('imported')] + stageInputs(inputs).take(2), optionsFor('import', settings))
        trees = BFFS_IMPORT.out.trees.map { _meta, treeFile -> treeFile }
    }
    else {
        sequences = channel.fromList(batchesOf(findInputs(settings), settings))
    }

    BFFS_ESTIMATE(sequences, optionsFor('estimate', settings))

    emit:
    trees.mix(BFFS_ESTIMATE.out.trees.map { _meta, treeFile -> treeFile }).collect()
}
