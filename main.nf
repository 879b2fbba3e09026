#!/usr/bin/env nextflow

include { BFFS_FIT } from './modules/local/fit'
include { BFFS_INSPECT ; BFFS_INSPECT as COUNT_TREES } from './modules/local/inspect'
include { metaFor } from './modules/local/launcher'
include { BFFS_POWER } from './modules/local/power'
include { BFFS_REPORT } from './modules/local/report'
include { BFFS_STATISTIC } from './modules/local/statistic'
include { BFFS_VERSION } from './modules/local/version'
include { COMPARE } from './subworkflows/local/compare'
include { analysesOf ; givenParams ; helpText ; readSettings } from './subworkflows/local/parameters'
include { RELAY_MESSAGES ; sayAtTheEnd ; startRun } from './subworkflows/local/record'
include { optionsFor ; paramsOf ; without } from './subworkflows/local/staging'
include { MAKE_TREES } from './subworkflows/local/trees'

workflow {
    if (params.help.toString().toBoolean()) {
        println(helpText())
    }
    else {
        def settings = readSettings()
        startRun(givenParams())
        BFFS(settings)
        RELAY_MESSAGES()
        sayAtTheEnd(channel.topic('summary'), settings.report != false)
    }
}

workflow BFFS {
    take:
    settings // the params that differ from their defaults

    main:
    def analyses = analysesOf(settings)
    def trees = settings.input || settings.simulate ? MAKE_TREES(settings) : channel.value([])
    def allTrees = trees.map { files -> [metaFor('all'), files] }
    def tables = channel.empty()
    BFFS_VERSION(metaFor('bffs'))

    def statisticInput = 'statistic' in analyses || settings.witness || settings.distances ? allTrees : null
    if ('test' in analyses) {
        COUNT_TREES(trees.map { files -> [metaFor('all') + [listing: 'counts.tsv'], files] }, ['--format samples', []])
        def census = COUNT_TREES.out.listing.map { _meta, table ->
            def sizes = table.readLines('UTF-8').drop(1).collect { line -> line.split('\t').last().toLong() }
            [samples: sizes.size(), trees: sizes.sum()]
        }
        tables = tables.mix(COMPARE(trees, census, settings))

        // One task holds every sample for this, and results.tsv has W anyway.
        if (statisticInput == null && !settings.analysis && !settings.split) {
            statisticInput = census.filter { counted -> counted.samples <= 1000 }.combine(allTrees).map { _counted, meta, files -> [meta, files] }
        }
    }
    if (statisticInput != null) {
        BFFS_STATISTIC(statisticInput, optionsFor('statistic', settings))
    }
    if ('inspect' in analyses) {
        def listing = 'inspect.' + ([newick: 'nwk', text: 'txt'][settings.format] ?: 'tsv')
        BFFS_INSPECT(trees.map { files -> [metaFor('all') + [listing: listing], files] }, optionsFor('inspect', settings))
    }
    if ('fit' in analyses) {
        BFFS_FIT(allTrees, optionsFor('fit', settings))
        tables = tables.mix(BFFS_FIT.out.fit)
    }
    if ('power' in analyses) {
        // Samples have been through the options that make trees, and models take no permutations.
        def spent = (paramsOf('estimate') + paramsOf('simulate')).keySet() - 'seed' + ['model', 'statistics']
        def unused = settings.against ? ['pairs', 'permutations'] : spent
        BFFS_POWER(settings.against ? [metaFor('models'), []] : allTrees, optionsFor('power', without(settings, unused)))
        tables = tables.mix(BFFS_POWER.out.power)
    }
    if (settings.report != false || 'test' in analyses) {
        BFFS_REPORT(allTrees, tables.map { _meta, table -> table }.collect(), optionsFor('report', settings), settings.report != false)
    }
}
