// The test of each pair of samples, spread over shards, and its explanation.

include { BFFS_EXPLAIN } from '../../modules/local/explain'
include { BFFS_MERGE } from '../../modules/local/merge'
include { BFFS_NEAREST } from '../../modules/local/nearest'
include { BFFS_PERMUTE } from '../../modules/local/permute'
include { metaFor } from '../../modules/local/launcher'
include { optionsFor ; without } from './staging'

// Enough shards that each takes minutes, and that the trees it holds fit its first memory request.
def shardCount(settings, census) {
    def allPairs = census.samples * (census.samples - 1) / 2
    def listed = settings.pairs ? settings.pairs.countLines() : settings.nearest ? settings.nearest.toLong() * census.samples : allPairs
    def pairs = settings.split ? census.samples : [listed, allPairs].min()
    def thetas = settings.theta?.tokenize(',')?.size() ?: 1
    // For a pair of 100 protein trees, the paper's test takes about a millisecond per 1,000 splits.
    def paperMillis = 1 + thetas * (settings.permutations ?: '9999').toLong() / 1000
    def pairMillis = 2 * census.trees / census.samples / 100 * (settings.controls == false ? paperMillis : 20 + 4 * paperMillis)
    def forTime = pairs * pairMillis / 1200000
    // One of N shards holds about 2 / sqrt(N) of the trees, and never more than those of its pairs.
    def loads = 2 * census.trees / 50000
    def forMemory = census.trees > 50000 ? [loads ** 2, loads * pairs / census.samples].min() : 1
    return Math.max(1, Math.ceil([[forTime, forMemory].max(), pairs].min() as double) as int)
}

def partsOf(name, count) {
    return (1..count).collect { index -> metaFor("${name}-${index}") + [shard: "${index}/${count}".toString()] }
}

workflow COMPARE {
    take:
    trees // channel: one list of all tree files
    census // channel: one map with the numbers of samples and trees
    settings

    main:
    def allTrees = trees.map { files -> [files] }
    def nearest = channel.value([])
    if (settings.nearest) {
        // Each task reads every sample, so only the quadratic part of the work is worth sharing.
        def batches = census.flatMap { counted -> partsOf('nearest', settings.batches?.toInteger() ?: Math.ceil((counted.samples / 15000) ** 2 as double) as int) }
        BFFS_NEAREST(batches.combine(allTrees), optionsFor('statistic', without(settings, ['solver', 'witness', 'distances'])))
        nearest = BFFS_NEAREST.out.pairs.map { _meta, table -> table }.collectFile(name: 'nearest.tsv', keepHeader: true, sort: { table -> table.name }).first()
    }
    def shards = census.flatMap { counted -> partsOf('shard', settings.shards?.toInteger() ?: shardCount(settings, counted)) }
    BFFS_PERMUTE(shards.combine(allTrees), nearest, optionsFor('permute', settings))
    BFFS_MERGE(BFFS_PERMUTE.out.shard.map { _meta, shard -> shard }.collect().map { files -> [metaFor('all'), files] })
    def results = BFFS_MERGE.out.results.map { _meta, table -> table }

    BFFS_EXPLAIN(trees.map { files -> [metaFor('all'), files] }, results, optionsFor('explain', settings))

    emit:
    BFFS_MERGE.out.results.mix(BFFS_EXPLAIN.out.tables.transpose())
}
