// What every process needs in order to call a bffs executable.
// Include nothing here: the strict parser of Nextflow 25.04 fails on a shared file that does.

// A value of Nextflow's configuration, such as 'docker.registry', or null.
def configured(key) {
    return key.tokenize('.').inject(workflow.session.config) { scope, name -> scope instanceof Map ? scope[name] : null }
}

// A process's directive beats process.container, which -with-apptainer and its like also set.
def chosenImage() {
    return params.container ?: configured('process.container')
}

def ownImage() {
    return "bffs:${workflow.manifest.version}".toString()
}

// The check at the start cannot tell which processes a site's selectors leave to our own name.
def taskImage(job) {
    def image = chosenImage()
    if (image == ownImage() && (isContainerNative(job.executor) || !(workflow.containerEngine in [null, 'docker', 'podman']))) {
        error("No image is named for ${job.process}, and ${image} is in no public registry. Name yours with --container")
    }
    return image instanceof Closure ? image.cloneWith([task: job, params: params, workflow: workflow]).call() : image
}

def usesConda() {
    def enabled = configured('conda.enabled')
    return (enabled == null ? System.getenv('NXF_CONDA_ENABLED') : enabled.toString()) == 'true'
}

// The package is tied to the user's channel, so that nobody else's "bffs" can take its place.
// "nodefaults" is left out, since Conda 26.7 looks for a channel of that name and fails.
def condaPackage() {
    def wanted = "bffs=${workflow.manifest.version}"
    if (!params.conda_channel || !usesConda()) {
        return configured('process.conda') ?: wanted
    }
    def given = params.conda_channel.toString()
    def isFolder = !given.contains('://') && file(given, glob: false).isDirectory()
    def source = (isFolder ? file(given, glob: false).toUri().toString() : given).replaceAll('/+$', '')
    def text = groovy.json.JsonOutput.toJson([channels: [source, 'conda-forge'], dependencies: ["${source}::${wanted}"]])
    def environment = workflow.workDir.resolve("bffs-inputs/${text.md5()}/environment.yml")
    if (!environment.exists()) {
        environment.parent.mkdirs()
        environment.text = text
    }
    return environment.toString()
}

// These executors run each task in its image, although no container engine is enabled.
def isContainerNative(executor) {
    return executor in ['awsbatch', 'azurebatch', 'float', 'google-batch', 'google-lifesciences', 'k8s', 'nomad', 'seqera', 'tes']
}

// Gives the JVM the task's own memory and processors. Where no image or package brings bffs, it
// also puts the pipeline's launchers first, since Nextflow lists them after any other on the PATH.
def launcherEnvironment(job) {
    def limits = "export BFFS_MEMORY_MB=${job.memory?.toMega() ?: ''} BFFS_CPUS=${job.cpus}"
    def provided = workflow.containerEngine || isContainerNative(job.executor) || usesConda()
    return provided ? limits : "${limits} PATH=\"${workflow.projectDir}/bin:\$PATH\""
}

// A task's meta map. The version keeps -resume from mixing the work of two releases.
def metaFor(id) {
    return [id: id.toString(), version: workflow.manifest.version]
}
