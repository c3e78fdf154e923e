"""A missing, stale, damaged or read-only cache changes nothing but the time."""

import struct
from unittest import mock

import pytest
from support import method, write_rules

import ruleengine
from ruleengine.loading import cache
from ruleengine.loading import programs as loading

RULES = "values: {x: {title: X, clause: 1, formula: %d * length / 1 km}}"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("TUNNELRISK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def load(tmp_path):
    """Gives the record of a tunnel, and whether the rules had to be compiled."""

    def loaded(factor=2):
        rules = write_rules(tmp_path / "rules", RULES % factor)
        with mock.patch.object(loading, "build_program", wraps=loading.build_program) as build:
            record = ruleengine.load_method("xx-test", rules=rules).assess({"length": 1500}).to_dict()
        assert record["results"]["x"]["value"] == 1.5 * factor
        return record, build.called

    return loaded


def test_the_second_load_compiles_nothing(folder, load):
    record, was_compiled = load()
    assert was_compiled
    assert load() == (record, False)


def test_a_program_comes_back_as_it_was_kept(folder):
    program = method("sk")._program
    cache.store_cached("key", program)
    assert vars(cache.load_cached("key")) == vars(program)


def test_changed_rules_or_a_changed_engine_are_compiled_again(folder, load, monkeypatch):
    record, _ = load()
    assert load(factor=3)[1]
    monkeypatch.setattr(cache, "_engine_fingerprint", lambda: "another release")
    assert load() == (record, True)


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content.replace(struct.pack("<d", 1000), struct.pack("<d", 7000)),
        lambda content: bytes(len(content)),
    ],
    ids=["empty", "cut", "changed-number", "zeros"],
)
def test_a_damaged_entry_is_replaced(folder, load, damage):
    record, _ = load()
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [load(), load()] == [(record, True), (record, False)]


def test_an_entry_under_another_name_is_not_used(folder, load):
    record, _ = load()
    (entry,) = folder.iterdir()
    load(factor=3)
    (other,) = set(folder.iterdir()) - {entry}
    other.replace(entry)
    assert load() == (record, True)


def test_a_cache_that_cannot_be_made(folder, load):
    folder.write_text("a file is in the way")
    record, _ = load()
    assert load() == (record, True)


def test_a_read_only_cache_is_still_read(folder, load, monkeypatch):
    record, _ = load()
    # Permissions would not stop an administrator.
    monkeypatch.setattr(cache, "write_whole", mock.Mock(side_effect=PermissionError))
    assert load() == (record, False)
    assert [load(factor=3)[1], load(factor=3)[1]] == [True, True]


@pytest.mark.parametrize("mode", [0o777, 0o770])
def test_a_folder_that_others_can_write_to_is_not_used(folder, load, mode):
    record, _ = load()
    folder.chmod(mode)
    assert load() == (record, True)
    load(factor=3)
    assert len(list(folder.iterdir())) == 1


def test_old_entries_are_dropped(folder, load, monkeypatch):
    monkeypatch.setattr(cache, "MAX_ENTRIES", 2)
    for factor in (2, 3, 4):
        load(factor)
    assert len(list(folder.iterdir())) == 2
