"""The summary as one HTML page that needs no other file and no script."""

from importlib.resources import files

from rubrika.bulk.results import Trouble
from rubrika.bulk.summary import Summary
from rubrika.bulk.wording import words

_MOST_BARS = 15


def render_page(summary: Summary) -> str:
    from jinja2 import Environment, StrictUndefined

    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["number"] = lambda count: f"{count:,}".replace(",", "\u202f")
    template = (files(__package__) / "summary.html").read_text(encoding="utf-8")
    kinds = words("kinds")
    return environment.from_string(template).render(
        s=summary,
        headings=summary.headings.most_common(_MOST_BARS),
        places=summary.unknown_places.most_common(_MOST_BARS),
        faults=[(kinds[fault], count) for fault, count in summary.faults.most_common()],
        problems={
            trouble.value: [p for p in summary.problems if p.trouble is trouble]
            for trouble in Trouble
        },
    )
