"""Scenarios and bounds of the answer `differ-beyond-ancestry`; docs/answers.md describes them."""

import math
import random
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any

from trust_trials import Bffs, Bound, Data, Scenario, Trial, answered

ANSWER = "differ-beyond-ancestry"

Members = list[tuple[int, str]]
"""Sequences, each with the number of its tip in the family's phylogeny."""
Drawn = tuple[Any, Members, Members]
Recipe = Callable[[Data, random.Random], Drawn]


def recipe(name: str, data: Data, rng: random.Random) -> Drawn:
    return data.draw(name, rng)


def with_copies(data: Data, rng: random.Random) -> Drawn:
    """In each sample of lineage12, 10 sequences get three copies with 2% of the letters changed."""

    def copies(sample: Members) -> Members:
        letters = data.recipes.AMINO
        return [
            (tip, "".join(rng.choice(letters) if rng.random() < 0.02 else c for c in sequence))
            for tip, sequence in rng.sample(sample, 10) * 3
        ]

    family, a, b = data.draw("lineage12", rng)
    return family, a + copies(a), b + copies(b)


def with_cut_clade(data: Data, rng: random.Random) -> Drawn:
    """In lineage4, the clade that goes best with B is cut to 80% of its length."""
    family, a, b = data.draw("lineage4", rng)
    in_b = {tip for tip, _ in b}
    clades = [data.recipes.leaves(node) for node in data.recipes.nodes(family.tree)][1:]
    cut = set(max(clades, key=lambda tips: sum(1 if tip in in_b else -1 for tip in tips)))
    a, b = ([(tip, s[: len(s) * 4 // 5] if tip in cut else s) for tip, s in one] for one in (a, b))
    return family, a, b


@cache
def identities(family: Any) -> list[list[float]]:
    """Between the aligned sequences, over the geometric mean of their lengths."""
    rows = [
        sum(1 << (32 * at + ord(letter) % 32) for at, letter in enumerate(row) if letter != "-")
        for row in family.rows
    ]
    return [
        [(a & b).bit_count() / math.sqrt(a.bit_count() * b.bit_count()) for b in rows] for a in rows
    ]


@cache
def cosines(family: Any) -> list[list[float]]:
    """Between the sequences' counts of three-letter words."""
    holders = defaultdict(list)
    for tip, sequence in enumerate(family.sequences):
        counts = Counter(sequence[at : at + 3] for at in range(len(sequence) - 2))
        for word, count in counts.items():
            holders[word].append((tip, count / math.hypot(*counts.values())))
    table = [[0.0] * len(family.sequences) for _ in family.sequences]
    for held in holders.values():
        for tip, weight in held:
            for other, other_weight in held:
                table[tip][other] += weight * other_weight
    return table


def two_means(table: list[list[float]], tips: list[int]) -> list[list[int]]:
    """Lloyd's algorithm, starting from the first two tips."""

    def likeness(tip: int, cluster: list[int]) -> float:
        return sum(map(table[tip].__getitem__, cluster)) / len(cluster)

    clusters, before = [tips[:1], tips[1:2]], None
    while clusters != before and all(clusters):
        before, clusters = clusters, [[], []]
        norms = [sum(likeness(tip, one) for tip in one) / len(one) for one in before]
        for tip in tips:
            first, second = (norms[side] - 2 * likeness(tip, before[side]) for side in (0, 1))
            clusters[second < first].append(tip)
    return clusters


def clustered(table: Callable[[Any], list[list[float]]], data: Data, rng: random.Random) -> Drawn:
    """120 sequences of a family, split by k-means into at least 15 a side."""
    family = rng.choice(data.families)
    while True:
        a, b = two_means(table(family), rng.sample(range(len(family.sequences)), 120))
        if min(len(a), len(b)) >= 15:
            first, second = ([(tip, family.sequences[tip]) for tip in one] for one in (a, b))
            return family, first, second


def trial(draw: Recipe, with_phylogeny: bool, data: Data, rng: random.Random) -> Trial:
    family, a, b = draw(data, rng)
    names = defaultdict(list)
    for number, (tip, _) in enumerate(a + b):
        names[tip].append(f"{{{number}}}")
    newick = re.sub(r"s(\d+)", lambda tip: f"({','.join(names[int(tip[1])])})", family.newick)
    return Trial([s for _, s in a], [s for _, s in b], newick if with_phylogeny else None)


NO_EFFECT: dict[str, Recipe] = {
    **{f"lineage{changes}": partial(recipe, f"lineage{changes}") for changes in (1, 4, 12, 40)},
    "lineage-copies": with_copies,
    "lineage-cut": with_cut_clade,
    "clustered": partial(clustered, identities),
    "clustered-words": partial(clustered, cosines),
}
# Only shown. Where k-means departs from the true phylogeny, it does so because of the sequences, so
# there the label does go with them again and again.
UNBOUNDED = {"clustered-tree", "clustered-words-tree"}
LEAST_POWER = {
    "lineagecharge": 0.45,
    "lineagecharge-tree": 0.6,
    "lineagemotif": 0.85,
    "lineagemotif-tree": 0.95,
}
RECIPES = NO_EFFECT | {name: partial(recipe, name) for name in ["lineagecharge", "lineagemotif"]}

SCENARIOS = [
    Scenario(name + ending, partial(trial, draw, bool(ending)))
    for name, draw in RECIPES.items()
    for ending in ("", "-tree")
]

BOUNDS = [
    Bound(
        f"{name}: {ANSWER}",
        [name],
        partial(answered, answer=ANSWER),
        low=LEAST_POWER.get(name, -math.inf),
        high=math.inf if name in LEAST_POWER else 0.08,
    )
    for name, *_ in SCENARIOS
    if name not in UNBOUNDED
]


def studies(data: Data, bffs: Bffs) -> Iterator[tuple[str, bool]]:
    """Resistance arises in HIV again and again, and C4 photosynthesis several times in grasses."""
    folder = data.folder / "studies"
    for study, tree in [("hiv", None), ("hiv", "hiv.nwk"), ("rbcl", "rbcl.nwk")]:
        options = [f"--phylogeny={folder / tree}"] if tree else []
        [row] = bffs.study([str(folder / study)], options)
        yield (
            f"{study} with {tree or 'estimated kinship'}: {row['answer']},"
            f" {row['contrasts']} contrasts, p {row['p_ancestry']}",
            row["answer"] == ANSWER if study == "hiv" else int(row["contrasts"]) >= 8,
        )
