// The params' help and checks, both drawn from nextflow_schema.json. The nf-schema plugin does
// similar work but has to be downloaded.

include { schemaGroups ; schemaRules } from './staging'

def helpText() {
    def sections = schemaGroups().findAll { group -> group['properties'] }.collect { group ->
        def entries = group['properties'].collect { name, rule ->
            def value = rule.type == 'boolean' ? 'true|false' : rule['enum']?.join('|') ?: rule.format ? 'PATH' : rule.type.toUpperCase()
            def usual = rule.containsKey('default') ? " [${rule['default']}]" : ''
            "  --${name} ${value}${usual}\n      ${rule.description.replace('\n', '\n      ')}"
        }
        "${group.title}\n${entries.join('\n')}"
    }
    def title = "bffs ${workflow.manifest.version}: ${workflow.manifest.description}"
    def usage = 'nextflow run . --input X --outdir D [-profile docker|podman|apptainer|singularity|conda|slurm|test]'
    return ([title, usage] + sections).join('\n\n')
}

// Nextflow may have read a word as a number, which turns the alphabet 01 into 1.
def asTyped(name, value) {
    if (value instanceof List) {
        return value.join(',')
    }
    def typed = workflow.commandLine =~ "--${name}[ =](0[0-9]+)( |\$)"
    return value instanceof Number && typed.find() ? typed.group(1) : value.toString()
}

// What is wrong with the value, or null.
def valueFault(name, rule, text) {
    if (rule.type == 'boolean') {
        return text in ['true', 'false'] ? null : 'must be true or false'
    }
    if (rule['enum']) {
        return text in rule['enum'] ? null : "must be one of ${rule['enum'].join(', ')}"
    }
    if (rule.type in ['integer', 'number']) {
        return numberFault(rule, text)
    }
    if (text == 'true') {
        return 'needs a value'
    }
    if (rule.pattern && !(text ==~ rule.pattern)) {
        return rule.errorMessage
    }
    if (rule.exists && rule.format == 'path') {
        return file(text, glob: false).exists() ? null : 'must be an existing file or folder'
    }
    if (namesFile(name, rule, text) && !file(text, glob: false).isFile()) {
        return rule.exists ? 'must be an existing file' : 'must be an existing file or a model such as binomial:2,0.5'
    }
    return null
}

def numberFault(rule, text) {
    if (rule.type == 'integer' ? !text.isLong() : !text.isBigDecimal()) {
        return rule.type == 'integer' ? 'must be a whole number' : 'must be a number'
    }
    if (rule.minimum != null && text.toBigDecimal() < rule.minimum) {
        return "must be at least ${rule.minimum}"
    }
    return rule.maximum != null && text.toBigDecimal() > rule.maximum ? "must be at most ${rule.maximum}" : null
}

def isDefault(rule, text) {
    def usual = rule['default']?.toString() ?: (rule.type == 'boolean' ? 'false' : null)
    return rule.type == 'number' && usual ? text.toBigDecimal() == usual.toBigDecimal() : text == usual
}

// A model is a formula or a file.
def namesFile(name, rule, text) {
    def isModel = name in ['simulate', 'model', 'against']
    return rule.exists || isModel && !(text ==~ /(binomial|mixture|offspring|pseudo):[-+0-9.eE, ]+/)
}

def toSetting(name, rule, text) {
    return rule.type == 'boolean' ? text.toBoolean() : namesFile(name, rule, text) ? file(text, glob: false) : text
}

// The analyses that were asked for, or else the ones that the other params call for.
def analysesOf(settings) {
    if (settings.analysis) {
        return settings.analysis.tokenize(',')
    }
    return settings.against ? ['power'] : settings.model ? ['fit'] : ['test']
}

def combinationFaults(settings) {
    def analyses = analysesOf(settings)
    def needsTrees = analyses != ['power'] || !settings.against
    def numbers = { text -> text ? text.tokenize(',').collect { number -> number.toBigDecimal() } : [] }
    def depth = settings.depth ?: settings.input && !settings.input_type ? '4' : null
    def faults = [
        '--outdir is required': !settings.outdir,
        '--input is required, unless --simulate makes the input': needsTrees && !settings.input && !settings.simulate,
        'give --input or --simulate, not both': settings.input && settings.simulate,
        'give --theta or --weights, not both': settings.theta && settings.weights,
        'give only one of --pairs, --nearest and --split': [settings.pairs, settings.nearest, settings.split].count { given -> given } > 1,
        'each --theta must be above 0 and at most 1': numbers.call(settings.theta).any { theta -> theta <= 0 || theta > 1 },
        'each --alpha must lie between 0 and 1': numbers.call(settings.alpha).any { alpha -> alpha <= 0 || alpha >= 1 },
        '--distances takes a single --theta': settings.distances && numbers.call(settings.theta).size() > 1,
        '--strata_column needs --strata, --groups or a table as --input': settings.strata_column && !settings.strata,
        '--genetic_code needs --translate': settings.genetic_code && !settings.translate,
        'the test takes a single --alpha': 'test' in analyses && numbers.call(settings.alpha).size() > 1,
        '--weights needs one value for the root and one for each depth': settings.weights && depth && numbers.call(settings.weights).size() != depth.toLong() + 1,
        '--groups applies to sequences only': settings.groups && settings.input_type,
        '--model is required for a fit and with --against': !settings.model && ('fit' in analyses || settings.against),
        '--model is used by a fit or with --against only': settings.model && !('fit' in analyses) && !settings.against,
        '--against needs power among the --analysis': settings.against && !('power' in analyses),
    ]
    return faults.findAll { _fault, found -> found }.keySet().toList()
}

// Nextflow writes these two paths into every task's shell wrapper, without quoting all they may hold.
def folderFaults() {
    def faults = []
    if (workflow.projectDir.toString() =~ /["`\x24]/) {
        faults << "Nextflow cannot run a pipeline whose path holds \", ` or \$; move ${workflow.projectDir}"
    }
    if (workflow.workDir.toString() =~ (workflow.containerEngine ? /\x24[^(]|[":`]/ : /\x24[^(]/)) {
        faults << "Nextflow cannot quote the path of the work folder ${workflow.workDir}; choose another with -w"
    }
    return faults
}

// Every param that has a value, as text.
def givenParams() {
    def rules = schemaRules()
    return params.findAll { _name, value -> value != null && value != '' }.collectEntries { name, value ->
        def text = asTyped(name, value)
        [name, rules[name]?.type == 'boolean' ? text.toLowerCase() : text]
    }
}

// Checks all params, and returns those that differ from their defaults: switches as Booleans, files
// as paths, the rest as text.
def readSettings() {
    def rules = schemaRules()
    def given = givenParams()
    def faults = given.findResults { name, text ->
        if (!rules[name]) {
            return unknownParamFault(name, rules.keySet())
        }
        def fault = valueFault(name, rules[name], text)
        return fault ? "--${name} ${fault} (got '${text}')" : null
    }
    def changed = faults ? [:] : given.findAll { name, text -> rules[name] && !isDefault(rules[name], text) }
    def settings = changed.collectEntries { name, text -> [name, toSetting(name, rules[name], text)] }
    // As in bffs-run, one table may hold the strata beside the groups or the sequences.
    if (settings.strata_column && !settings.strata) {
        settings.strata = settings.groups ?: [file(settings.input ?: '.', glob: false)].find { input -> input.isFile() }
    }
    faults = (faults ?: combinationFaults(settings)) + folderFaults()
    if (faults) {
        error("Wrong parameters (see --help):\n  ${faults.unique().join('\n  ')}")
    }
    return settings
}

// Nextflow stores --sample-size as sampleSize. Sites' configs bring params of their own, so only
// a name on the command line or a near miss of ours is refused.
def unknownParamFault(name, known) {
    def plain = { text -> text.toLowerCase().replaceAll(/[-_]/, '') }
    def meant = known.find { other -> plain.call(other) == plain.call(name) }
    if (meant) {
        return "write --${meant}, with underscores"
    }
    def typed = workflow.commandLine.tokenize(' =').find { word -> word.startsWith('--') && plain.call(word) == plain.call(name) }
    if (!typed) {
        log.warn("bffs does not use the param '${name}'")
    }
    return typed ? "there is no param ${typed}" : null
}
