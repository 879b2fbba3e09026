class: GalaxyWorkflow
label: Compare groups of sequences (bffs)
doc: >-
  Tests each pair of groups for a difference without aligning them, checks whether near-copies, length
  or composition could account for it, and reports the words behind it.
release: 0.2.0
license: MIT
creator:
  - class: Organization
    name: The bffs contributors
inputs:
  groups:
    type: collection
    collection_type: list
    doc: One dataset of sequences for each group. Each group is named after its element.
outputs:
  answer:
    outputSource: report/summary
  full_report:
    outputSource: report/report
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
    doc: Makes the context trees, with one job for each group.
    tool_id: bffs_estimate
    tool_version: 0.2.0+galaxy0
    state:
      source:
        kind: each
    in:
      source|sequences: groups
  statistic:
    doc: Measures the difference between each pair of groups.
    tool_id: bffs_statistic
    tool_version: 0.2.0+galaxy0
    in:
      trees: estimate/trees
  permute:
    doc: Tests each pair, with the controls.
    tool_id: bffs_permute
    tool_version: 0.2.0+galaxy0
    in:
      trees: estimate/trees
  explain:
    doc: Finds the words behind each difference and checks each group.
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
