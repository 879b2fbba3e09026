"""--nearest on the real families in $SHARED, against a choice from the table of all pairs."""

import tempfile
import unittest
from collections import defaultdict
from pathlib import Path

from test_core import SHARED, bffs, rows


class Nearest(unittest.TestCase):
    def test_the_screen_chooses_as_the_full_table_would(self):
        with tempfile.TemporaryDirectory() as scratch:
            trees = Path(scratch) / "pfam.json"
            bffs("estimate", SHARED / "data/pfam", "--sample-size", 50, "-o", trees)
            everything = rows(bffs("statistic", trees))
            screened = rows(bffs("statistic", trees, "--nearest", 5))
        others = defaultdict(list)
        for row in everything:
            others[row["sample_a"]].append((float(row["distance"]), row["sample_b"]))
            others[row["sample_b"]].append((float(row["distance"]), row["sample_a"]))
        chosen = {
            tuple(sorted((name, other)))
            for name, distances in others.items()
            for _, other in sorted(distances)[:5]
        }
        self.assertEqual(len(others), 309)
        self.assertEqual([(row["sample_a"], row["sample_b"]) for row in screened], sorted(chosen))
