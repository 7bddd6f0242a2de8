from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def pjm_data():
    """The folder of real Data Miner files, which PJM's terms keep out of the repository."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "pjm-data"
    if not folder.is_dir():
        pytest.skip("the folder of real PJM files is not beside this checkout")
    return folder


def pytest_bdd_apply_tag(tag, function):
    """Tags name rules, for people and for `tariffcheck test`. They are not pytest marks."""
    return True
