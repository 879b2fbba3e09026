"""A headless Chromium that talks to the test server and to nothing else."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Page, Route, sync_playwright
from running import URL

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-pings",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


def keep_local(route: Route) -> None:
    url = route.request.url
    if not url.startswith(f"{URL}/"):
        route.abort()
    elif url.endswith("/citations"):
        # The server would look the DOI up.
        route.fulfill(json=[])
    else:
        route.continue_()


@contextmanager
def open_page(width: int = 1400, height: int = 900) -> Iterator[Page]:
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)
        page = chromium.new_page(viewport={"width": width, "height": height})
        page.set_default_timeout(180_000)
        page.route("**/*", keep_local)
        yield page
        chromium.close()
