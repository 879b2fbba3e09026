// Brings users' options, files and names to the tasks without letting a shell read them.
// Include nothing here: the strict parser of Nextflow 25.04 fails on a shared file that does.

def schemaGroups() {
    def schema = workflow.projectDir.resolve('nextflow_schema.json').getText('UTF-8')
    return new groovy.json.JsonSlurper().parseText(schema)['$defs'].values()
}

def schemaRules() {
    return schemaGroups().collectEntries { group -> group['properties'] }
}

// The params that a step takes, each with the option that it sets.
def paramsOf(step) {
    return schemaRules().collectEntries { name, rule -> [name, rule['x-options']?.get(step)] }.findAll { _name, option -> option }
}

// The settings that a step takes, as [options, files]. A process stages the files as option?/*.
def optionsFor(step, settings) {
    def staged = []
    def options = paramsOf(step).findAll { name, _option -> settings[name] != null }.collect { name, option ->
        def value = settings[name]
        if (value instanceof Boolean) {
            return value ? option : option.replace('--', '--no-')
        }
        if (value instanceof Path) {
            staged << stageable(value)
            return "${option}=option${staged.size()}/${staged.last().name}"
        }
        return "${option}='${value.toString().replace("'", "'\\''")}'"
    }
    return [options.join(' '), staged]
}

def without(settings, names) {
    return settings.findAll { name, _value -> !(name in names) }
}

// Not listFiles or listDirectory: no supported release of Nextflow accepts both without a warning.
def visibleFiles(folder) {
    def entries = []
    folder.eachFile { entry -> entries << entry }
    def visible = entries.findAll { entry -> !entry.isDirectory() && !entry.name.startsWith('.') }
    visible.findAll { entry -> !entry.exists() }.each { link -> error("${link}: the link points at no file") }
    return visible.toSorted()
}

// A file in the work folder, made once for each key so that -resume finds it unchanged.
def madeOnce(key, name, make) {
    def target = workflow.workDir.resolve("bffs-inputs/${key.toString().md5()}/${name}")
    if (!target.exists()) {
        target.parent.mkdirs()
        def partial = target.resolveSibling(".partial-${java.util.UUID.randomUUID()}")
        make.call(partial)
        partial.moveTo(target)
    }
    return target
}

// The file under a path that needs no quoting. Nextflow writes the path of each input into its
// shell wrapper and a container's mounts, where it escapes neither $ nor a colon.
def stageable(path) {
    if (path.isDirectory()) {
        return stageableFolder(path)
    }
    def local = path.scheme == 'file'
    def real = local ? path.toRealPath() : path
    if ((local ? real.toString() : real.name) ==~ /[\w\/.+@=-]+/) {
        return real
    }
    def key = [real.toUriString(), real.size(), real.lastModified()]
    return madeOnce(key, path.name.replaceAll(/[^\w.-]/, '_')) { partial -> linkOrCopy(real, partial) }
}

// A folder of the files themselves, since a container cannot follow links that lead out of it.
def stageableFolder(folder) {
    def entries = visibleFiles(folder).collectEntries { entry -> [entry.name, stageable(entry)] }
    def key = entries.collect { name, entry -> [name, entry.toUriString(), entry.size(), entry.lastModified()] }
    return madeOnce(key, folder.name.replaceAll(/[^\w.-]/, '_')) { partial ->
        partial.mkdirs()
        entries.each { name, entry -> linkOrCopy(entry, partial.resolve(name)) }
    }
}

def linkOrCopy(source, target) {
    try {
        java.nio.file.Files.createLink(target, source)
    }
    catch (Exception _anotherFileSystem) {
        source.copyTo(target)
    }
}

def tableFile(name, rows, key) {
    def text = rows.collect { row -> row.collect { cell -> '"' + cell.toString().replace('"', '""') + '"' }.join('\t') + '\n' }.join()
    return madeOnce([text, key], name) { partial -> partial.setText(text, 'UTF-8') }
}

// Inputs, each a map of path, label and perhaps sample, as [files, labels, samplesheet]. A task
// sees the files as input/1, input/2 and so on; the two tables give them their names back.
def stageInputs(inputs) {
    def files = inputs.collect { input -> stageable(input.path) }
    def table = { name, header, field ->
        def rows = inputs.withIndex().collect { input, index -> ["input/${index + 1}", input[field]] }
        // Nextflow's cache ignores the order of the files, on which these rows depend.
        tableFile(name, [header] + rows, files)
    }
    def samplesheet = inputs.first().sample ? table.call('samplesheet.tsv', ['path', 'sample'], 'sample') : []
    return [files, table.call('labels.tsv', ['path', 'name'], 'label'), samplesheet]
}
