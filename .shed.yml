# Give your own Tool Shed account as the owner: planemo shed_create --owner NAME.
name: bffs
description: Alignment-free test of whether groups of sequences differ, and why
long_description: |
  Summarises each sequence by its context tree and compares groups with the permutation test of
  Busch et al. 2009, with controls for near-copies, length and composition. It also compares
  groups of rooted trees, tests them against models, simulates them and estimates power.
type: unrestricted
categories:
  - Sequence Analysis
  - Statistics
  - Phylogenetics
include:
  - galaxy-tool.xml
  - galaxy/*.xml
  - galaxy/macros/*.xml
  - galaxy/macros/generated/*.xml
  - galaxy/job
  - galaxy/test-data/*
