"""Schemathesis sends what the OpenAPI document allows, and what it forbids."""

import pytest
import schemathesis
from hypothesis import HealthCheck, given, settings
from schemathesis.checks import not_a_server_error


@pytest.mark.parametrize("mode", schemathesis.GenerationMode)
def test_no_request_fails_the_server(server, mode):
    # Each upload would start a process, so test_uploads.py sends the bad ones instead.
    schema = schemathesis.openapi.from_url(f"{server}/openapi.json").exclude(path="/api/jobs")

    @given(schema.as_strategy(generation_mode=mode))
    @settings(
        max_examples=60, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck)
    )
    def send(case):
        case.call_and_validate(checks=[not_a_server_error])

    send()
