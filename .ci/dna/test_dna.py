"""Long sequences and strands, where the truth is known."""

import csv
import json
import math
import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STRANDS = Path(os.environ["SHARED"]).resolve() / "faults/input/sam-strand"
PAIRS = ROOT / "examples/models/dna-pairs.json"
TRIPLES = ROOT / "examples/models/dna-triples.json"
COMPLEMENT = str.maketrans("ACGT", "TGCA")


def bffs(step: str, *args: object) -> subprocess.CompletedProcess[str]:
    command = [str(ROOT / f"bin/bffs-{step}"), *map(str, args)]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        raise AssertionError(done.stderr)
    return done


def rows(text: str) -> list[dict[str, str]]:
    return list(csv.DictReader(text.splitlines(), delimiter="\t"))


def chance_of_at_least(rejected: int, trials: int) -> float:
    return sum(
        math.comb(trials, k) * 0.05**k * 0.95 ** (trials - k) for k in range(rejected, trials + 1)
    )


class Dna(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def simulate(self, model: Path, length: int, count: int, *options: object) -> Path:
        file = self.scratch / f"{model.stem}.fasta"
        size = ["--length", length, "--count", count]
        bffs("simulate", "--model", model, "--name", model.stem, *size, *options, "-o", file)
        return file

    def with_gc(self, percent: int) -> Path:
        gc, at = percent / 200, (100 - percent) / 200
        model = self.scratch / f"gc{percent}.json"
        chain = {"model": "chain", "alphabet": "dna", "contexts": {"": [at, gc, gc, at]}}
        model.write_text(json.dumps(chain))
        return model

    def run_pair(self, *args: object) -> tuple[dict[str, str], str]:
        """The row of results and the messages."""
        messages = bffs("run", *args, "--no-report", "-o", self.scratch / "out").stderr
        (row,) = rows((self.scratch / "out/results.tsv").read_text())
        return row, messages

    def test_gc_content_differs_although_the_trees_are_full(self) -> None:
        files = [self.simulate(self.with_gc(percent), 20_000, 10) for percent in (35, 42)]
        row, messages = self.run_pair(*files)
        self.assertEqual(row["answer"].split("-")[0], "differ")
        self.assertEqual(row["differs_in"].split(",")[0], "composition")
        self.assertIn("nearly full", messages)

    def test_chains_of_equal_letters_differ_in_words_at_every_length(self) -> None:
        for length, count in ((1_000, 10), (100_000, 10), (1_000_000, 5)):
            with self.subTest(length=length):
                files = [self.simulate(model, length, count) for model in (PAIRS, TRIPLES)]
                row, _ = self.run_pair(*files)
                self.assertEqual(row["answer"].split("-")[0], "differ")
                self.assertIn("words", row["differs_in"].split(","))

    def test_halves_of_one_chain_keep_the_level(self) -> None:
        for length, count, trials in ((1_000, 20, 200), (100_000, 10, 40), (1_000_000, 8, 6)):
            with self.subTest(length=length):
                samples = self.simulate(PAIRS, length, count, "--samples", trials)
                trees = self.scratch / "trees.json"
                bffs("estimate", samples, "-o", trees)
                table = rows(bffs("permute", trees, "--split", "--permutations", 999).stdout)
                self.assertEqual(len(table), trials)
                rejected = sum(float(row["p_combined"]) <= 0.05 for row in table)
                print(f"\n{length} letters: {rejected} of {trials} rejected at 0.05", flush=True)
                self.assertGreater(chance_of_at_least(rejected, trials), 0.01)
                # A test that took the sequences for copies of one would reject nothing.
                self.assertLess(min(float(row["p_combined"]) for row in table), 0.5)

    def test_with_bic_the_papers_test_tells_two_context_trees_apart(self) -> None:
        files = [self.simulate(model, 100_000, 10) for model in (PAIRS, TRIPLES)]
        row, messages = self.run_pair(*files, "--estimator", "bic", "--no-controls")
        self.assertLessEqual(float(row["p_value"]), 0.001)
        self.assertNotIn("blind", messages)

    def test_reversing_records_changes_no_file_under_both_strands(self) -> None:
        files = [self.simulate(model, 600, 15) for model in (PAIRS, TRIPLES)]

        def outputs() -> dict[str, bytes]:
            out = self.scratch / "out"
            bffs("run", *files, "--both-strands", "-o", out)
            return {file.name: file.read_bytes() for file in out.rglob("*") if file.is_file()}

        given = outputs()
        coin = random.Random(1)
        for file in files:
            records = [text.split("\n", 1) for text in file.read_text().split(">")[1:]]
            with file.open("w") as fasta:
                for name, lines in records:
                    letters = lines.replace("\n", "")
                    if coin.random() < 0.5:
                        letters = letters.translate(COMPLEMENT)[::-1]
                    print(f">{name}\n{letters}", file=fasta)
        self.assertIn("report.html", given)
        self.assertEqual([name for name, made in outputs().items() if made != given[name]], [])

    def test_reads_that_differ_only_in_strand(self) -> None:
        files = [STRANDS / "fwd.sam", STRANDS / "rev.sam"]
        self.assertIn("--both-strands", self.run_pair(*files)[1])
        row, messages = self.run_pair(*files, "--both-strands")
        self.assertNotIn("--both-strands", messages)
        self.assertNotEqual(row["verdict"], "distinct")
        # By chance these two draws do differ in G and C (208.3 against 203.5 a read; p = 0.004 by
        # permutation). Nothing else may, and the flags must change nothing.
        self.assertIn(row["differs_in"], ("NA", "composition"))
        unflagged = self.scratch / "rev.sam"
        unflagged.write_text(files[1].read_text().replace("\t16\tr\t", "\t0\tr\t"))
        self.assertNotEqual(unflagged.read_text(), files[1].read_text())
        self.assertEqual(self.run_pair(files[0], unflagged, "--both-strands")[0], row)
