"""Answers and units in the languages of `rules/words.yaml`, as a tunnel file holds them."""

import itertools

import pytest
import yaml
from support import ROOT

import ruleengine
from ruleengine.common.units import parse_unit
from ruleengine.common.words import folded, words_for

LANGUAGES = yaml.load((ROOT / "rules" / "words.yaml").read_text("utf-8"), yaml.BaseLoader)


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        *(
            ("cctv", word, True)
            for word in ("áno", "ANO", "da", "Sí", "sim", "sì", "oui", "WAHR", "ja", "ΝΑΙ")
        ),
        *(("cctv", word, False) for word in ("nie", "ne", "nu", "FALSO", "não", "non", "nein", "nee", "όχι")),
        *(("exit_spacing", word, None) for word in ("žiadne", "ninguna", "keine", "geen", "no hay", "nie")),
        ("message_signs", "aucun", "none"),
        *(
            ("aadt", f"9000 {unit}", 9000)
            for unit in ("voz/24h", "veh/día", "Kfz/24 h", "véh./j", "kjt", "veicoli al giorno")
        ),
        *(("speed_limit", f"80 {unit}", 80) for unit in ("km/hod", "km/u", "km/t", "χλμ/ώρα")),
        *(("cross_section_area", f"55 {unit}", 55) for unit in ("mq", "mp", "τ.μ.", "metros cuadrados")),
        *(("congestion", f"25 {unit}", 25) for unit in ("hod", "h/año", "Std. pro Jahr", "timer/år")),
        *(
            ("length", text, 840)
            for text in ("840 metros", "0,84 χλμ.", "0.84 km (0.52 mi)", "0+840", "PK 1+000 - PK 1+840")
        ),
    ],
)
def test_a_tunnel_file_takes_local_words(tmp_path, name, text, value):
    (path := tmp_path / "tunnel.yaml").write_text(f"{name}: {text}\n", "utf-8")
    assert ruleengine.read_tunnel(path)[name] == value


@pytest.mark.parametrize(
    "line", ["cctv: yes?", "cctv: x", "congestion: 2 h/j", "length: 2 mil", "length: 18+00"]
)
def test_what_has_two_meanings_is_refused(tmp_path, line):
    (path := tmp_path / "tunnel.yaml").write_text(line)
    with pytest.raises(ruleengine.InputError, match=line.partition(":")[0]):
        ruleengine.read_tunnel(path)


def test_no_word_has_two_meanings():
    for one, other in itertools.combinations(("yes", "no", "none", "total", "tube", "direction", "side"), 2):
        assert not words_for(one) & words_for(other)
    units = {}
    for language in LANGUAGES.values():
        for unit, words in language["units"].items():
            for word in words:
                assert units.setdefault(folded(word), parse_unit(unit)) == parse_unit(unit), word
