"""Rule-based subject headings for Russian library records.

The names in `__all__` are the public Python API. Everything else in the package is internal.
"""

from typing import TYPE_CHECKING, Any

from rubrika.models.errors import RubrikaError

if TYPE_CHECKING:
    from rubrika.api import suggest

__all__ = ["RubrikaError", "suggest"]


def __getattr__(name: str) -> Any:
    # The engine takes a second to import, which `rubrika --help` must not wait for.
    if name == "suggest":
        from rubrika.api import suggest

        return suggest
    raise AttributeError(f"module 'rubrika' has no attribute {name!r}")
