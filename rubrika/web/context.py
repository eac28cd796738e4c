"""What a handler may ask for.

The engine is not thread-safe, so a handler that takes it must be `async def`: all such handlers run
on the event loop's one thread. A call is too short to be worth a hand-over to another thread.
"""

from typing import Annotated

from fastapi import Depends, Request

from rubrika.engine.core import Engine
from rubrika.gazetteer.index import Gazetteer


async def _engine(request: Request) -> Engine:
    engine: Engine = request.app.state.engine
    return engine


SharedEngine = Annotated[Engine, Depends(_engine)]


async def _gazetteer(engine: SharedEngine) -> Gazetteer:
    return engine.gazetteer


# Any thread may read it. A search is slow beside a suggestion, so its handler is a plain `def`.
SharedGazetteer = Annotated[Gazetteer, Depends(_gazetteer)]
