"""The application: its routers, its guards and its static files.

To add a page, write a module with an `APIRouter` whose handlers return `layout.page(...)`, list the
router in `create_app`, and extend `templates/base.html`. Scripts and styles go in `static/`: the
content security policy forbids inline ones. Handlers that use the engine follow `context.py`.
"""

from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI

from rubrika.engine.core import Engine
from rubrika.web import pages, problems
from rubrika.web.guards import Guard
from rubrika.web.layout import Assets


def create_app(engine: Engine, library: Path | None = None, hosts: Iterable[str] = ()) -> FastAPI:
    """`library` is the engine's folder; `hosts` are names to answer to besides localhost."""
    app = FastAPI(title="rubrika", version=version("rubrika"), docs_url=None, redoc_url=None)
    app.state.engine = engine
    app.state.library = library
    for router in (pages.router,):
        app.include_router(router)
    app.mount("/static", Assets())
    problems.install(app)
    app.add_middleware(Guard, hosts=hosts)
    return app
