"""Scenarios and bounds of the combined test and of the answer `alike`."""

import gzip
import random
import re
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from statistics import mean

from trust_trials import Bffs, Bound, Data, Row, Scenario, Trial, answered, rejected, share

SUBTLE = ["foreign", "motif", "charge", "site", "profile", "clade"]
FIRST_PARTS = {"motif": "motif", "charge": "composition", "shorter": "length"}


@cache
def sequences(path: Path) -> list[str]:
    records = gzip.decompress(path.read_bytes()).decode().split(">")[1:]
    return [re.sub(r"[^A-Za-z]", "", record.partition("\n")[2]) for record in records]


def recipe(name: str, data: Data, rng: random.Random) -> Trial:
    _, a, b = data.draw(name, rng)
    return Trial([sequence for _, sequence in a], [sequence for _, sequence in b])


def unequal_halves(data: Data, rng: random.Random) -> Trial:
    drawn = rng.sample(rng.choice(data.families).sequences, 65)
    return Trial(drawn[:5], drawn[5:])


def unequal_copies(data: Data, rng: random.Random) -> Trial:
    """5 against 60 sequences, each present three times with 2% of its letters changed."""

    def copy(sequence: str) -> str:
        letters = data.recipes.AMINO
        return "".join(rng.choice(letters) if rng.random() < 0.02 else c for c in sequence)

    a, b, _ = unequal_halves(data, rng)
    return Trial([copy(sequence) for sequence in a * 3], [copy(sequence) for sequence in b * 3])


def subfamilies(data: Data, rng: random.Random) -> Trial:
    a, b = rng.sample(sorted((data.folder / "s1a").glob("*.afa.gz")), 2)
    return Trial(rng.sample(sequences(a), 5), rng.sample(sequences(b), 5))


def doubled_hiv(data: Data, rng: random.Random) -> Trial:
    """40 against 40 sequences of untreated patients, each given twice."""
    drawn = rng.sample(sequences(data.folder / "studies/hiv/naive.fasta.gz"), 80)
    return Trial(drawn[:40] * 2, drawn[40:] * 2)


def named_first(part: str, rows: list[Row]) -> float:
    differing = [row for row in rows if row["answer"].startswith("differ")]
    return share(differing, lambda row: row["differs_in"].split(",")[0] == part)


def lead_over_peers(rows: list[Row]) -> float:
    return rejected(rows) - max(rejected(rows, "permanova"), rejected(rows, "mmd"))


SCENARIOS = [
    *(Scenario(name, partial(recipe, name), True) for name in ["halves", "copies"]),
    Scenario("halves-5-60", unequal_halves, True),
    Scenario("copies-5-60", unequal_copies),
    Scenario("hiv-doubled", doubled_hiv),
    *(Scenario(name, partial(recipe, name), True) for name in [*SUBTLE, "shorter"]),
    Scenario("s1a-5-5", subfamilies),
]

BOUNDS = [
    *(
        Bound(f"{name}: rejected", [name], rejected, high=0.08)
        for name in ["halves", "copies", "halves-5-60", "copies-5-60", "hiv-doubled"]
    ),
    Bound("subtle differences: mean power", SUBTLE, lambda *all: mean(map(rejected, all)), 0.5),
    *(
        Bound(f"{name}: power less the better peer's", [name], lead_over_peers, -0.1, peers=True)
        for name in SUBTLE
    ),
    *(
        Bound(f"{name}: {part} named first", [name], partial(named_first, part), 0.8)
        for name, part in FIRST_PARTS.items()
    ),
    Bound("halves: alike", ["halves"], lambda rows: answered(rows, "alike"), 0.85),
    Bound("s1a-5-5: alike", ["s1a-5-5"], lambda rows: answered(rows, "alike"), high=0.02),
]


def studies(data: Data, bffs: Bffs) -> Iterator[tuple[str, bool]]:
    """For each pair that is known to differ, what was found and whether that is right."""
    folder = data.folder / "studies"
    known = [
        ("hiv", [], [("naive", "treated")]),
        ("rbcl", [], [("C3", "C4")]),
        (
            "tcr.tsv",
            ["--group-column=antigen.epitope", "--sequence-column=cdr3.beta"],
            [("GILGFVFTL", "NLVPMVATV")],
        ),
        (
            "mutase.csv.gz",
            ["--group-column=Origin", "--sequence-column=Sequence"],
            [("bmDCA_T0.33", "natural"), ("bmDCA_T1.0", "natural")],
        ),
    ]
    for name, options, pairs in known:
        rows = bffs.study([str(folder / name), *options])
        by_pair = {(row["sample_a"], row["sample_b"]): row for row in rows}
        for a, b in pairs:
            row = by_pair[a, b]
            yield (
                f"{name}, {a} against {b}: {row['answer']} in {row['differs_in']},"
                f" p {row['p_combined']}, {row['verdict']}",
                row["answer"].startswith("differ") and row["verdict"] != "too-few",
            )
