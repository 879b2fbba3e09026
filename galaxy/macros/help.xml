<!-- Help that several tools share, in reStructuredText. -->
<macros>
    <token name="@HELP_SEQUENCES@"><![CDATA[
FASTA (aligned or not), A2M, A3M, Stockholm, Clustal, MSF, PHYLIP, GenBank, GenPept, FASTQ, SAM and
BAM are read, and gaps are removed. A dataset is one sample, named after the dataset or the collection
element without endings such as ``.fasta``. Each alignment of a Stockholm file is a sample, named by its
``#=GF ID``. Two samples of one name are an error. A table (TSV, CSV or Excel) with a column of
sequences is split into samples by another of its columns.

Galaxy types some of these files as plain text, and the form then does not offer them. Set the datatype
with the pencil icon; any sequence type will do, because bffs goes by the content.
    ]]></token>

    <token name="@HELP_ANSWERS@"><![CDATA[
**The four answers**

differ-beyond-ancestry
  The samples differ, and the difference recurs in independent *contrasts*: pairs of relatives with one
  member in each sample. Shared ancestry does not explain it.
differ
  The samples differ, but these data cannot tie that to their labels. Separate lineages, such as two
  families, always end here.
alike
  No difference was found, and any that exists is surely small. Only this is a ground for merging.
undecided
  No difference was found, but one cannot be ruled out. More sequences may settle it.
    ]]></token>

    <token name="@HELP_RESULTS@"><![CDATA[
**Columns of the full results**

There is one row for each pair of samples and each theta. Start with ``answer`` and ``differs_in``.
@RESULTS_HELP@
    ]]></token>

    <token name="@HELP_EXPLANATION@"><![CDATA[
**Columns of the motifs**
@MOTIFS_HELP@
**Columns of the contrasts**
@CONTRASTS_HELP@
**Columns of the test of all samples at once**

With fewer than three samples it has no rows.
@OVERALL_HELP@
**Columns of the quality of each sample**
@SAMPLES_HELP@
**Columns of the words of the context trees**
@CONTEXTS_HELP@
    ]]></token>

    <token name="@HELP_REPORTS@"><![CDATA[
Open *the answer* first, with the eye icon. If the job failed, it says why. The *short table* has a row
for each pair, with its answer first. The *full report* has more pairs and figures. Unless your
administrator has allowed it, Galaxy shows its source text: download it and open the HTML file. The
download also holds every figure as PNG and SVG.
    ]]></token>

    <token name="@HELP_LIMITS@"><![CDATA[
**What bffs cannot tell**

- What causes a difference, or anything about homology, function or structure.
- Whether a difference matters. Large samples make tiny differences significant, so look at its size.
- Whether samples made by clustering these very sequences are real: they differ by construction.
- Anything about ancestry for sequences that are not related by descent, such as designed ones or
  antigen receptors.
    ]]></token>

    <token name="@HELP_MODELS@"><![CDATA[
**Models**

binomial:CHILDREN,P
  A Galton-Watson tree: a node's number of children is binomial.
mixture:CHILDREN,Q,P1,P2
  The same, but each node uses P1 with probability Q and otherwise P2.
offspring:P0,P1,...
  The probabilities of 0, 1, ... children.
pseudo:CHILDREN,P
  Each child slot is filled independently with probability P.
a table
  The columns ``node`` and ``probability``.
a sequence model
  A variable-length Markov chain as JSON: each context with the probabilities of the next letter::

    {"model": "chain", "alphabet": "AB", "contexts": {"": [0.5, 0.5], "AA": [0.2, 0.8]}}
    ]]></token>
</macros>
