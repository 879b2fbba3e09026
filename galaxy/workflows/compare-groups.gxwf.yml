class: GalaxyWorkflow
label: Compare samples of sequences (bffs)
doc: >-
  Tells for each pair of samples whether they differ, in what, and whether shared ancestry could
  explain it, without aligning them.
release: 0.2.0
license: MIT
creator:
  - class: Organization
    name: The bffs contributors
inputs:
  groups:
    type: collection
    collection_type: list
    doc: One dataset of sequences for each sample. Each sample is named after its element.
outputs:
  answer:
    outputSource: report/summary
  full_report:
    outputSource: report/report
  short_table:
    outputSource: report/answers
  motifs:
    outputSource: explain/motifs
  results:
    outputSource: permute/results
  w:
    outputSource: statistic/statistic
  samples:
    outputSource: explain/samples
  contexts:
    outputSource: explain/contexts
steps:
  estimate:
    doc: Makes the context trees, with one job for each sample.
    tool_id: bffs_estimate
    tool_version: 0.2.0+galaxy0
    state:
      source:
        kind: each
    in:
      source|sequences: groups
  statistic:
    doc: Measures the difference between each pair of samples.
    tool_id: bffs_statistic
    tool_version: 0.2.0+galaxy0
    in:
      trees: estimate/trees
  permute:
    doc: Tests each pair.
    tool_id: bffs_permute
    tool_version: 0.2.0+galaxy0
    in:
      trees: estimate/trees
  explain:
    doc: Finds the motifs behind each difference and checks each sample.
    tool_id: bffs_explain
    tool_version: 0.2.0+galaxy0
    in:
      trees: estimate/trees
      results: permute/results
  report:
    doc: Puts the results into words and figures.
    tool_id: bffs_report
    tool_version: 0.2.0+galaxy0
    in:
      trees: estimate/trees
      results: permute/results
      samples: explain/samples
      contexts: explain/contexts
      motifs: explain/motifs
      contrasts: explain/contrasts
      overall: explain/overall
