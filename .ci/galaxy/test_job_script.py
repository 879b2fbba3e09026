"""galaxy/job, which needs no server: what it makes of a step's messages and failures."""

import subprocess
import tempfile
import unittest
from pathlib import Path

JOB = Path(__file__).resolve().parents[2] / "galaxy" / "job"
FIELDS = """\
--strata|“Table of strata”|is under “Advanced”
--strata-column|“Column of strata”|
"""


class JobScript(unittest.TestCase):
    def job(self, step: str) -> tuple[subprocess.CompletedProcess[str], str]:
        """Runs a shell command as the step, and returns the job and its answer."""
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / "fields").write_text(FIELDS, encoding="utf-8")
        done = subprocess.run(
            ["bash", JOB, "fields", "answer", "bash", "-c", step],
            cwd=folder,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        self.assertFalse((folder / "ran").exists())
        return done, (folder / "answer").read_text(encoding="utf-8")

    def test_an_error_names_fields_and_where_they_are(self) -> None:
        done, answer = self.job(
            "echo reading >&2; echo 'bffs-run: error: --strata-column needs --strata, not"
            " --other (see bffs-run --help)' >&2; exit 2"
        )
        cause = "“Column of strata” needs “Table of strata”, not --other\n"
        place = "The field “Table of strata” is under “Advanced”.\n"
        self.assertEqual(done.returncode, 2)
        self.assertEqual(done.stdout, cause + place)
        self.assertEqual(done.stderr, "reading\nbffs-run: error: " + cause + place)
        self.assertIn("**“Column of strata” needs “Table of strata”\\, not \\-\\-other**", answer)

    def test_a_users_text_stays_text(self) -> None:
        _, answer = self.job("echo 'bffs-run: error: $(touch ran) `touch ran` <b>' >&2; exit 3")
        self.assertIn(r"**\$\(touch ran\) \`touch ran\` \<b\>**", answer)

    def test_a_step_that_dies_without_an_error_line_still_has_a_cause(self) -> None:
        done, answer = self.job("kill -KILL $$")
        self.assertEqual(done.returncode, 137)
        self.assertIn("memory", answer)
        done, answer = self.job("no-such-step")
        self.assertEqual(done.returncode, 127)
        self.assertIn("command not found", answer)

    def test_an_answer_is_kept_with_labels_for_its_options(self) -> None:
        done, answer = self.job(
            r"printf '%s\n' '# A' '' 'Use \-\-strata\-column\.' '|-|-:|' >answer"
        )
        self.assertEqual((done.returncode, done.stdout), (0, ""))
        self.assertEqual(answer, "# A\n\nUse “Column of strata”\\.\n|-|-:|\n")
