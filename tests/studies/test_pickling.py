import pickle
import subprocess
import sys

import pytest
from support import invented, method, overriding, tunnel

import ruleengine

RULES = "values:\n  x: {title: X, clause: '1', formula: 2 * length / 1 km}\n"


def test_a_result_reads_the_same_in_another_process(tmp_path):
    fields = tunnel(**overriding("sk", {"breakdown_rate": 4}))
    result = method("sk").assess(fields, readings={"model_tunnel": "interpolate"})
    pickled = pickle.dumps(result)
    assert len(pickled) < 20_000
    script = (
        "import pickle, sys; result = pickle.load(sys.stdin.buffer); "
        "pickle.dump((result.status, result.notes, result.to_dict(trace=True)), sys.stdout.buffer)"
    )
    answer = subprocess.check_output([sys.executable, "-c", script], input=pickled)
    assert pickle.loads(answer) == (result.status, result.notes, result.to_dict(trace=True))


def test_a_pickle_finds_its_rules_from_another_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    loaded = invented(tmp_path.relative_to(tmp_path) / "rules", RULES)
    result = loaded.assess({"length": 1500})
    result.write_report(tmp_path / "before.md")
    pickled = pickle.dumps((loaded, result))
    monkeypatch.chdir(tmp_path.parent)
    loaded, result = pickle.loads(pickled)
    assert (loaded.assess({"length": 500}).value("x"), result.value("x")) == (1, 3)
    result.write_report(tmp_path / "after.md")
    assert (tmp_path / "after.md").read_bytes() == (tmp_path / "before.md").read_bytes()


def test_a_pickle_refuses_other_rules_and_another_release(tmp_path, monkeypatch):
    loaded = invented(tmp_path, RULES)
    result = loaded.assess({"length": 1500})
    invented(tmp_path, RULES.replace("2 *", "3 *"))
    for pickled in map(pickle.dumps, (loaded, result)):
        with pytest.raises(ruleengine.InputError, match=r"rules of xx-test@1.*have changed"):
            pickle.loads(pickled)
    monkeypatch.setattr("ruleengine.loading.pickling.VERSION", "99")
    with pytest.raises(ruleengine.InputError, match="99 is installed"):
        pickle.loads(pickled)


def test_an_input_error_keeps_its_problems():
    with pytest.raises(ruleengine.InputError) as caught:
        method("sk").assess(tunnel(length=-1, aadt="many"))
    loaded = pickle.loads(pickle.dumps(caught.value))
    assert len(loaded.problems) == 2
    assert (loaded.problems, str(loaded)) == (caught.value.problems, str(caught.value))
