import pytest

from rubrika.training.course import load_course


@pytest.fixture(scope="session")
def course():
    return load_course(None)
