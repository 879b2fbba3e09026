// What --input stands for: a list of maps with each file's path, its label and, from a
// samplesheet, its sample.

include { visibleFiles } from './staging'

def findInputs(settings) {
    def given = settings.input
    def path = file(given, glob: false)
    if (path.isFile()) {
        return !settings.sequence_column && isSamplesheet(path) ? readSamplesheet(path) : [[path: path, label: path.name]]
    }
    def matches = path.isDirectory() ? [path] : files(given, type: 'any').findAll { match -> match.exists() }
    def found = matches.collectMany { match -> match.isDirectory() ? visibleFiles(match) : [match] }
    if (!found) {
        error("--input '${given}' names no file")
    }
    return found.toSorted().collect { match -> [path: match, label: match.name] }
}

// Spreadsheets save text as UTF-8, UTF-16 or Windows-1252.
def decode(bytes) {
    def start = bytes.length < 2 ? [] : [bytes[0] & 0xFF, bytes[1] & 0xFF]
    def text = new String(bytes, start in [[0xFF, 0xFE], [0xFE, 0xFF]] ? 'UTF-16' : 'UTF-8')
    // The last letter of a file's first bytes may be cut in two.
    return (text.dropRight(1).contains('\uFFFD') ? new String(bytes, 'windows-1252') : text).replaceFirst('^\uFEFF', '')
}

def cellsOf(line, delimiter) {
    def separator = delimiter == ' ' ? ' +' : delimiter
    def cell = "${separator}(?: *\"((?:[^\"]|\"\")*+)\" *(?=${delimiter}|\$)|([^${delimiter}]*))"
    return (delimiter + line).findAll(cell) { _all, quoted, bare -> (quoted != null ? quoted.replace('""', '"') : bare).replaceAll(/^\h+|\h+$/, '') }
}

// A samplesheet's delimiter, the index of its header line and the places of its two columns; null
// for any other text. The headers are those that bffs-estimate --samplesheet accepts.
def layoutOf(lines) {
    def columns = [['sample', 'samplename', 'sampleid', 'name', 'id'], ['path', 'file', 'fasta', 'filepath', 'filename']]
    if (lines.find { line -> line.trim() } =~ /^(>|@|LOCUS |# STOCKHOLM|#NEXUS|CLUSTAL)/) {
        return null
    }
    return lines.take(20).withIndex().findResult { line, index ->
        ['\t', ';', ',', ' '].findResult { delimiter ->
            def keys = cellsOf(line, delimiter).collect { name -> name.toLowerCase().replaceAll(/[^\p{L}\p{N}]/, '') }
            def places = columns.collect { names -> keys.indexOf(names.find { name -> name in keys }) }
            places.min() < 0 || line.startsWith('# ') ? null : [delimiter: delimiter, header: index, places: places]
        }
    }
}

def isSamplesheet(path) {
    return layoutOf(decode(path.withInputStream { stream -> stream.readNBytes(4096) }).readLines()) != null
}

def readSamplesheet(sheet) {
    def lines = decode(sheet.bytes).readLines()
    def layout = layoutOf(lines)
    def lineOfSample = [:]
    def inputs = lines.withIndex(1).drop(layout.header + 1).findResults { line, number ->
        def cells = cellsOf(line, layout.delimiter)
        def isComment = cells.first() ==~ /#([# ].*)?/ || cells.first().startsWith('#') && !cells.tail().any()
        if (isComment || !cells.any() || line == lines[layout.header]) {
            return null
        }
        def sample = cells[layout.places.first()]
        def given = cells[layout.places.last()]
        if (!sample || !given) {
            error("${sheet}, line ${number}: the row has no ${sample ? 'path' : 'sample'}")
        }
        def earlier = lineOfSample.put(sample, number)
        if (earlier) {
            error("${sheet}, line ${number}: the sample '${sample}' is also on line ${earlier}")
        }
        def candidates = given.contains('://') ? [file(given, glob: false)] : [given, given.replace('\\', '/')].collect { name -> sheet.resolveSibling(name) }
        def path = candidates.find { candidate -> candidate.isFile() }
        if (path == null) {
            error("${sheet}, line ${number}: there is no file '${given}'")
        }
        return [path: path, label: path.name, sample: sample]
    }
    if (!inputs) {
        error("${sheet}: the samplesheet lists no sample")
    }
    return inputs
}
