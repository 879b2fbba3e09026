"""Galaxy's outputs equal, byte for byte, those of commands written without the wrappers."""

import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from running import GALAXY, ROOT, TEST_DATA, content, job_of, planemo_tests

RUN_FILES = {
    "results": "out/results.tsv",
    "answers": "out/answers.tsv",
    "motifs": "out/motifs.tsv",
    "contrasts": "out/contrasts.tsv",
    "overall": "out/overall.tsv",
    "samples": "out/samples.tsv",
    "contexts": "out/contexts.tsv",
    "report": "out/report.html",
    "trees": "out/trees.json",
    "multiqc": "out/bffs_mqc.json",
}

# The names that the tests give their collections' elements.
LABELS = {
    "tool.tsv": {
        "a1.fasta": 'a; echo $(id) "quoted"',
        "a2.fasta": "a's twin",
        "b.fasta": "b <i>β/γ *x* `id`",
    },
    "workflow.tsv": {"a1.fasta": 'a; echo $(id) "quoted"', "b.fasta": "b's family"},
}

# For each tool test, the same job on the command line. Files are named after the tool's outputs.
COMMANDS = {
    "bffs_run-0": "run a1.fasta a2.fasta b.fasta --labels tool.tsv -o out --galaxy-markdown summary",
    "bffs_run-1": "run a1.fasta b.fasta --groups groups.csv --alphabet protein --min-size 5"
    " --sample-size 12 --permutations 499 --alpha 0.1 --correction holm --strata strata.tsv"
    " --margin 0.05 --copy-threshold 0.9 --stop-after 50 --seed 7 --depth 3 --ratio 1.2"
    " --min-word-frequency 0.01 --min-letter-probability 0.02 --theta 0.1,0.5 --detail-pairs 0"
    " --report-theta 0.1 --max-pairs 1 --max-words 3 -o out --galaxy-markdown summary",
    "bffs_run-2": "run families.sto --no-controls --split --detail-pairs 0 -o out"
    " --alphabet ADEGKLSV --galaxy-markdown summary",
    "bffs_run-4": "run sheet.csv --group-column 2 --permutations 199 --detail-pairs 0 -o out"
    " --galaxy-markdown summary",
    "bffs_run-6": "run a1.fasta b.fasta --phylogeny sisters.nwk --permutations 199 -o out"
    " --detail-pairs 0 --galaxy-markdown summary",
    "bffs_estimate-0": "estimate coding.fasta --translate --genetic-code 2 --estimator bic"
    " --bic-penalty 0.25 -o trees",
    "bffs_statistic-0": "statistic trees.json --pairs pairs.tsv --weights 1,0.5,0.25"
    " --witness witness --distances distances -o statistic",
    "bffs_permute-0": "permute trees.json --permutations 199 --pairs pairs.tsv --shard 1/2"
    " -o results",
    "bffs_merge-0": "merge shard-1.tsv shard-2.tsv --correction bonferroni -o results",
    "bffs_explain-0": "explain trees.json --results results.tsv --pairs pairs.tsv --max-words 4"
    " --samples samples --contexts contexts --motifs motifs --contrasts contrasts --overall overall",
    "bffs_report-0": "report --results results.tsv --power power.tsv --fit fit.tsv -o report"
    " --figures figures --multiqc multiqc --answers answers --galaxy-markdown summary",
    "bffs_inspect-0": "inspect trees.json -o tree_table",
    "bffs_inspect-1": "inspect trees.json --format newick -o drawn",
    "bffs_import-0": "import ladders.nwk --depth 2 --child-order given -o trees",
    "bffs_simulate-0": "simulate --model binomial:2,0.5 --depth 4 --child-order shape -o simulated",
    "bffs_simulate-1": "simulate --model chain.json --name drawn --count 3 --samples 2"
    " --length 30-40 --vary 0.5 --seed 3 -o simulated",
    "bffs_fit-0": "fit trees.json --model chain.json --replicates 99 --correction none -o fit",
    "bffs_power-0": "power trees.json --permutations 99 --sizes 2,8 --replicates 20 -o power",
    "bffs_power-1": "power --model binomial:2,0.5 --against nodes.tsv --depth 4 --sizes 20"
    " --alpha 0.05,0.1 --replicates 100 --statistics statistics -o power",
}


def in_the_forms_words(markdown: str, step: str) -> str:
    """A pattern in which a label stands for each of the step's own options. It has none for others."""
    usage = subprocess.check_output([ROOT / "bin" / "bffs", step, "--help"], text=True)
    own = re.findall(r"^ +(?:-\w, )?(--[\w-]+)", usage, re.M)
    parts = re.split(r"(\\-\\-[a-z](?:\\-|[a-z])*)", markdown)
    pattern = ("“[^”]+”[a-z ]*" if p.replace("\\", "") in own else re.escape(p) for p in parts)
    return r"\A" + "".join(pattern) + r"\Z"


class SameAsTheCommandLine(unittest.TestCase):
    def command_line(self, command: str) -> Path:
        """Runs the command in a copy of the test data, and returns that folder."""
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copytree(TEST_DATA, folder, dirs_exist_ok=True)
        for file, names in LABELS.items():
            rows = [f"{path}\t{name}\n" for path, name in names.items()]
            (folder / file).write_text("path\tname\n" + "".join(rows), encoding="utf-8")
        arguments = [str(ROOT / "bin" / "bffs"), *shlex.split(command)]
        done = subprocess.run(arguments, cwd=folder, capture_output=True, check=False)
        self.assertEqual(done.returncode, 0, done.stderr)
        return folder

    def assert_same(self, dataset_id: str, file: Path, step: str) -> None:
        expected = file.read_text(encoding="utf-8")
        dataset = GALAXY.datasets.show_dataset(dataset_id)
        if dataset["extension"] == "tool_markdown":
            self.assertRegex(content(dataset_id), in_the_forms_words(expected, step))
        else:
            self.assertEqual(content(dataset_id), expected)
        if dataset["extension"] in ("tabular", "tsv"):
            header = expected.split("\n")[0].split("\t")
            self.assertEqual(dataset["metadata_column_names"], header)

    def test_every_tool_test(self) -> None:
        jobs = {test: job_of(test) for test in planemo_tests() if test.startswith("bffs_")}
        succeeded = {test for test, job in jobs.items() if job["state"] == "ok"}
        self.assertEqual(succeeded, set(COMMANDS))
        for test, command in COMMANDS.items():
            folder = self.command_line(command)
            files = RUN_FILES if test.startswith("bffs_run") else {}
            for name, output in jobs[test]["outputs"].items():
                with self.subTest(test=test, output=name):
                    self.assert_same(
                        output["id"], folder / files.get(name, name), command.split()[0]
                    )

    def test_the_workflow_equals_one_run(self) -> None:
        (invocation,) = GALAXY.invocations.get_invocations()
        outputs = GALAXY.invocations.show_invocation(invocation["id"])["outputs"]
        folder = self.command_line("run a1.fasta b.fasta --labels workflow.tsv --no-report -o out")
        outputs["answers"] = outputs["short_table"]
        for name in ("answers", "results", "motifs", "samples", "contexts"):
            with self.subTest(output=name):
                self.assert_same(outputs[name]["id"], folder / RUN_FILES[name], "run")
