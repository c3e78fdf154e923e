"""The studies as Python functions, in this process and on executors."""

import pickle
import subprocess
import sys
from concurrent.futures import Future

import pytest
from distributed import Client, LocalCluster
from pytest import approx
from support import method, tunnel

import ruleengine

TUNNEL = {"name": "Toy", "traffic": "one-way", "length": 2000, "aadt": 10000, "cctv": True}
OVERRIDE = {"methods": {"xx-test": {"overrides": {"rate": {"value": 0.08, "reason": "Trials"}}}}}
MEASURES = {"less": {"set": {"aadt": 5000}, "yearly_cost": 3.125}, "surface": {"set": OVERRIDE, "cost": 0}}
MEASURES_FILE = f"measures: {MEASURES}".replace("3.125", "3.1250")
STUDIES = {
    "sweep": ({"vary": {"length": (600, 6000)}, "steps": 4}, "--vary length=600m..6km --steps 4"),
    "sensitivity": ({"change": 20}, "--change 20"),
    "uncertainty": ({"vary": "length=1..6km", "seed": 3}, "--vary length=1..6km --seed 3"),
    "measures": ({"measures": MEASURES}, ""),
}


class PicklingExecutor:
    """Has nothing but `submit`, and passes each task and each answer through a pickle."""

    tasks = 0

    def submit(self, *task):
        self.tasks += 1
        function, *arguments = pickle.loads(pickle.dumps(task))
        future = Future()
        future.set_result(pickle.loads(pickle.dumps(function(*arguments))))
        return future


@pytest.fixture(scope="module")
def toy_method(toy):
    return ruleengine.load_method("xx-test", rules=toy[-1])


@pytest.mark.parametrize("name", STUDIES)
def test_a_function_gives_its_commands_output_on_any_executor(name, toy_method, study, write, tmp_path):
    arguments, options = STUDIES[name]
    options = options.split() or [write("m.yaml", MEASURES_FILE)]
    executor = PicklingExecutor()
    found = getattr(ruleengine, name)(toy_method, TUNNEL, **arguments, executor=executor)
    assert executor.tasks >= (1 if name == "sensitivity" else 2)
    loaded = pickle.loads(pickle.dumps(found))
    assert loaded.to_dict() == study(name, *options, "--format", "json").json
    assert f"{loaded}\n" == study(name, *options, "--report", tmp_path / "command.md").out
    loaded.write_report(tmp_path / "function.md")
    assert (tmp_path / "function.md").read_bytes() == (tmp_path / "command.md").read_bytes()


def test_the_size_of_the_parts_does_not_change_the_result(toy_method, monkeypatch):
    arguments = (toy_method, TUNNEL, ["length=0.1..6km", "traffic", "rate"])
    whole = ruleengine.uncertainty(*arguments, samples=60).to_dict()
    monkeypatch.setattr("ruleengine.studies.study.ROWS_IN_A_PART", 7)
    executor = PicklingExecutor()
    assert ruleengine.uncertainty(*arguments, samples=60, executor=executor).to_dict() == whole
    assert executor.tasks == 9


def test_monte_carlo_gives_the_same_result_on_a_dask_cluster():
    arguments = (method("sk"), tunnel(), ["aadt", "length=1..3km", "breakdown_rate"])
    loopback = {"host": "127.0.0.1", "dashboard_address": None}
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(n_workers=1, threads_per_worker=2, scheduler_kwargs=scheduler, **loopback) as cluster,
        Client(cluster) as client,
    ):
        remote = ruleengine.uncertainty(*arguments, executor=client)
        assert client.run(lambda dask_worker: dask_worker.state.executed_count).popitem()[1] == 4
    assert remote.to_dict() == ruleengine.uncertainty(*arguments).to_dict()


@pytest.mark.parametrize("wrap", [lambda block: block, lambda block: {"format": 1, "vary": block}])
def test_distributions_may_be_python_data(toy_method, wrap):
    block = {"rate": {"distribution": "uniform", "low": 1.125, "high": 1.126}}
    record = ruleengine.uncertainty(toy_method, TUNNEL, distributions=wrap(block), samples=20).to_dict()
    assert record["statistics"]["risk"]["mean"] == approx(2.251, abs=0.001)


def test_a_study_opens_with_all_that_assess_says(toy_method):
    fields = TUNNEL | OVERRIDE | {"aadt": 17000}
    found = ruleengine.sensitivity(toy_method, fields, "aadt")
    assert found.to_dict()["assessment"] == toy_method.assess(fields).to_dict()
    assert "Without your override of rate, the verdict is conditional" in str(found)


@pytest.mark.parametrize(
    ("name", "arguments", "cause"),
    [
        ("sweep", {"steps": 1}, "whole number from 2 to 200"),
        ("sweep", {"vary": {"length": 900}}, "a range is a pair"),
        ("sweep", {"vary": {"length": (2, "3 km")}}, "both ends as numbers"),
        ("sweep", {"vary": [("length", 1, 2)]}, "takes texts"),
        ("sensitivity", {"change": "10"}, "a percentage"),
        ("uncertainty", {"samples": 0}, "whole number from 2"),
        ("uncertainty", {"seed": 1.5}, "whole number from 0"),
        ("uncertainty", {"distributions": ["aadt"]}, "a path or a mapping"),
        ("uncertainty", {"readings": {"a": "b"}}, "no reading 'a'"),
        ("measures", {"measures": {}}, "expected 'key: value' entries"),
        ("measures", {"measures": MEASURES, "verdict": "good"}, "acceptable or conditional"),
    ],
)
def test_bad_arguments(toy_method, name, arguments, cause):
    with pytest.raises(ruleengine.InputError, match=cause):
        getattr(ruleengine, name)(toy_method, TUNNEL, **arguments)


def test_a_tunnel_with_no_result_says_what_it_needs(toy_method):
    with pytest.raises(ruleengine.InputError, match=r"(?s)no risk to start from.*aadt"):
        ruleengine.uncertainty(toy_method, {"length": 900})


def test_importing_the_package_imports_no_study():
    script = "import sys, ruleengine; print([name for name in sys.modules if '.studies.' in name])"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
