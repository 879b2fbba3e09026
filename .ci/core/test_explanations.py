"""Motifs on studies whose answer is known, and the overall test beside vegan's."""

import subprocess

from test_core import SHARED, InScratch, bffs, rows

STUDIES = SHARED / "data/studies"
VEGAN = """
suppressMessages(library(vegan))
d <- sqrt(as.dist(read.delim(commandArgs(TRUE), row.names = 1, check.names = FALSE)))
group <- sub("/.*", "", labels(d))
fit <- adonis2(d ~ group, permutations = 0)
spread <- anova(betadisper(d, group, type = "centroid", bias.adjust = TRUE))
cat(format(c(fit$R2[1], fit$F[1], spread$F[1]), digits = 12))
"""


class Explanations(InScratch):
    def run_on(self, *args):
        out = self.scratch / "out"
        bffs("run", *args, "-o", out, "--no-report", "--permutations", 999)
        return {path.stem: rows(path.read_text()) for path in out.glob("*.tsv")}

    def test_hiv_leads_with_its_two_textbook_mutations(self):
        treated = next((STUDIES / "hiv").glob("treated*"))
        trees = self.scratch / "treated.json"
        bffs("estimate", treated, "-o", trees)
        sequences = [line for line in trees.read_text().splitlines() if '"sequence"' in line]
        for tree in ([], ["--phylogeny", STUDIES / "hiv.nwk"]):
            tables = self.run_on(STUDIES / "hiv", *tree)
            first = tables["motifs"][0]
            self.assertEqual(tables["results"][0]["answer"], "differ-beyond-ancestry")
            self.assertEqual((first["change"], first["position"]), ("M184V", "184"))
            self.assertIn("YMDD", first["motif_a"])
            self.assertIn("YVDD", first["motif_b"])
            holders = sum(first["motif_b"] in sequence for sequence in sequences)
            self.assertAlmostEqual(float(first["share_b"]), holders / len(sequences))
            self.assertIn("K103N", [motif["change"] for motif in tables["motifs"][:3]])
            positions = [motif["position"] for motif in tables["motifs"]]
            self.assertEqual(len(set(positions)), len(positions))
            self.assertEqual(len(tables["contrasts"]), int(tables["results"][0]["contrasts"]))

    def test_rbcl_has_its_convergent_change_among_the_first_three(self):
        tables = self.run_on(STUDIES / "rbcl", "--phylogeny", STUDIES / "rbcl.nwk")
        self.assertGreaterEqual(len(tables["contrasts"]), 8)
        self.assertIn("A281S", [motif["change"] for motif in tables["motifs"][:3]])

    def test_receptors_for_the_influenza_epitope_carry_rs(self):
        columns = ["--sequence-column", "cdr3.beta", "--group-column", "antigen.epitope"]
        motifs = self.run_on(STUDIES / "tcr.tsv", *columns)["motifs"]
        pair = [m for m in motifs if (m["sample_a"], m["sample_b"]) == ("GILGFVFTL", "NLVPMVATV")]
        self.assertIn("RS", pair[0]["motif_a"])

    def test_the_overall_statistics_are_vegans(self):
        (overall,) = self.run_on(SHARED / "data/ten", "--no-controls")["overall"]
        distances = self.scratch / "distances.tsv"
        bffs("statistic", self.scratch / "out/trees.json", "--distances", distances)
        printed = subprocess.check_output(["Rscript", "-e", VEGAN, distances], text=True).split()
        self.assertEqual((overall["samples"], overall["sequences"]), ("10", "474"))
        for column, value in zip(("r_squared", "pseudo_f", "spread_f"), printed, strict=True):
            self.assertAlmostEqual(float(overall[column]) / float(value), 1, delta=1e-7, msg=column)
