"""A library's folder: its settings, its own rules and its imported authority data."""

from rubrika.library.folder import Library, create_folder, open_library

__all__ = ["Library", "create_folder", "open_library"]
