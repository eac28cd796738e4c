from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def shared() -> Path:
    """The folder of real records and manuals, which may not be redistributed with the project."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not folder.is_dir():
        pytest.skip("there is no ../shared folder beside the checkout")
    return folder


@pytest.fixture(scope="session")
def engine():
    """One engine over the built-in data."""
    from rubrika.api import load_engine

    return load_engine()
