"""What a user sees on a Galaxy that distrusts tools' HTML, as it does by default."""

import io
import unittest
import zipfile

from browser import open_page
from playwright.sync_api import Locator, Page
from running import GALAXY, URL, Json, content, display, job_of

FIGURES_ARE_DRAWN = """count => count == [...document.querySelectorAll("#center img")].filter(
    image => image.naturalWidth > 100).length"""

# The least room, in pixels, between letters of neighbouring cells that stand on one line.
NARROWEST_GAP = """() => {
    const letters = cell => {
        const boxes = [], walker = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
        while (walker.nextNode()) {
            for (const match of walker.currentNode.data.matchAll(/\\S/g)) {
                const range = document.createRange();
                range.setStart(walker.currentNode, match.index);
                range.setEnd(walker.currentNode, match.index + 1);
                boxes.push(range.getBoundingClientRect());
            }
        }
        return boxes;
    };
    return Math.min(...[...document.querySelectorAll("#center tr")].flatMap(row => {
        const cells = [...row.cells].map(letters).filter(boxes => boxes.length);
        return cells.slice(1).flatMap((next, i) => cells[i].flatMap(left => next
            .filter(right => Math.abs(right.top - left.top) < left.height / 2)
            .map(right => right.left - left.right)));
    }));
}"""

TABLES_FIT = """() => [...document.querySelectorAll("#center table")].every(
    table => table.offsetWidth <= table.parentElement.offsetWidth)"""


def open_answer(page: Page, job: Json) -> Locator:
    """Clicks the eye icon of the job's answer, as a user does, and returns its history item."""
    answer = GALAXY.datasets.show_dataset(job["outputs"]["summary"]["id"])
    # planemo deletes the history of each test.
    GALAXY.histories.undelete_history(answer["history_id"])
    page.goto(f"{URL}/history/set_as_current?id={answer['history_id']}")
    page.goto(URL)
    item = page.locator(f'.content-item[data-hid="{answer["hid"]}"]')
    item.locator(".display-btn").click()
    return item


class Report(unittest.TestCase):
    def setUp(self) -> None:
        self.outputs = {name: out["id"] for name, out in job_of("bffs_run-0")["outputs"].items()}

    def test_the_answer_is_legible_with_its_tables_and_figures(self) -> None:
        with open_page() as page:
            open_answer(page, job_of("bffs_run-0"))
            shown = page.locator("#center")
            shown.get_by_role("heading", name="The answer", exact=True).wait_for()
            figures = content(self.outputs["summary"]).count("history_dataset_as_image")
            self.assertGreater(figures, 0)
            page.wait_for_function(FIGURES_ARE_DRAWN, arg=figures)
            cells = [cell.strip() for cell in shown.locator("table td").all_inner_texts()]
            self.assertIn('a; echo $(id) "quoted"', cells)
            self.assertIn("b <i>β/γ *x* `id`", cells)
            self.assertGreaterEqual(page.evaluate(NARROWEST_GAP), 8)
            self.assertTrue(page.evaluate(TABLES_FIT))

    def test_a_failed_job_shows_its_cause_in_the_answer_and_in_the_history(self) -> None:
        with open_page() as page:
            item = open_answer(page, job_of("bffs_run-5"))
            shown = page.locator("#center")
            shown.get_by_role("heading", name="the job failed").wait_for()
            self.assertIn("sheet.csv", shown.inner_text())
            self.assertIn("“Column of samples”", shown.inner_text())
            self.assertNotRegex(shown.inner_text(), "--[a-z]")
            item.locator(".content-title").click()
            info = item.locator(".info", has_text="sheet.csv")
            self.assertRegex(info.inner_text(), r"^\s*sheet\.csv")

    def test_the_html_is_distrusted_and_its_download_holds_the_figures(self) -> None:
        shown = display(self.outputs["report"])
        self.assertRegex(shown.headers["content-type"], "^text/plain")

        download = display(self.outputs["report"], "?to_ext=html")
        with zipfile.ZipFile(io.BytesIO(download.content)) as archive:
            files = {name.split("/")[-1]: archive.read(name) for name in archive.namelist()}
        (page,) = (text for name, text in files.items() if name.endswith(".html"))
        self.assertIn(b"<svg", page)
        self.assertTrue(files["pair-1-ordination.png"].startswith(b"\x89PNG"))
        self.assertIn(b"<svg", files["pair-1-ordination.svg"])
