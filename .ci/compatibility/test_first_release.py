"""This release beside 0.1.0, whose launchers are in $RELEASE, on the public data in $SHARED."""

import csv
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ["SHARED"]).resolve() / "data"
OLD, NEW = Path(os.environ["RELEASE"]), ROOT / "bin"
PAPER = "sample_a sample_b n_a n_b theta w w_scaled z r_squared distance permutations exact".split()
PAPER += ["p_value", "p_adjusted"]


def bffs(launchers, step, *args):
    command = [launchers / f"bffs-{step}", *map(str, args)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, (command, done.stderr)
    return done.stdout


def cells(table, columns):
    return [[row[c] for c in columns] for row in csv.DictReader(table.splitlines(), delimiter="\t")]


def header(table):
    return table.splitlines()[0].split("\t")


class FirstRelease(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.old = cls.scratch / "old"
        cls.options = ["--permutations", 499, "--theta", "0.01,0.35", "--copy-threshold", 0.8]
        bffs(OLD, "run", DATA / "ten", "-o", cls.old, *cls.options, "--no-report")
        cls.trees, cls.results = cls.old / "trees.json", cls.old / "results.tsv"

    def assert_same(self, old, new, columns):
        self.assertEqual(header(new)[: len(header(old))], header(old))
        self.assertTrue(cells(old, columns))
        if "word" in columns:  # a word's z is held to its rounding error, not to its bytes
            columns = [column for column in columns if column != "z"]
            for (now,), (before,) in zip(cells(new, ["z"]), cells(old, ["z"]), strict=True):
                self.assertAlmostEqual(float(now), float(before), delta=1e-10)
        self.assertEqual(cells(new, columns), cells(old, columns))

    def test_every_executable_and_option_still_exists(self):
        for launcher in sorted(OLD.glob("bffs-*")):
            step = launcher.name.removeprefix("bffs-")
            old, new = (
                set(re.findall(r"^ +(?:-\w, )?(--[][\w-]+)", bffs(side, step, "--help"), re.M))
                for side in (OLD, NEW)
            )
            self.assertIn("--help", old)
            self.assertLessEqual(old, new, step)

    def test_the_main_job_has_the_same_trees_and_the_papers_numbers(self):
        new = self.scratch / "new"
        bffs(NEW, "run", DATA / "ten", "-o", new, *self.options, "--no-report")
        self.assertEqual((new / "trees.json").read_bytes(), self.trees.read_bytes())
        for name in ("results.tsv", "samples.tsv", "contexts.tsv"):
            old = (self.old / name).read_text()
            columns = (
                [*PAPER, "w_critical", "units_a", "units_b"] if "results" in name else header(old)
            )
            self.assert_same(old, (new / name).read_text(), columns)

    def test_the_papers_numbers_are_the_same_under_every_design(self):
        ids = cells(bffs(NEW, "inspect", self.trees), ["id"])
        strata = self.scratch / "strata.tsv"
        strata.write_text("".join(f"{i}\t{sum(i.encode()) % 3}\n" for (i,) in ids))
        small = self.scratch / "small.json"
        bffs(OLD, "estimate", DATA / "s1a", "--sample-size", 5, "-o", small)
        for trees, *design in (
            (self.trees, "--strata", strata, "--seed", 5),
            (self.trees, "--split", "--stop-after", 10),
            (self.trees, "--weights", "0,1,0.5,0.1,0", "--correction", "holm"),
            (small,),
        ):
            args = ("permute", trees, "--no-controls", "--permutations", 299, *design)
            self.assert_same(bffs(OLD, *args), bffs(NEW, *args), PAPER)

    def test_its_tree_files_open_in_every_step(self):
        shapes = self.scratch / "shapes.json"
        bffs(
            OLD, "simulate", "--model", "binomial:2,0.5", "--samples", 2, "--depth", 4, "-o", shapes
        )
        for args in (
            ("inspect", self.trees),
            ("statistic", self.trees),
            ("fit", shapes, "--model", "binomial:2,0.5", "--replicates", 99),
            ("power", shapes, "--sizes", 5, "--replicates", 50, "--permutations", 99),
        ):
            old = bffs(OLD, *args)
            self.assert_same(old, bffs(NEW, *args), header(old))

    def test_its_shards_merge_to_its_results(self):
        shards = [self.scratch / f"shard-{i}.tsv" for i in (1, 2)]
        for i, shard in enumerate(shards, 1):
            bffs(OLD, "permute", self.trees, *self.options, "--shard", f"{i}/2", "-o", shard)
        old = self.results.read_text()
        self.assert_same(old, bffs(NEW, "merge", *shards), header(old))

    def test_its_tables_open_in_explain_and_report(self):
        run = (self.trees, "--results", self.results, "--copy-threshold", 0.8)
        for name in ("samples", "contexts"):
            old = (self.old / f"{name}.tsv").read_text()
            self.assert_same(old, bffs(NEW, "explain", *run, f"--{name}", "-"), header(old))
        tables = ("--samples", self.old / "samples.tsv", "--contexts", self.old / "contexts.tsv")
        page = bffs(NEW, "report", *run, *tables, "--detail-pairs", 1)
        for (sample,) in cells((self.old / "samples.tsv").read_text(), ["sample"]):
            self.assertIn(sample, page)
