"""What the scenarios of bench/trust are made of, and how bffs is run on their trials."""

import csv
import os
import random
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

ALPHA = 0.05
BFFS = shlex.split(os.environ.get("BFFS", "")) or [str(Path(__file__).parents[1] / "bin/bffs")]

Row = dict[str, str]
"""A row of results.tsv, with the peers' p-values as `permanova` and `mmd` where they were run."""


class Trial(NamedTuple):
    """Two samples. A phylogeny names its tips {0}, {1}, ..., which count A's sequences first."""

    a: list[str]
    b: list[str]
    phylogeny: str | None = None


class Data:
    """The shared material: trust/scenarios.py and the real sequences that it draws from."""

    def __init__(self, shared: Path) -> None:
        self.folder = shared / "data"
        sys.path.append(str(shared / "trust"))
        self.recipes: Any = import_module("scenarios")

    @cached_property
    def families(self) -> list[Any]:
        paths = sorted((self.folder / "lineages").glob("*.afa.gz"))
        return [self.recipes.Family(path) for path in paths]

    def draw(self, name: str, rng: random.Random) -> tuple[Any, list[Any], list[Any]]:
        """A random family and the samples of a method of scenarios.py: (number, sequence) lists."""
        family = rng.choice(self.families)
        a, b = getattr(self.recipes.Scenarios(self.families, rng), name)(family)
        rng.shuffle(a)
        rng.shuffle(b)
        return family, a, b


class Scenario(NamedTuple):
    name: str
    draw: Callable[[Data, random.Random], Trial]
    peers: bool = False


class Bound(NamedTuple):
    """A figure and its limits. It is skipped unless all the scenarios that it needs were run."""

    label: str
    needs: list[str]
    figure: Callable[..., float]
    """Takes the rows of each of those scenarios."""
    low: float = float("-inf")
    high: float = float("inf")
    peers: bool = False


def share(rows: Iterable[Row], holds: Callable[[Row], bool]) -> float:
    hits = [holds(row) for row in rows]
    return sum(hits) / len(hits) if hits else float("nan")


def rejected(rows: Iterable[Row], column: str = "p_combined") -> float:
    return share(rows, lambda row: row[column] != "NA" and float(row[column]) <= ALPHA)


def answered(rows: Iterable[Row], answer: str) -> float:
    return share(rows, lambda row: row["answer"] == answer)


@dataclass(frozen=True)
class Bffs:
    """Tests each pair on its own: there is no correction over the trials."""

    permutations: int
    seed: int

    def trials(self, trials: list[Trial]) -> list[Row]:
        """A row for each trial, in their order."""
        with tempfile.TemporaryDirectory() as scratch:
            work = Path(scratch)
            (work / "samples").mkdir()
            (work / "phylogenies").mkdir()
            cases = [f"t{number:06}" for number in range(len(trials))]
            for case, trial in zip(cases, trials, strict=True):
                write_trial(work, case, trial)
            (work / "pairs.tsv").write_text("".join(f"{case}_a\t{case}_b\n" for case in cases))
            options = ["--pairs", str(work / "pairs.tsv")]
            if any(trial.phylogeny for trial in trials):
                options += ["--phylogeny", str(work / "phylogenies")]
            rows = {row["sample_a"]: row for row in self.study([str(work / "samples")], options)}
        return [rows[f"{case}_a"] for case in cases]

    def study(self, inputs: list[str], options: Iterable[str] = ()) -> list[Row]:
        """The results of bffs-estimate with these inputs and bffs-permute with these options."""
        with tempfile.TemporaryDirectory() as scratch:
            trees, results = f"{scratch}/trees.json", f"{scratch}/results.tsv"
            step("estimate", *inputs, "-o", trees)
            settings = [f"--permutations={self.permutations}", f"--seed={self.seed}"]
            step("permute", trees, "--correction=none", *settings, *options, "-o", results)
            with open(results, newline="", encoding="utf-8") as table:
                return list(csv.DictReader(table, delimiter="\t"))


def write_trial(work: Path, case: str, trial: Trial) -> None:
    ids = [f"{case}_s{number}" for number in range(len(trial.a) + len(trial.b))]
    records = [f">{name}\n{text}\n" for name, text in zip(ids, trial.a + trial.b, strict=True)]
    (work / "samples" / f"{case}_a.fasta").write_text("".join(records[: len(trial.a)]))
    (work / "samples" / f"{case}_b.fasta").write_text("".join(records[len(trial.a) :]))
    if trial.phylogeny:
        (work / "phylogenies" / f"{case}.nwk").write_text(trial.phylogeny.format(*ids))


def step(*arguments: str) -> None:
    done = subprocess.run([*BFFS, *arguments], stderr=subprocess.PIPE, text=True, check=False)
    if done.returncode:
        sys.exit(f"bffs {arguments[0]} failed with code {done.returncode}:\n{done.stderr[-2000:]}")
