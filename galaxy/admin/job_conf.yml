# Three ways to run bffs; merge the one you want into your job_conf.yml. On a cluster, change the
# runner: Galaxy then sets GALAXY_SLOTS and GALAXY_MEMORY_MB from what the scheduler granted.
runners:
  local:
    load: galaxy.jobs.runners.local:LocalJobRunner
    workers: 2

execution:
  default: bffs_path
  environments:
    # The executables of an unpacked distribution, with Java 17 or later on the node.
    bffs_path:
      runner: local
      local_slots: 2
      env:
        - name: PATH
          value: /opt/bffs/bin:$PATH
        - name: GALAXY_MEMORY_MB
          value: "2000"

    # The image that the wrappers name. Build it first on each node; it is never pulled.
    bffs_docker:
      runner: local
      local_slots: 2
      env:
        - name: GALAXY_MEMORY_MB
          value: "2000"
      docker_enabled: true
      docker_sudo: false
      docker_net: none
      docker_run_extra_arguments: --pull never
      require_container: true

    # That image as a file, for Singularity or Apptainer. Without the override Galaxy would ask a
    # public registry for the image's name.
    bffs_singularity:
      runner: local
      local_slots: 2
      env:
        - name: GALAXY_MEMORY_MB
          value: "2000"
      singularity_enabled: true
      singularity_cmd: singularity # or apptainer
      container_override:
        - type: singularity
          identifier: /opt/images/bffs.sif
      require_container: true

# Send each tool to an environment. Those not listed take the default.
tools:
  - id: bffs_estimate
    environment: bffs_docker
  - id: bffs_report
    environment: bffs_docker
  - id: bffs_import
    environment: bffs_singularity
