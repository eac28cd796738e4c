"""What can go wrong with a record, and the sizes past which input is refused."""

from rubrika.models import RubrikaError

MAX_RECORD_BYTES = 2_000_000
MAX_FIELD_CHARS = 100_000


class MalformedError(RubrikaError):
    """A record or a field cannot be read. Readers turn this into a `Damaged` item."""


class UnwritableError(RubrikaError):
    """A field cannot go into this record; the record may still be written without it."""


class TooLongError(UnwritableError):
    """The field, or the record with it, is longer than the container allows."""


class UnencodableError(UnwritableError):
    """The file's encoding or syntax has no way to hold one of the field's characters."""


class UnsupportedHeadingError(UnwritableError):
    """The dialect has no field, or too few subfields, for the heading."""


def check_field_length(tag: str, length: int) -> None:
    if length > MAX_FIELD_CHARS:
        raise MalformedError(f"field {tag} is longer than {MAX_FIELD_CHARS:,} characters")
