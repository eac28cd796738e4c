"""What `rubrika suggest --file` shows of a record's own text."""

from typer.testing import CliRunner

from rubrika.cli import app


def test_a_record_cannot_send_codes_to_the_terminal(save, engine, monkeypatch):
    monkeypatch.setattr("rubrika.api.load_engine", lambda library, lang: engine)
    path = save("001 a\x1b[31mb\n200 1#$aИстория Тулы\x1b[2J\n\n" + "200 1#$aАлгебра\n\n" * 9)
    shown = CliRunner().invoke(app, ["suggest", "--file", str(path)]).stdout
    assert "Тула, город" in shown
    assert "\x1b" not in shown
