"""Bringing files into a library's store, and taking them out again."""

from rubrika.gazetteer.importing.changes import Summary
from rubrika.gazetteer.importing.run import Progress, import_files, remove_source

__all__ = ["Progress", "Summary", "import_files", "remove_source"]
