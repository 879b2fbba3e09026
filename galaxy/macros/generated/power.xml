<!-- Written by GalaxyMacrosTest: do not edit. -->
<macros>
    <token name="@COMMAND@"><![CDATA[
#from shlex import quote
bash '$__tool_directory__/job' '$fields' '${getVar('summary', '')}'
bffs-power --labels='$labels'
#if $source.kind == 'samples'
    #for $dataset in $source.trees
        #if $dataset
            '$dataset'
        #end if
    #end for
    #if $source.pairs
        --pairs='$source.pairs'
    #end if
    #if float($source.permutations) != 999
        --permutations='$source.permutations'
    #end if
#end if
#if $source.kind == 'models'
    #if $source.model.kind == 'spec'
        #if $source.model.value
            --model='$source.model.value'
        #end if
    #end if
    #if $source.model.kind == 'file'
        #if $source.model.value
            --model='$source.model.value'
        #end if
    #end if
    #if $source.against.kind == 'spec'
        #if $source.against.value
            --against='$source.against.value'
        #end if
    #end if
    #if $source.against.kind == 'file'
        #if $source.against.value
            --against='$source.against.value'
        #end if
    #end if
    #if str($source.depth)
        --depth='$source.depth'
    #end if
    #if str($source.child_order) not in ('', 'given')
        --child-order='$source.child_order'
    #end if
    #if str($source.for_sequences.length) not in ('', '200')
        --length='$source.for_sequences.length'
    #end if
    #if str($source.for_sequences.estimator) not in ('', 'pst')
        --estimator='$source.for_sequences.estimator'
    #end if
    #if float($source.for_sequences.ratio) != 1.05
        --ratio='$source.for_sequences.ratio'
    #end if
    #if float($source.for_sequences.min_word_frequency) != 0
        --min-word-frequency='$source.for_sequences.min_word_frequency'
    #end if
    #if float($source.for_sequences.min_letter_probability) != 0
        --min-letter-probability='$source.for_sequences.min_letter_probability'
    #end if
    #if float($source.for_sequences.context_cutoff) != 0.5
        --context-cutoff='$source.for_sequences.context_cutoff'
    #end if
    #if float($source.for_sequences.bic_penalty) != 0.5
        --bic-penalty='$source.for_sequences.bic_penalty'
    #end if
    $source.for_sequences.both_strands
    #if $source.keep_statistics
        --statistics='$statistics'
    #end if
#end if
#if str($sizes) not in ('', '10,20,50,100')
    --sizes='$sizes'
#end if
#if str($alpha) not in ('', '0.05')
    --alpha='$alpha'
#end if
#if float($replicates) != 1000
    --replicates='$replicates'
#end if
#if str($weighting.theta) not in ('', '0.35')
    --theta='$weighting.theta'
#end if
#if $weighting.weights
    --weights='$weighting.weights'
#end if
#if float($seed) != 1
    --seed='$seed'
#end if
]]></token>
    <xml name="form">
        <configfiles>
            <configfile name="labels"><![CDATA[#set $datasets = []
#if $source.kind == 'samples'
    #silent $datasets.extend($source.trees)
    #silent $datasets.extend([$source.pairs])
#end if
#if $source.kind == 'models'
    #if $source.model.kind == 'file'
        #silent $datasets.extend([$source.model.value])
    #end if
    #if $source.against.kind == 'file'
        #silent $datasets.extend([$source.against.value])
    #end if
#end if
@LABELS@
]]></configfile>
            <configfile name="fields"><![CDATA[--pairs|“Only these pairs”|comes with “Samples that I have”
--permutations|“Permutations in each simulated test”|comes with “Samples that I have”
--model|“First model”|comes with “Two models”
--against|“Second model”|comes with “Two models”
--depth|“Depth of the trees”|comes with “Two models”
--child-order|“Order of a node's children”|comes with “Two models”
--length|“Length of a sequence”|comes with “Two models”
--estimator|“Estimator”|comes with “Two models”
--ratio|“Least change that keeps a word”|comes with “Two models”
--min-word-frequency|“Least frequency of a word in its sequence”|comes with “Two models”
--min-letter-probability|“Least probability of the letter that keeps a word”|comes with “Two models”
--context-cutoff|“Cutoff of algorithm Context”|comes with “Two models”
--bic-penalty|“Penalty of BIC”|comes with “Two models”
--both-strands|“Read both strands”|comes with “Two models”
--statistics|“Also write every simulated W”|comes with “Two models”
--sizes|“Sample sizes to try”|
--alpha|“Significance levels”|
--replicates|“Simulated tests at each size”|
--theta|“Theta”|is under “Advanced: weight of long words”
--weights|“One weight for each depth”|is under “Advanced: weight of long words”
--seed|“Random seed”|
--samplesheet|a collection|
]]></configfile>
        </configfiles>
        <inputs>
            <conditional name="source">
                <param name="kind" type="select" label="Start from">
                    <option value="samples" selected="true">Samples that I have</option>
                    <option value="models">Two models</option>
                </param>
                <when value="samples">
                    <param name="trees" type="data" format="json" multiple="true" label="Tree files" help="From bffs estimate, import or simulate, all made with the same settings. Choose datasets or a collection."/>
                    <param argument="--pairs" label="Only these pairs" help="Two columns of sample names. Empty compares every pair." type="data" format="@TABLE_FORMATS@" optional="true"/>
                    <param argument="--permutations" label="Permutations in each simulated test" type="integer" min="1" value="999" optional="false"/>
                </when>
                <when value="models">
                    <conditional name="model">
                        <param name="kind" type="select" label="First model">
                            <option value="spec" selected="true">A branching process, written here</option>
                            <option value="file">A dataset: a sequence model, or a table of node probabilities</option>
                        </param>
                        <when value="spec">
                            <param name="value" argument="--model" optional="false" label="First model" help="Such as binomial:2,0.5, mixture:2,0.5,0.1,0.85, offspring:0.25,0.5,0.25 or pseudo:2,0.5; the help below explains them." type="text">
                                <validator type="regex" message="Write binomial, mixture, offspring or pseudo, a colon, and numbers separated by commas">^(binomial|mixture|offspring|pseudo):[0-9.eE-]+(, ?[0-9.eE-]+)*$</validator>
                            </param>
                        </when>
                        <when value="file">
                            <param name="value" argument="--model" type="data" format="json,tabular,tsv,csv,txt" optional="false" label="First model"/>
                        </when>
                    </conditional>
                    <conditional name="against">
                        <param name="kind" type="select" label="Second model">
                            <option value="spec" selected="true">A branching process, written here</option>
                            <option value="file">A dataset: a sequence model, or a table of node probabilities</option>
                        </param>
                        <when value="spec">
                            <param name="value" argument="--against" optional="false" label="Second model" help="Such as binomial:2,0.5, mixture:2,0.5,0.1,0.85, offspring:0.25,0.5,0.25 or pseudo:2,0.5; the help below explains them." type="text">
                                <validator type="regex" message="Write binomial, mixture, offspring or pseudo, a colon, and numbers separated by commas">^(binomial|mixture|offspring|pseudo):[0-9.eE-]+(, ?[0-9.eE-]+)*$</validator>
                            </param>
                        </when>
                        <when value="file">
                            <param name="value" argument="--against" type="data" format="json,tabular,tsv,csv,txt" optional="false" label="Second model"/>
                        </when>
                    </conditional>
                    <param argument="--depth" label="Depth of the trees" help="Empty is 8, or 4 for sequence models." type="integer" min="1" optional="true"/>
                    <param argument="--child-order" label="Order of a node's children" help="For models of trees. Order by shape to plan a study of imported trees." type="select">
                        <option value="shape">By shape</option>
                        <option value="given" selected="true">As given</option>
                    </param>
                    <section name="for_sequences" title="For sequence models" expanded="false">
                        <param argument="--length" label="Length of a sequence" help="A number, or a range such as 120-200." type="text" value="200" optional="false">
                            <validator type="regex" message="Write a number, or two with a hyphen between them">^[0-9]+(-[0-9]+)?$</validator>
                        </param>
                        <param argument="--estimator" label="Estimator" help="With the paper's, the tree of a sequence of about 10 kb or more holds every word." type="select">
                            <option value="pst" selected="true">Suffix tree, as in the paper: for proteins and genes</option>
                            <option value="context">Algorithm Context: for long sequences</option>
                            <option value="bic">BIC: for long sequences</option>
                        </param>
                        <param argument="--ratio" min="1" label="Least change that keeps a word" help="For the suffix tree. A word enters when it changes the frequency of some next letter by this factor. Higher values give smaller trees." type="float" value="1.05" optional="false"/>
                        <param argument="--min-word-frequency" min="0" max="1" label="Least frequency of a word in its sequence" help="For the suffix tree." type="float" value="0" optional="false"/>
                        <param argument="--min-letter-probability" min="0" max="1" label="Least probability of the letter that keeps a word" help="For the suffix tree." type="float" value="0" optional="false"/>
                        <param argument="--context-cutoff" min="0" label="Cutoff of algorithm Context" help="Higher values give smaller trees." type="float" value="0.5" optional="false"/>
                        <param argument="--bic-penalty" min="0" label="Penalty of BIC" help="Higher values give smaller trees." type="float" value="0.5" optional="false"/>
                        <param argument="--both-strands" label="Read both strands" help="For DNA or RNA whose orientation is arbitrary, such as reads and contigs." type="boolean" checked="false" truevalue="--both-strands" falsevalue=""/>
                    </section>
                    <param name="keep_statistics" argument="--statistics" label="Also write every simulated W" type="boolean" checked="false"/>
                </when>
            </conditional>
            <param argument="--sizes" label="Sample sizes to try" help="Separated by commas." type="text" value="10,20,50,100" optional="false">
                <validator type="regex" message="Write whole numbers, separated by commas">^([0-9]+(, ?[0-9]+)*)?$</validator>
            </param>
            <param argument="--alpha" label="Significance levels" help="Separated by commas." type="text" value="0.05" optional="false">
                <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
            </param>
            <param argument="--replicates" label="Simulated tests at each size" type="integer" min="1" value="1000" optional="false"/>
            <section name="weighting" title="Advanced: weight of long words" expanded="false">
                <param argument="--theta" label="Theta" help="A word of length d, or a node at depth d, weighs theta to the power d. Several values, separated by commas, give a row each. Choose before you look at the results." type="text" value="0.35" optional="false">
                    <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
                </param>
                <param argument="--weights" label="One weight for each depth" help="In place of theta. The root's weight comes first, so depth 4 takes five numbers, separated by commas." type="text" optional="true">
                    <validator type="regex" message="Write numbers with a decimal point, separated by commas">^([0-9.eE-]+(, ?[0-9.eE-]+)*)?$</validator>
                </param>
            </section>
            <param argument="--seed" label="Random seed" help="The same inputs, settings and seed give the same result." type="integer" value="1" optional="false"/>
        </inputs>
    </xml>
    <xml name="further_outputs"/>
</macros>
