"""`/docs`: the OpenAPI document as a page that needs no script and no network."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse

from rubrika.web.layout import page

router = APIRouter(include_in_schema=False)

Schema = dict[str, Any]

_BOUNDS = {"minimum": "≥", "maximum": "≤", "maxLength": "length ≤", "maxItems": "length ≤"}


class Row(NamedTuple):
    name: str
    depth: int
    type: str
    notes: str
    description: str
    required: bool


class Table(NamedTuple):
    caption: str
    rows: list[Row]


class Operation(NamedTuple):
    method: str
    path: str
    summary: str
    description: str
    tables: list[Table]


@router.get("/docs")
async def docs(request: Request) -> HTMLResponse:
    document = request.app.openapi()
    reader = _Reader(document["components"]["schemas"])
    groups: dict[str, list[Operation]] = {}
    for path, methods in document["paths"].items():
        for method, spec in methods.items():
            tables = list(reader.tables(spec))
            groups.setdefault(spec.get("tags", ["Other"])[0], []).append(
                Operation(
                    method.upper(), path, spec["summary"], spec.get("description", ""), tables
                )
            )
    return page(request, "docs.html", info=document["info"], groups=groups)


class _Reader:
    def __init__(self, named: dict[str, Schema]) -> None:
        self._named = named

    def tables(self, operation: Schema) -> Iterator[Table]:
        if parameters := operation.get("parameters"):
            rows = [self._row(p["name"], p["schema"], 0, p["required"]) for p in parameters]
            yield Table("Parameters", rows)
        for media_type, body in operation.get("requestBody", {}).get("content", {}).items():
            yield Table(f"Body, {media_type}", list(self._rows(body["schema"], 0, True)))
        for status, response in operation["responses"].items():
            if status.startswith("2"):
                for media_type, body in (response.get("content") or {"no body": {}}).items():
                    schema = body.get("schema", {})
                    listed = ", a list" if schema.get("type") == "array" else ""
                    rows = list(self._rows(schema, 0, False))
                    yield Table(f"Answer {status}, {media_type}{listed}", rows)

    def _resolve(self, schema: Schema) -> Schema:
        """Follows a reference, and takes an optional value for the value itself."""
        if "$ref" in schema:
            return self._named[schema["$ref"].rpartition("/")[2]] | schema
        return self._resolve(schema["anyOf"][0]) | schema if "anyOf" in schema else schema

    def _rows(self, schema: Schema, depth: int, is_input: bool) -> Iterator[Row]:
        schema = self._resolve(schema.get("items", schema))
        for name, member in schema.get("properties", {}).items():
            yield self._row(name, member, depth, is_input and name in schema.get("required", ()))
            yield from self._rows(member, depth + 1, is_input)

    def _row(self, name: str, schema: Schema, depth: int, required: bool) -> Row:
        schema = self._resolve(schema)
        notes = [f"{sign} {schema[key]:,g}" for key, sign in _BOUNDS.items() if key in schema]
        if "enum" in schema:
            notes.append(" | ".join(schema["enum"]))
        if schema.get("default"):
            notes.append(f"default {json.dumps(schema['default'], ensure_ascii=False)}")
        description = schema.get("description", "")
        return Row(name, depth, self._type(schema), "; ".join(notes), description, required)

    def _type(self, schema: Schema) -> str:
        schema = self._resolve(schema)
        if "items" in schema:
            return f"{self._type(schema['items'])}[]"
        name = "file" if "contentMediaType" in schema else str(schema.get("type", "any"))
        return f"{name} or null" if "anyOf" in schema else name
