"""The printable workbook: one HTML file that needs nothing else."""

from collections.abc import Sequence
from random import Random

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from rubrika.training.exercises import Exercise, Task
from rubrika.training.lessons import Lesson
from rubrika.training.schema import plan

_TASKS = (Task.FIELD,) * 2 + (Task.MISTAKE,) * 2 + (Task.FORM,) * 6
_EXERCISES = 8  # in a lesson

_templates = Environment(
    loader=PackageLoader("rubrika.training"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def lesson_html(lesson: Lesson) -> Markup:
    """A lesson's text, which the service's page shows too."""
    return Markup(_templates.get_template("lesson.html").render(lesson=lesson))


def choose_exercises(lesson: Lesson, seed: int) -> list[Exercise]:
    """No title twice and none that the lesson answers; each tests other rules where it can."""
    random = Random(f"{seed} {lesson.id}")
    waiting = random.sample(lesson.exercises, len(lesson.exercises))
    used, tested = lesson.shown_titles, set()
    chosen: list[Exercise] = []
    for task in _TASKS:
        fresh = [e for e in waiting if e.task is task and e.solved.example.title not in used]
        if fresh and len(chosen) < _EXERCISES:
            exercise = next((e for e in fresh if (task, e.rules) not in tested), fresh[0])
            chosen.append(exercise)
            used.add(exercise.solved.example.title)
            tested.add((task, exercise.rules))
    return chosen


def render_workbook(lessons: Sequence[Lesson], seed: int) -> str:
    chapters = [(one, lesson_html(one), choose_exercises(one, seed)) for one in lessons]
    template = _templates.get_template("workbook.html")
    return template.render(chapters=chapters, seed=seed, notation=plan().notation)
