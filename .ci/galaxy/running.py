"""The running server, and the jobs that `planemo test` left on it."""

import json
import os
from functools import cache
from pathlib import Path
from typing import Any

import requests
from bioblend.galaxy import GalaxyInstance

ROOT = Path(__file__).resolve().parents[2]
TEST_DATA = ROOT / "galaxy" / "test-data"
URL = os.environ["GALAXY_URL"]
GALAXY = GalaxyInstance(URL, os.environ["GALAXY_KEY"])

Json = dict[str, Any]


@cache
def planemo_tests() -> dict[str, Json]:
    """The record of each test, by an id such as bffs_run-0."""
    report = json.loads(Path(os.environ["GALAXY_TEST_RESULTS"]).read_text())
    return {test["id"]: test["data"] for test in report["tests"]}


def job_of(test: str) -> Json:
    return GALAXY.jobs.show_job(planemo_tests()[test]["job"]["id"], full_details=True)


def display(dataset_id: str, query: str = "") -> requests.Response:
    response = GALAXY.make_get_request(f"{GALAXY.url}/datasets/{dataset_id}/display{query}")
    response.raise_for_status()
    return response


def content(dataset_id: str) -> str:
    return display(dataset_id).content.decode()


class History:
    """A history of its own, for what a tool test cannot express."""

    def __init__(self, name: str) -> None:
        self.id = GALAXY.histories.create_history(name)["id"]

    def upload(self, files: dict[str, bytes]) -> list[Json]:
        """Uploads them by name, in one job. Galaxy finds their types, but can miss CSV."""
        elements = [
            {"src": "files", "name": name, "ext": "csv" if name.endswith(".csv") else "auto"}
            for name in files
        ]
        targets = [{"destination": {"type": "hdas"}, "elements": elements}]
        response = requests.post(
            f"{GALAXY.url}/tools/fetch",
            headers={"x-api-key": GALAXY.key},
            data={"history_id": self.id, "targets": json.dumps(targets)},
            files={f"files_{i}|file_data": data for i, data in enumerate(files.values())},
            timeout=300,
        )
        response.raise_for_status()
        GALAXY.jobs.wait_for_job(response.json()["jobs"][0]["id"], interval=1, maxwait=300)
        return [{"src": "hda", "id": output["id"]} for output in response.json()["outputs"]]

    def run(self, inputs: Json) -> Json:
        """Submits the main form and returns the finished job."""
        job = GALAXY.tools.run_tool(self.id, "bffs_run", inputs)["jobs"][0]["id"]
        GALAXY.jobs.wait_for_job(job, interval=1, maxwait=300, check=False)
        return GALAXY.jobs.show_job(job, full_details=True)
