// Makes sure, before the first task, that the tasks will find bffs. Neither the image nor the
// package is published, so whatever a public registry holds under our name is someone else's.

include { chosenImage ; condaPackage ; configured ; isContainerNative ; ownImage ; usesConda } from '../../modules/local/launcher'

def executorName() {
    def scope = configured('executor')
    return configured('process.executor') ?: (scope instanceof Map ? scope.name : scope) ?: System.getenv('NXF_EXECUTOR') ?: 'local'
}

// Runs a command on this machine, and returns whether it succeeded and what it said.
def ask(command) {
    try {
        def child = new ProcessBuilder(command.collect { word -> word.toString() }).redirectErrorStream(true).start()
        def said = child.inputStream.getText('UTF-8').trim()
        return [ok: child.waitFor() == 0, said: said]
    }
    catch (IOException notInstalled) {
        return [ok: false, said: notInstalled.message]
    }
}

def buildCommand(engine, name) {
    return "  ${engine} build -f '${workflow.projectDir}/container/Dockerfile' -t ${name} '${workflow.projectDir}'"
}

def namesRegistry(image) {
    return image ==~ /(localhost|\w[\w-]*[.:][\w.:-]+)\/.+/
}

// The name that Docker or Podman is given.
def withRegistry(engine, image) {
    def registry = configured("${engine}.registry")
    return registry && !namesRegistry(image) ? "${registry.replaceAll('/$', '')}/${image}" : image
}

// Docker and Podman. Returns the image's id if it can be known here.
def checkStoredImage(engine, image) {
    def name = withRegistry(engine, image)
    def mayPull = !(configured("${engine}.runOptions") =~ /--pull[ =]never/)
    if (mayPull && image != ownImage()) {
        return null
    }
    if (executorName() != 'local') {
        // Only the nodes know what they hold.
        if (mayPull) {
            error("${engine} would seek the image ${name} in a public registry. Add '--pull never' to ${engine}.runOptions, or name your own copy with --container")
        }
        return null
    }
    def answer = ask([engine] + (configured("${engine}.engineOptions")?.tokenize() ?: []) + ['image', 'inspect', '--format', '{{.Id}}', name])
    if (!answer.ok) {
        error("${engine} has no image ${name}, and the pipeline never pulls one. Build it with\n${buildCommand(engine, name)}\n${engine} said: ${answer.said}")
    }
    return answer.said.readLines().last()
}

// Apptainer and Singularity take the name of any missing file for an image on Docker Hub.
def checkImageFile(engine, image) {
    def isAddress = image ==~ /(?!file:)[\w-]+:\/\/.+/ ? !(image ==~ /docker:\/\/[^\/]+/) : namesRegistry(image) && !(image ==~ /.*\.(sif|simg|img)/)
    if (!isAddress && !workflow.launchDir.resolve(image - 'file://').exists()) {
        def steps = [buildCommand('docker', ownImage()), "  docker save ${ownImage()} -o bffs.tar", "  ${engine} build bffs.sif docker-archive://bffs.tar"]
        error("There is no image file '${image}'. Name one with --container, after building it with\n${steps.join('\n')}")
    }
}

// Whatever else runs images fetches them by name.
def checkPushedImage(runner, image) {
    if (!image.contains('/') && !workflow.launchDir.resolve(image).exists()) {
        def name = "REGISTRY/${ownImage()}"
        error("${runner} would seek the image ${image} in a public registry. Put it in your own, and give --container ${name}:\n${buildCommand('docker', name)}\n  docker push ${name}")
    }
}

// The images of withName and withLabel selectors too. A site's closure is known only to each task.
def namedImages() {
    def selected = configured('process').findResults { key, scope -> key.startsWith('with') ? scope.container : null }
    def all = selected + (selected && chosenImage() == ownImage() ? [] : [chosenImage()])
    return all.findAll { image -> image instanceof CharSequence }.collect { image -> image.toString() }.unique()
}

def checkImage(engine, executor, image) {
    if (isContainerNative(executor)) {
        checkPushedImage(executor, image)
    }
    else if (engine in ['docker', 'podman']) {
        return [name: image, id: checkStoredImage(engine, image)]
    }
    else if (engine in ['apptainer', 'singularity']) {
        checkImageFile(engine, image)
    }
    else {
        checkPushedImage(engine, image)
    }
    return [name: image]
}

// Stops the run if bffs cannot be had; else returns where the tasks get it.
def checkSoftware() {
    def engine = workflow.containerEngine
    def executor = executorName()
    def images = engine || isContainerNative(executor) ? namedImages() : []
    def found = [executor: executor, engine: engine, images: images.collect { image -> checkImage(engine, executor, image) }]
    if (usesConda()) {
        if (!params.conda_channel && !configured('process.conda')) {
            error("No public channel holds bffs. Name yours with --conda_channel, after filling it with\n  conda build -c conda-forge --output-folder CHANNEL '${workflow.projectDir}/conda'")
        }
        found.conda = condaPackage().toString()
    }
    return found
}

// What a run says of a task that Docker or Podman could not start on a node.
def engineAdvice() {
    def engine = workflow.containerEngine
    def failed = workflow.exitStatus == 125 && engine in ['docker', 'podman']
    return failed ? "${engine} could not start the task. If the node lacks the image, build it there with\n${buildCommand(engine, withRegistry(engine, namedImages().find() ?: ownImage()))}" : null
}

// Nextflow knows the commit only of a pipeline that it cloned itself.
def revision() {
    def git = workflow.commitId || !workflow.projectDir.resolve('.git').exists() ? null : ask(['git', '-C', workflow.projectDir, 'describe', '--always', '--dirty', '--abbrev=40', '--exclude=*'])
    return git?.ok ? git.said : workflow.commitId
}
