from datetime import date

import pytest

from rubrika.bulk import enrich


@pytest.fixture
def source(tmp_path):
    """Save text or bytes as the input."""

    def _save(content, encoding="utf-8", name="in"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return _save


@pytest.fixture
def run(engine, tmp_path):
    """Enrich into `out`, on the shared engine and a fixed day."""

    def _run(path, out="out", day=date(2024, 5, 1), **options):
        return enrich(path, out and tmp_path / out, engine=engine, day=day, **options)

    return _run
