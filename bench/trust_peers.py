"""The two tests that users would otherwise run, for proteins."""

import numpy as np
from scipy import sparse, stats
from scipy.spatial.distance import pdist, squareform
from trust_trials import Row, Trial

AMINO_ACIDS = b"ACDEFGHIKLMNPQRSTVWY"
CODES = np.zeros(256, int)
CODES[list(AMINO_ACIDS)] = range(len(AMINO_ACIDS))


def word_counts(sequences: list[str]) -> list[sparse.csr_matrix]:
    """By sequence and word, for words of 1 to 4 letters."""
    letters = CODES[np.frombuffer("".join(sequences).encode(), np.uint8)]
    owners = np.repeat(range(len(sequences)), [len(sequence) for sequence in sequences])
    tables, words = [], letters
    for more in range(4):
        whole = owners[: len(words)] == owners[more:]
        _, columns = np.unique(words[whole], return_inverse=True)
        tables.append(sparse.csr_matrix((np.ones(len(columns)), (owners[more:][whole], columns))))
        words = words[:-1] * len(AMINO_ACIDS) + letters[more + 1 :]
    return tables


def p_value(values: np.ndarray) -> float:
    """The first value is the observed one."""
    return float((values >= values[0] - 1e-12 * abs(values[0])).mean())


def permanova(pairs: np.ndarray, labels: np.ndarray) -> float:
    """On the Bray-Curtis distances of the frequencies of two-letter words."""
    distances = squareform(pdist(pairs / pairs.sum(1, keepdims=True), "braycurtis"))
    return p_value(-((labels @ distances**2) * labels).sum(1))


def discrepancy(counts: sparse.csr_matrix, labels: np.ndarray) -> np.ndarray:
    """The unbiased maximum mean discrepancy of the cosine kernel, up to a constant."""
    gram = (counts @ counts.T).toarray()
    gram /= np.sqrt(np.outer(gram.diagonal(), gram.diagonal()))
    np.fill_diagonal(gram, 0)
    size, sums = len(gram), gram.sum(1)
    gram += sums.sum() / ((size - 1) * (size - 2)) - (sums + sums[:, None]) / (size - 2)
    np.fill_diagonal(gram, 0)
    return ((labels @ gram) * labels).sum(1)


def mmd(tables: list[sparse.csr_matrix], labels: np.ndarray) -> float:
    """The least p-value over the word lengths, calibrated by the same permutations."""
    values = np.array([discrepancy(counts, labels) for counts in tables])
    ranks = stats.rankdata(-values, "max", axis=1).min(0)
    return p_value(-ranks + 1e-3 * stats.zscore(values, axis=1).max(0))


def peers(trial: Trial, permutations: int, seed: list[int]) -> Row:
    in_b = np.repeat([0.0, 1.0], [len(trial.a), len(trial.b)])
    splits = np.random.default_rng(seed).permuted(np.tile(in_b, (permutations, 1)), axis=1)
    labels = np.vstack([in_b, splits]) - in_b.mean()
    tables = word_counts(trial.a + trial.b)
    return {
        "permanova": str(permanova(tables[1].toarray(), labels)),
        "mmd": str(mmd(tables, labels)),
    }
