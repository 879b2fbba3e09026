"""What the main form offers, and what it refuses before any job runs."""

import csv
import io
import unittest

import openpyxl
from bioblend import ConnectionError as Refusal
from running import GALAXY, TEST_DATA, History, Json, content, job_of


def saved_as_workbook(rows: list[list[str]]) -> bytes:
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


def field(inputs: list[Json], *path: str) -> Json:
    """A field of a built form, in the branches that are selected."""
    found = next(one for one in inputs if one["name"] == path[0])
    if len(path) == 1:
        return found
    branch = next(case for case in found["cases"] if case["value"] == found["test_param"]["value"])
    return field(branch["inputs"], *path[1:])


class Form(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        sheet = (TEST_DATA / "sheet.csv").read_text()
        cls.rows = list(csv.reader(io.StringIO(sheet)))
        cls.history = History("form")
        cls.fasta, cls.family, cls.csv, cls.tsv, cls.workbook = cls.history.upload(
            {
                "a1.fasta": (TEST_DATA / "a1.fasta").read_bytes(),
                "one.sto": (TEST_DATA / "families.sto").read_bytes().split(b"//")[0] + b"//\n",
                "sheet.csv": sheet.encode(),
                "sheet.tsv": "".join("\t".join(row) + "\n" for row in cls.rows).encode(),
                "sheet.xlsx": saved_as_workbook(cls.rows),
            }
        )

    def assert_refused(self, inputs: Json, reason: str) -> None:
        with self.assertRaisesRegex(Refusal, reason):
            self.history.run({f"source|{name}": value for name, value in inputs.items()})

    def test_one_sample_alone_is_refused(self) -> None:
        self.assert_refused({"kind": "datasets", "sequences": self.fasta}, "at least 2 datasets")
        self.assert_refused({"kind": "stockholm", "sequences": self.family}, "holds one family")
        description = {
            "collection_type": "list",
            "name": "one",
            "element_identifiers": [{"name": "a1", **self.fasta}],
        }
        made = GALAXY.histories.create_dataset_collection(self.history.id, description)
        collection = {"src": "hdca", "id": made["id"]}
        self.assert_refused({"kind": "collection", "sequences": collection}, "at least 2 datasets")

    def test_our_own_output_is_refused_as_a_table(self) -> None:
        for name in ("samples", "summary"):
            ours = {"src": "hda", "id": job_of("bffs_run-0")["outputs"][name]["id"]}
            table = {"kind": "table", "sequences": self.fasta, "groups": ours}
            self.assert_refused(table, "an output of bffs")
            self.assert_refused({"kind": "sheet", "sequences": ours}, "an output of bffs")

    def test_columns_are_offered_by_name(self) -> None:
        for table in (self.csv, self.tsv):
            inputs = {"source|kind": "sheet", "source|sequences": {"values": [table]}}
            form = GALAXY.tools.build("bffs_run", inputs, history_id=self.history.id)
            options = field(form["inputs"], "source", "columns", "group_column")["options"]
            self.assertEqual([option[0].split(": ")[1] for option in options], self.rows[0])

    def test_a_workbook_with_a_typed_column_equals_the_csv_with_a_chosen_one(self) -> None:
        job = self.history.run(
            {
                "source|kind": "sheet",
                "source|sequences": self.workbook,
                "source|columns|how": "names",
                "source|columns|group_column": self.rows[0][1],
                "testing|permutations": 199,
                "presentation|detail_pairs": 0,
            }
        )
        self.assertEqual(job["state"], "ok", job["tool_stderr"])
        chosen = job_of("bffs_run-4")["outputs"]["results"]["id"]
        self.assertEqual(content(job["outputs"]["results"]["id"]), content(chosen))
