import pytest


@pytest.fixture
def save(tmp_path):
    """Save text or bytes under a name that says nothing about the format."""

    def _save(content, encoding="utf-8"):
        path = tmp_path / "input"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return _save
