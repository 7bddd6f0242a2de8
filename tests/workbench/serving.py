"""`tariffcheck serve` in a process of its own, and requests to it."""

import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urljoin, urlsplit

import pytest
import requests

from tests.dataminer.stand_in import KEY

ROOT = Path(__file__).parents[2]
PATIENCE_SECONDS = 400
MARKUP = "<b id=theirs>ALDER</b> & 'SON'"
RULE = "penalty.caps-marginal-value"


@dataclass
class Served:
    process: subprocess.Popen
    folder: Path
    address: str

    def __post_init__(self):
        self.origin, self.port = self.address.partition("/?")[0], urlsplit(self.address).port
        self.token = self.address.partition("token=")[2]

    def bare(self, method, path, **options):
        """With no token but what the options give."""
        with requests.Session() as session:
            session.trust_env = False
            return session.request(method, urljoin(self.origin, path), timeout=PATIENCE_SECONDS, **options)

    def get(self, path, **options):
        return self.bare("GET", path, headers={"Authorization": f"Bearer {self.token}"}, **options)

    def post(self, path, data=None, **options):
        return self.bare("POST", path, data=data, headers={"Authorization": f"Bearer {self.token}"}, **options)

    def settled(self, reply):
        """The page, once the task that it shows has ended."""
        while task := reply.text.partition('data-task="')[2].partition('"')[0]:
            for _ in range(PATIENCE_SECONDS * 4):
                if self.get(task).json()["state"] != "running":
                    break
                time.sleep(0.25)
            else:
                pytest.fail("the task did not end")
            reply = self.get(reply.url)
        return reply


@contextmanager
def served(folder, api_url):
    command = [sys.executable, "-m", "checker", "serve", folder, "--port=0", "--no-browser", f"--api-url={api_url}"]
    environment = os.environ | {"PJM_API_KEY": KEY}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT, env=environment) as process:
        try:
            yield Served(process, folder, process.stdout.readline().split()[-1])
        finally:
            process.terminate()


def hidden_fields(html):
    return dict(re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', html))
