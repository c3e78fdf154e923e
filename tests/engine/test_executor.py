"""Solver runs in threads, in other processes, or on the caller's executor, give the bits of a serial run."""

import json
import math
import multiprocessing
import pickle
import subprocess
import sys
from concurrent.futures import Future, ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from support import write_rules

import ruleengine
from ruleengine.backends.trace import simulations, workers
from ruleengine.backends.trace.simulations import Simulations, SolverRun
from ruleengine.solvers import SOLVERS, SolverError
from ruleengine.solvers.smoke import store
from validation.scenarios import scenario

SHORT = scenario(300.0, duration=80.0, growth_time=20.0, congestion_before=math.inf)
TUNNEL = {"length": 300, "cross_section_area": 53}


def as_runs(scenarios):
    return [SolverRun("tunnel_fire", each) for each in scenarios]


RUNS = as_runs(
    SHORT | {"fire_position": 50.0 + 10 * step, "alarm_time": alarm}
    for step in range(20)
    for alarm in (0.0, 20.0, 40.0)
)


class Recorder:
    """The least that an executor can be."""

    def __init__(self):
        self.parts = []

    def submit(self, function, *arguments):
        self.parts.append([run.scenario for run in arguments[-1]])
        future = Future()
        try:
            future.set_result(function(*arguments))
        except Exception as error:
            future.set_exception(error)
        return future


def results_of(runs, **options):
    batch = Simulations(**options)
    batch.run(runs)
    return batch.results


@pytest.fixture(scope="module")
def serial():
    return dict(zip(RUNS, SOLVERS["tunnel_fire"].run([run.scenario for run in RUNS]), strict=True))


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    """Fifty fires in the tunnel, unless it is too long."""
    declared = SOLVERS["tunnel_fire"].parameters
    firsts = {name: np.ravel(1.0 if name.endswith("_shares") else value)[0] for name, value in SHORT.items()}
    parameters = {name: "none" if value == math.inf else float(value) for name, value in firsts.items()}
    parameters |= {
        "section_lengths": "length",
        "fire_position": "length * place / 51",
        "area": "cross_section_area",
    }
    series = {each.series: f"each_{each.series}" for each in declared.values() if each.series}
    dimensions = {name: {"title": "Part", "members": {"only": "Only"}} for name in series.values()}
    described = {"title": "Fire", "clause": "1"}
    cases = [
        {"when": "length > 1 km", "value": -1},
        {"formula": "sum(fire['peak_temperature'], over=place) / 1 K"},
    ]
    sections = {
        "dimensions": dimensions | {"place": {"title": "Place", "count": "places"}},
        "simulations": {
            "fire": described | {"solver": "tunnel_fire", "series": series, "parameters": parameters}
        },
        "values": {"places": described | {"value": 50}, "x": described | {"cases": cases}},
    }
    text = "\n".join(f"{name}: {json.dumps(section)}" for name, section in sections.items())
    return write_rules(tmp_path_factory.mktemp("rules"), text)


@pytest.fixture
def two_workers(monkeypatch):
    """Processes, however few the cores and the runs."""
    monkeypatch.setenv("TUNNELRISK_WORKERS", "2")
    monkeypatch.setattr(simulations, "MOST_THREADS", 1)
    monkeypatch.setattr(simulations, "FEWEST_FOR_PROCESSES", 1)


def test_workers_give_the_same_bits_and_report_progress(two_workers, serial, monkeypatch):
    monkeypatch.setitem(
        SOLVERS, "tunnel_fire", replace(SOLVERS["tunnel_fire"], run=None)
    )  # not in this process
    shares = []
    assert results_of(RUNS, progress=shares.append) == serial
    assert shares == [0, 0.5, 1]


@pytest.mark.parametrize("count", ["1", "2", "16"])
def test_a_small_batch_starts_no_process_and_reports_each_airflow(serial, monkeypatch, count):
    monkeypatch.setenv("TUNNELRISK_WORKERS", count)
    monkeypatch.setattr(workers, "shared_workers", None)
    monkeypatch.setattr(store, "MOST_KEPT", 0)  # so the threads work out the airflows themselves
    results_of(as_runs([SHORT]))
    shares = []
    assert results_of(RUNS, progress=shares.append) == serial
    assert shares == [done / 20 for done in range(1, 21)]


def test_threads_name_the_scenario_that_fails():
    scenarios = [dict(run.scenario) for run in RUNS]
    scenarios[7] |= {"portal_pressure": 9000.0, "fan_thrust": 0.0}
    with pytest.raises(SolverError, match="the air passes") as raised:
        SOLVERS["tunnel_fire"].run(scenarios, threads=2)
    assert raised.value.scenario == 7


def test_the_work_is_done_here_if_no_worker_starts(two_workers, serial, monkeypatch, tmp_path):
    monkeypatch.setenv("TUNNELRISK_WORKERS", "3")
    monkeypatch.setattr(sys, "executable", str(tmp_path / "no-python"))
    assert results_of(RUNS) == serial


def test_a_solvers_refusal_in_a_worker_is_a_plain_error(two_workers):
    with pytest.raises(ruleengine.InputError, match="cannot run this tunnel: area: the air passes"):
        results_of([*RUNS, *as_runs([SHORT | {"portal_pressure": 9000.0, "fan_thrust": 0.0}])])


def test_a_bad_number_of_workers_is_refused(monkeypatch):
    monkeypatch.setenv("TUNNELRISK_WORKERS", "many")
    with pytest.raises(ruleengine.InputError, match="TUNNELRISK_WORKERS"):
        results_of(RUNS[:1])


def test_runs_that_share_an_airflow_stay_together(serial):
    recorder = Recorder()
    assert results_of(RUNS, executor=recorder) == serial
    places = [{each["fire_position"] for each in part} for part in recorder.parts]
    assert [len(each) for each in places] == [10, 10]
    assert not places[0] & places[1]


def test_a_solver_that_keeps_its_work_stays_in_this_process(serial, monkeypatch):
    monkeypatch.setitem(SOLVERS, "tunnel_fire", replace(SOLVERS["tunnel_fire"], stays_in_process=True))
    recorder = Recorder()
    assert results_of(RUNS, executor=recorder) == serial
    assert recorder.parts == []


def test_the_callers_process_pool_serves_and_starts_no_workers_of_its_own(rules, monkeypatch):
    monkeypatch.delenv("TUNNELRISK_WORKERS", raising=False)
    monkeypatch.delenv("PYTEST_XDIST_WORKER", raising=False)
    method = ruleengine.load_method("xx-test", rules=rules)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        value = method.assess(TUNNEL, executor=pool).value("x")
        assert pool.submit(workers.worker_count).result() == 1
    assert value == method.assess(TUNNEL, executor=Recorder()).value("x") > 50 * 288


def test_a_script_with_no_main_guard_runs_once(rules, two_workers, tmp_path):
    (script := tmp_path / "script.py").write_text(
        "import multiprocessing, ruleengine\n"
        "from ruleengine.backends.trace import simulations\n"
        "simulations.MOST_THREADS = simulations.FEWEST_FOR_PROCESSES = 1\n"
        "multiprocessing.set_start_method('spawn')\n"
        f"print(ruleengine.load_method('xx-test', rules={str(rules)!r}).assess({TUNNEL}).value('x'))\n"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True)
    expected = ruleengine.load_method("xx-test", rules=rules).assess(TUNNEL, executor=Recorder()).value("x")
    assert (done.stdout, done.stderr) == (f"{expected}\n", "")


def test_rows_share_batches_and_a_refused_row_spoils_no_other(rules, monkeypatch):
    batches, run = [], Simulations.run
    monkeypatch.setattr(Simulations, "run", lambda self, runs: batches.append(len(runs)) or run(self, runs))
    method = ruleengine.load_method("xx-test", rules=rules)
    lengths = [300, 310, 300, 2000, math.nan]
    found = method.assess_many(TUNNEL | {"length": lengths}, executor=(recorder := Recorder()))
    assert batches == [100]
    assert found["status"].tolist() == ["assessed"] * 4 + ["needs-input"]
    assert found["x"][:4].tolist() == [
        method.assess(TUNNEL | {"length": each}).value("x") for each in lengths[:4]
    ]
    assert sum(map(len, recorder.parts)) == 100

    mixed = method.assess_many(
        TUNNEL | {"cross_section_area": [53, 900]}
    )  # the perimeter cannot enclose that
    assert mixed["status"].tolist() == ["assessed", "invalid"]
    assert mixed["x"][0] == found["x"][0]


def test_a_result_outlives_its_executor(rules, monkeypatch):
    monkeypatch.setenv("TUNNELRISK_WORKERS", "1")
    method = ruleengine.load_method("xx-test", rules=rules)
    with ThreadPoolExecutor(1) as pool:
        result = method.assess(TUNNEL | {"length": 2000}, executor=pool)
    assert result.value("tube1.fire.peak_temperature[1]") > 0


def test_a_pickled_result_repeats_no_simulation(rules, monkeypatch):
    result = ruleengine.load_method("xx-test", rules=rules).assess(TUNNEL, executor=Recorder())
    record, pickled = result.to_dict(trace=True), pickle.dumps(result)
    monkeypatch.setattr("ruleengine.backends.trace.simulations.solve", None)
    monkeypatch.setenv("TUNNELRISK_WORKERS", "1")
    assert pickle.loads(pickled).to_dict(trace=True) == record
