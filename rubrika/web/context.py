"""What a handler may ask for.

The engine is not thread-safe, so a handler that takes it must be `async def`: all such handlers run
on the event loop's one thread. A call is too short to be worth a hand-over to another thread. The
engine's gazetteer may be read from any thread, so a search, which is slow, goes to the thread pool.
"""

from typing import Annotated

from fastapi import Depends, Request

from rubrika.engine.core import Engine


async def _engine(request: Request) -> Engine:
    engine: Engine = request.app.state.engine
    return engine


SharedEngine = Annotated[Engine, Depends(_engine)]
