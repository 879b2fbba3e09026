"""Reads the reports that .ci/checks/report made, as a user would. Takes their folder."""

import csv
import json
import shutil
import sys
import unittest
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree

from galaxy.util.sanitize_html import sanitize_html
from playwright.sync_api import Browser, Dialog, Page, Route, sync_playwright

RUNS = Path(sys.argv[1]).resolve()
SCRIPT = "<script>alert(1)</script>"
DESKTOP = 1280
PHONE = 375
CUT_OFF_LABELS = """[...document.querySelectorAll('figure text')].filter(text => {
  const [inner, outer] = [text, text.ownerSVGElement].map(one => one.getBoundingClientRect());
  return !text.getAttribute('transform')?.startsWith('matrix')
    && (inner.left < outer.left - 1 || inner.right > outer.right + 1);
}).map(text => text.textContent)"""
# The letters that fill over half of a logo's height, for the upper logo and for the lower.
TALLEST_LETTERS = """figure => [true, false].map(upper =>
  [...document.querySelectorAll(figure + ' text[transform^=matrix]')]
    .filter(text => text.transform.baseVal[0].matrix.d > 1.9)
    .filter(text => text.transform.baseVal[0].matrix.f < 110 === upper)
    .map(text => text.textContent).join(''))"""


def table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def column(page: Page, label: str) -> list[str]:
    """The visible cells of one column of the table of pairs."""
    index = page.locator("#pairs-table th").all_text_contents().index(label) + 1
    cells: list[str] = page.eval_on_selector_all(
        f"#pairs-table td:nth-child({index})",
        "cells => cells.filter(cell => cell.checkVisibility()).map(cell => cell.textContent)",
    )
    return cells


def visible_figures(page: Page) -> set[str]:
    ids: list[str] = page.eval_on_selector_all(
        "figure:has(> svg)", "all => all.filter(one => one.checkVisibility()).map(one => one.id)"
    )
    return {one.removeprefix("figure-") for one in ids}


def image_widths(page: Page) -> list[int]:
    widths: list[int] = page.evaluate("[...document.images].map(image => image.naturalWidth)")
    return widths


class Reports(unittest.TestCase):
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        chromium = shutil.which("chromium")
        if chromium is None:
            raise FileNotFoundError("chromium is not on the PATH")
        playwright = sync_playwright().start()
        cls.addClassCleanup(playwright.stop)
        cls.browser = playwright.chromium.launch(
            executable_path=chromium,
            args=[
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-quic",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
            ],
        )
        cls.addClassCleanup(cls.browser.close)

    @contextmanager
    def opened(self, path: Path, width: int = DESKTOP, linked: bool = False) -> Iterator[Page]:
        """The page, which may ask for nothing but linked figures, and may complain of nothing."""
        faults: list[str] = []
        figures = (path.parent / "figures").as_uri() + "/"

        def admit(route: Route) -> None:
            url = route.request.url
            if url == path.as_uri() or (linked and url.startswith(figures)):
                route.continue_()
            else:
                faults.append(f"request {url}")
                route.abort()

        def dismiss(dialog: Dialog) -> None:
            faults.append(f"dialog {dialog.message}")
            dialog.dismiss()

        with self.browser.new_page(viewport={"width": width, "height": 900}) as page:
            page.route("**/*", admit)
            page.on("console", lambda message: faults.append(f"console {message.text}"))
            page.on("pageerror", lambda error: faults.append(f"error {error}"))
            page.on("dialog", dismiss)
            page.goto(path.as_uri())
            yield page
        self.assertEqual(faults, [])

    def test_this_check_notices_faults(self) -> None:
        faulty = RUNS / "faulty.html"
        for html in ['<img src="missing.png">', "<script>undefinedName</script>", SCRIPT]:
            faulty.write_text(html)
            with self.subTest(html), self.assertRaises(AssertionError), self.opened(faulty):
                pass

    def test_reports_open_alone_and_are_legible_at_any_width(self) -> None:
        for run, samples, wanted in (
            ("example", 4, {"map", "heatmap", "pair-1-motif-1", "pair-1-motif-2"}),
            ("hiv", 2, {"pair-1-motif-1", "pair-1-composition"}),
            ("pfam", 309, {"map"}),
        ):
            alone = RUNS / f"{run}.html"
            shutil.copy(RUNS / run / "report.html", alone)
            self.assertLess(alone.stat().st_size, 2_000_000)
            files = {path.stem for path in (RUNS / run / "figures").glob("*.png")}
            for width in (DESKTOP, PHONE):
                with self.subTest(run=run, width=width), self.opened(alone, width) as page:
                    shown = visible_figures(page)
                    self.assertLessEqual(wanted | {"pair-1-ordination", "pair-1-kinship"}, shown)
                    self.assertNotIn("pair-1-null", shown)
                    self.assertNotIn("context tree", page.locator("#answer").inner_text())
                    page.evaluate(
                        "document.querySelectorAll('details').forEach(d => d.open = true)"
                    )
                    self.assertEqual(visible_figures(page), files)
                    self.assertEqual(page.locator(".notice").count(), 0)
                    self.assertEqual(page.evaluate(CUT_OFF_LABELS), [])
                    self.assertEqual(page.locator("#samples-table tbody tr").count(), samples)
                    self.assertLessEqual(
                        page.evaluate("document.documentElement.scrollWidth"), width
                    )

    def test_the_example_shows_each_answer(self) -> None:
        with self.opened(RUNS / "example/report.html") as page:
            self.assertEqual(
                page.locator(".lead").inner_text(),
                "Of 6 pairs of samples, 2 differ beyond shared ancestry, 3 more differ and 1 is"
                " alike.",
            )
            self.assertEqual(column(page, "Answer").count("differ as separate lineages"), 3)

    def test_hiv_opens_with_the_known_mutation_and_draws_it(self) -> None:
        with self.opened(RUNS / "hiv/report.html") as page:
            self.assertRegex(page.locator(".lead").inner_text(), r"YV.* replaces .*YM.*\(M184V\)")
            naive, treated = page.evaluate(TALLEST_LETTERS, "#figure-pair-1-motif-1")
            self.assertIn("YMDD", naive)
            self.assertIn("YVDD", treated)

    def test_the_ordination_names_its_points_and_rings_the_misplaced(self) -> None:
        drawn = "#figure-pair-1-ordination svg > :has(title)"
        rows = table(RUNS / "hiv/samples.tsv")
        with self.opened(RUNS / "hiv/report.html", PHONE) as page:
            misplaced = sum(int(row["misplaced"]) for row in rows)
            caption = page.locator("#figure-pair-1-ordination small").inner_text()
            self.assertIn(f"{misplaced} of 1,858 sequences", caption)
            ringed = page.locator(f"{drawn}[stroke='#222222']").count()
            self.assertTrue(0 < ringed < page.locator(drawn).count() / 2)
            page.locator(drawn).last.click()
            self.assertRegex(
                page.locator("#figure-pair-1-ordination output").inner_text(), r"^\S+ \(treated\)$"
            )

    def test_the_map_names_each_family_and_its_nearest(self) -> None:
        with self.opened(RUNS / "pfam/report.html") as page:
            titles = page.locator("#figure-map title").all_text_contents()
        self.assertCountEqual(
            [title.rsplit(" (", 1)[0] for title in titles],
            [f"{r['sample']}; nearest: {r['nearest']}" for r in table(RUNS / "pfam/samples.tsv")],
        )

    def test_table_sorts(self) -> None:
        with self.opened(RUNS / "pfam/report.html") as page:
            before = [float(cell[:-1]) for cell in column(page, "Difference")]
            self.assertNotIn(before, (sorted(before), sorted(before, reverse=True)))
            for descending in (False, True):
                page.click("#pairs-table thead button:text-is('Difference')")
                after = [float(cell[:-1]) for cell in column(page, "Difference")]
                self.assertEqual(after, sorted(before, reverse=descending))
            page.locator("#pairs-table button").get_by_text("Sample A").click()
            starts = [name[:7] for name in column(page, "Sample A")]
            self.assertEqual(starts, sorted(starts))

    def test_table_filters(self) -> None:
        with self.opened(RUNS / "example/report.html") as page:
            page.fill("#pairs-table-filters input", "Lake")
            self.assertEqual(column(page, "Sample B"), ["lake", "ocean", "river"])
            page.select_option("#pairs-table-filters select", "alike")
            self.assertEqual(column(page, "Sample B"), ["river"])

    def test_a_name_stays_text(self) -> None:
        with self.opened(RUNS / "names/report.html", linked=True) as page:
            self.assertEqual(column(page, "Sample A").count(SCRIPT), 2)
            self.assertEqual(page.locator("script").count(), 1)
        figure = ElementTree.parse(RUNS / "names/figures/map.svg")
        self.assertTrue(any(SCRIPT in (element.text or "") for element in figure.iter()))

    def test_vector_figures_open(self) -> None:
        for figure in [*RUNS.glob("names/figures/pair-2-*.svg"), RUNS / "pfam/figures/heatmap.svg"]:
            with self.subTest(figure.name), self.opened(figure) as page:
                self.assertEqual(page.locator("parsererror").count(), 0)
                self.assertGreater(page.locator("text").count(), 2)

    def test_sanitised_page_keeps_answer_tables_and_figures(self) -> None:
        original = RUNS / "names/report.html"
        sanitised = original.with_name("sanitised.html")
        sanitised.write_text(sanitize_html(original.read_text()), encoding="utf-8")
        with self.opened(original, linked=True) as page:
            answer = page.locator("#answer").inner_text()
            cells = page.locator("td").all_text_contents()
            widths = image_widths(page)
        with self.opened(sanitised, linked=True) as page:
            self.assertEqual(page.locator("script, style").count(), 0)
            self.assertEqual(page.locator("#answer").inner_text(), answer)
            self.assertEqual(page.locator("td").all_text_contents(), cells)
            self.assertEqual(page.locator("#pairs-table td[bgcolor]").count(), 3)
            self.assertEqual(image_widths(page), widths)
            self.assertGreaterEqual(min(widths), 1000)
            self.assertNotIn("{", page.locator("body").inner_text())

    def test_multiqc_shows_both_runs(self) -> None:
        data = json.loads((RUNS / "multiqc/multiqc_data/multiqc_data.json").read_text())
        self.assertCountEqual(
            [
                {name: (row["size"], row["alike"]) for name, row in rows.items()}
                for rows in data["report_saved_raw_data"].values()
            ],
            [
                {
                    "&lt;script&gt;alert(1)&lt;/script&gt;": (30, 0),
                    "twin": (30, 1),
                    "twin.fa_β": (30, 1),
                },
                {"hot-spring": (28, 0), "lake": (28, 1), "ocean": (20, 0), "river": (28, 1)},
            ],
        )
        html = (RUNS / "multiqc/multiqc_report.html").read_text(encoding="utf-8")
        self.assertIn("Of 3 pairs", html)
        self.assertIn("Of 6 pairs", html)
        self.assertNotIn(SCRIPT, html)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
