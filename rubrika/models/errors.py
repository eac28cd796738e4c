"""The one exception that callers need to catch."""


class RubrikaError(Exception):
    """Bad input or a bad library folder. The message is one line that names the cause."""
