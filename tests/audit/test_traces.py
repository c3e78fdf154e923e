import contextlib
import io
import json

import pytest
from support import method, tunnel

from ruleengine.cli import main

# Short, and with one tube, so that the solvers have little to do.
SHORT = tunnel(length=600, tubes=1, aadt=12000, exit_spacing=300)
EVENTS = {"events": [{"frequency": 1e-4, "victims": 20}]}
# This edition only says that no norm was in force yet, so it has no number to trace.
WITHOUT_NUMBERS = "nl-group-risk@2010-10-01"


def shipped():
    with contextlib.redirect_stdout(io.StringIO()) as listed:
        main(["rules", "list", "--format", "json"])
    return ["{id}@{edition}".format_map(row) for row in json.loads(listed.getvalue())["methods"]]


@pytest.mark.parametrize("address", [each for each in shipped() if each != WITHOUT_NUMBERS])
def test_every_number_has_a_clause_or_a_user_behind_it(address):
    result = method(address).assess(SHORT)
    if result.missing == ["events"]:
        result = method(address).assess(SHORT | EVENTS)
    record = result.to_dict(trace=True)
    assert record["status"] in ("assessed", "provisional"), (record["missing"], record["notes"])
    seen = set()
    for node in record["trace"]:
        assert node["id"] not in seen
        assert seen.issuperset(node["uses"]), node
        if node["clause"] is None:
            field = node["id"].removeprefix("tube1.").partition("[")[0].partition(".")[0]
            field = "events" if field == "fn_curve" else field  # The user's events make that curve.
            assert field in record["tunnel"] and node["standing"] == "supplied" and not node["uses"], node
        else:
            assert node["clause"].strip(), node
        seen.add(node["id"])
    assert record["results"] and seen.issuperset(record["results"])
    assert all(result["clause"] for result in record["results"].values())
    used = {name for node in record["trace"] for name in node["uses"]}
    assert seen - used <= set(record["results"])
