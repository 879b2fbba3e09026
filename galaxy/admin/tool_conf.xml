<?xml version="1.0"?>
<!-- Add this file to tool_config_file in galaxy.yml. tool_conf_dir is the folder that holds it. -->
<toolbox tool_path="${tool_conf_dir}/../..">
    <section id="bffs" name="Compare samples of sequences (bffs)">
        <tool file="galaxy-tool.xml"/>
        <label id="bffs_steps" text="Step by step"/>
        <tool file="galaxy/estimate.xml"/>
        <tool file="galaxy/statistic.xml"/>
        <tool file="galaxy/permute.xml"/>
        <tool file="galaxy/merge.xml"/>
        <tool file="galaxy/explain.xml"/>
        <tool file="galaxy/report.xml"/>
        <tool file="galaxy/inspect.xml"/>
        <label id="bffs_models" text="Phylogenies, models and power"/>
        <tool file="galaxy/import.xml"/>
        <tool file="galaxy/simulate.xml"/>
        <tool file="galaxy/fit.xml"/>
        <tool file="galaxy/power.xml"/>
    </section>
</toolbox>
