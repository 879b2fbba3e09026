<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@TOOL_VERSION@">0.2.0</token>
    <token name="@CONTEXTS_COLUMNS@">sample_a,sample_b,theta,rank,word,depth,share_a,share_b,z,contribution,in_witness,p_adjusted</token>
    <token name="@FIT_COLUMNS@">sample,n,theta,w,p_value,p_adjusted,z,replicates,model</token>
    <token name="@POWER_COLUMNS@">n,alpha,theta,power,se,w_critical,replicates,sample_a,sample_b</token>
    <token name="@RESULTS_COLUMNS@">sample_a,sample_b,n_a,n_b,theta,w,w_scaled,w_critical,z,r_squared,permutations,exact,p_value,p_adjusted,p_copies,p_length,p_composition,verdict,distance,units_a,units_b,p_copies_adjusted,p_length_adjusted,p_composition_adjusted,alpha,correction,seed</token>
    <token name="@SAMPLE_TABLE_COLUMNS@">sample,trees</token>
    <token name="@SAMPLES_COLUMNS@">sample,theta,sequences,units,length_min,length_median,length_max,nodes_min,nodes_median,nodes_max,dispersion,nearest,nearest_distance,misplaced,misplaced_ids,notes</token>
    <token name="@SHARD_COLUMNS@">sample_a,sample_b,n_a,n_b,theta,w,w_scaled,w_critical,z,r_squared,permutations,exact,p_value,p_adjusted,p_copies,p_length,p_composition,verdict,distance,units_a,units_b,p_copies_adjusted,p_length_adjusted,p_composition_adjusted,alpha,correction,seed,shard</token>
    <token name="@STATISTIC_COLUMNS@">sample_a,sample_b,n_a,n_b,theta,w,w_scaled,r_squared,distance</token>
    <token name="@STATISTICS_COLUMNS@">n,theta,hypothesis,replicate,w,p_value</token>
    <token name="@TREE_TABLE_COLUMNS@">sample,id,length,nodes</token>
    <token name="@WITNESS_COLUMNS@">sample_a,sample_b,theta,nearer_to,node,depth,share_a,share_b</token>
</macros>
