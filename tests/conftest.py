import os

# Tests run side by side, so each keeps to one thread; messages are asserted in English.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ["LC_ALL"] = "C.UTF-8"

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def site_folder(tmp_path, monkeypatch):
    """The current folder, with the small project of tests/commands.py in it as site.yaml."""
    from tests.commands import SITE

    monkeypatch.chdir(tmp_path)
    # Under a git hook, these would point the tests' git at the real repository.
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    (tmp_path / "site.yaml").write_text(SITE, encoding="utf-8")
    return tmp_path
