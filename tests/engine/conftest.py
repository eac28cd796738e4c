import pytest

from rubrika.formats import describe, describe_title, parse_records, render_all


@pytest.fixture(scope="session")
def analyse(engine):
    """The analysis of a title, or of a record in line notation."""

    def run(text, **details):
        if text[:3].isdecimal() and "$" in text:
            return engine.analyse(describe(parse_records(text)[0]))
        return engine.analyse(describe_title(text, **details))

    return run


@pytest.fixture(scope="session")
def offered(analyse):
    """The fields offered as sure or likely, as «607 $a…», with no control subfields."""

    def run(text, tags=("600", "601", "606", "607"), **details):
        return [
            f"{s.tag} " + "".join(f"${code}{value}" for code, value in s.subfields if code != "2")
            for s in render_all(analyse(text, **details))
            if s.level != "hint" and s.tag in tags
        ]

    return run
