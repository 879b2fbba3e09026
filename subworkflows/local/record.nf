// What a run tells its user, and what it keeps in pipeline_info.

include { checkSoftware ; engineAdvice ; revision } from './software'
include { schemaRules } from './staging'

def outdir() {
    return file(params.outdir.toString(), glob: false)
}

def keepJson(name, values) {
    def target = outdir().resolve("pipeline_info/${name}")
    target.parent.mkdirs()
    target.setText(groovy.json.JsonOutput.prettyPrint(groovy.json.JsonOutput.toJson(values)) + '\n', 'UTF-8')
}

// params.json can be given back with -params-file.
def startRun(typed) {
    def software = checkSoftware()
    keepJson('params.json', typed.subMap(schemaRules().keySet()))
    def about = [release: workflow.manifest.version, revision: revision(), command: workflow.commandLine, profile: workflow.profile]
    keepJson('run.json', about + [started: workflow.start.toString()] + software)
}

// Ends the console's output with the answer and the place of the results.
def sayAtTheEnd(summaries, hasReport) {
    def lines = []
    summaries.subscribe { summary -> lines.addAll(summary.readLines('UTF-8')) }
    workflow.onComplete { conclude(lines, hasReport) }
}

def conclude(lines, hasReport) {
    def report = outdir().resolve('report.html')
    if (workflow.success) {
        def place = hasReport && report.exists() ? "The report is ${report.toUriString()}" : "The results are in ${outdir().toUriString()}"
        log.info(([''] + lines + [place]).join('\n'))
    }
    else if (engineAdvice()) {
        log.error(engineAdvice())
    }
}

// What the executables say, of skipped records for example, would otherwise stay in the work folder.
workflow RELAY_MESSAGES {
    def lines = channel.topic('messages').flatMap { messages -> messages.readLines('UTF-8') }.unique()
    lines.filter { line -> line.startsWith('warning: ') }.take(20).subscribe { line -> log.warn(line - 'warning: ') }
    lines.collectFile(name: 'messages.log', newLine: true, sort: false, cache: false, storeDir: outdir().resolve('pipeline_info'))
}
