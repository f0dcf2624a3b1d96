import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True, scope="session")
def checkout_on_the_path():
    os.environ["PATH"] = f"{ROOT}{os.pathsep}{os.environ['PATH']}"
