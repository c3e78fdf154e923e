import json

import pytest


@pytest.fixture
def verify(run, tmp_path):
    def command(content, *options, name="saved.json"):
        if not isinstance(content, str | bytes):
            content = json.dumps(content)
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return run("verify", tmp_path / name, *options)

    return command


@pytest.fixture
def faults(verify):
    """The places that differ, by part."""

    def found(content, *options, **named):
        done = verify(content, "--format", "json", *options, **named)
        places = {}
        for check in done.json["checks"]:
            if check["outcome"] != "same":
                places.setdefault(check["part"], []).extend(each["at"] for each in check["differences"])
        assert (done.status, done.json["ok"]) == ((1, False) if places else (0, True))
        return places

    return found
