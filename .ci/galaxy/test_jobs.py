"""Where jobs run, with which limits, and under which names."""

import os
import unittest

from running import GALAXY, TEST_DATA, History, Json, content, job_of


class Destinations(unittest.TestCase):
    def test_jobs_run_in_docker_in_singularity_and_from_the_path(self) -> None:
        def container(test: str) -> str | None:
            job = job_of(test)
            self.assertEqual(job["state"], "ok")
            metrics = GALAXY.jobs.get_metrics(job["id"])
            return {metric["name"]: metric["value"] for metric in metrics}.get("container_id")

        self.assertEqual(container("bffs_estimate-0"), os.environ["BFFS_IMAGE"])
        self.assertEqual(container("bffs_report-0"), os.environ["BFFS_IMAGE"])
        self.assertRegex(container("bffs_import-0") or "", r"^/.*/bffs\.sif$")
        self.assertIsNone(container("bffs_run-0"))

    def test_java_gets_the_slots_and_four_fifths_of_the_memory(self) -> None:
        for test in ("bffs_estimate-0", "bffs_import-0", "bffs_run-0"):
            with self.subTest(test=test):
                flags = job_of(test)["tool_stderr"].split()
                self.assertIn("-XX:ActiveProcessorCount=1", flags)
                self.assertIn(f"-XX:MaxHeapSize={1600 * 2**20}", flags)


class Names(unittest.TestCase):
    """Tool tests can name only the elements of a collection, so plain datasets are tried here."""

    def setUp(self) -> None:
        self.history = History(self.id())

    def upload(self, file: str, name: str) -> Json:
        return self.history.upload({name: (TEST_DATA / file).read_bytes()})[0]

    def run_on(self, *datasets: Json) -> Json:
        inputs = {
            "source|kind": "datasets",
            "source|sequences": {"values": list(datasets)},
            "presentation|detail_pairs": 0,
        }
        return self.history.run(inputs)

    def test_samples_are_named_after_datasets(self) -> None:
        first, second = 'it\'s "a"; $(id) ${HOME} #end', "two\tlines,\nand a \\"
        job = self.run_on(self.upload("a1.fasta", first), self.upload("b.fasta", second))
        self.assertEqual(job["state"], "ok", job["tool_stderr"])
        row = content(job["outputs"]["results"]["id"]).split("\n")[1].split("\t")
        self.assertEqual(row[:2], [first, "two lines, and a \\"])
        self.assertNotIn("$(id)", job["command_line"])

    def test_a_clash_of_names_is_reported_by_those_names(self) -> None:
        job = self.run_on(
            self.upload("a1.fasta", "x $(y).fasta"), self.upload("b.fasta", "x $(y).faa")
        )
        self.assertEqual((job["state"], job["exit_code"]), ("error", 3))
        error = job["tool_stderr"].split("error:")[1]
        self.assertIn("x $(y).fasta", error)
        self.assertIn("x $(y).faa", error)
        self.assertNotIn(".dat", job["tool_stderr"])
