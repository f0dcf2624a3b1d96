"""The package against the real harqgen."""

import re
import subprocess
from pathlib import Path

import numpy as np
import pytest

import harqgen

ROOT = Path(__file__).resolve().parents[2]
BITS = [0, 0, 0, 1, 1, 1, 1, 0]


@pytest.fixture(scope="module", params=["model", "rtl"])
def mapper(request):
    with harqgen.Core("qam-mapper", engine=request.param, labelling="3gpp") as core:
        yield core


def lists(result):
    return {name: np.asarray(items).tolist() for name, items in result.items()}


def test_a_frame_gives_the_standards_points(mapper):
    bits = np.random.default_rng(1).integers(0, 2, 400_000)
    b0, b1, b2, b3 = 1 - 2 * bits.reshape(-1, 4).T

    result = mapper(mod="16qam", in_=bits)

    assert result["i"].dtype == np.int64
    assert np.array_equal(result["i"], b0 * (2 - b2))
    assert np.array_equal(result["q"], b1 * (2 - b3))


@pytest.mark.parametrize(
    "bits",
    [BITS, tuple(BITS), "0001_1110", "0x1E", np.repeat(BITS, 2)[::2]]
    + [np.array(BITS, kind) for kind in (bool, np.uint8, np.uint64, ">i2", np.float16, float)],
    ids=repr,
)
def test_bits_come_in_any_exact_form(mapper, bits):
    assert lists(mapper(mod="16-QAM", in_=bits)) == {"i": [1, -3], "q": [3, -1]}


def test_one_symbol_is_still_an_array(mapper):
    assert mapper(in_=[0, 1], mod=None)["i"].shape == (1,)


@pytest.mark.parametrize(
    "frame, message",
    [
        ({"mod": "16qam", "in_": [0, 1, 1]}, "a length of 3"),
        ({"mod": "17qam", "in_": BITS}, "17qam"),
        ({"mod": "qpsk in=01\n", "in_": BITS}, "mod"),
        ({"in_": [0, 2]}, "position 1"),
        ({"in_": 1011}, "position 0"),
        ({"in_": [0, 0.5]}, "position 1: 0.5 is no whole number"),
        ({"in_": [0, np.nan]}, "no whole number"),
        ({"in_": [0, np.inf]}, "no whole number"),
        ({"in_": np.array([0, 2**64 - 1], np.uint64)}, "position 1"),
        ({"in_": [0, 2**70]}, "whole numbers"),
        ({"in_": [0, 1j]}, "complex"),
        ({"in_": b"\x00\x01"}, "unpackbits"),
        ({"in_": np.zeros((2, 2))}, "shape"),
        ({"in_": [[0, 1], [1]]}, "flat array"),
        ({"in_": [0, [1, 1]]}, "flat array"),
        ({"in_": np.ma.array([0, 1], mask=[0, 1])}, "masked"),
        ({"in_": BITS, "in": BITS}, "twice"),
        ({"in_": BITS, "i": [1]}, "unknown setting or input 'i'"),
        ({}, "in is missing"),
    ],
)
def test_a_bad_frame_is_refused_and_the_core_goes_on(mapper, frame, message):
    with pytest.raises(harqgen.Refused, match=message):
        mapper(**frame)
    assert lists(mapper(in_=[0, 1])) == {"i": [1], "q": [-1]}


def test_a_refusal_has_the_commands_words(mapper):
    said = subprocess.run(
        ["harqgen", "run", "qam-mapper", "--in", "-"], input="mod=16qam in=011", text=True, capture_output=True
    ).stderr
    with pytest.raises(harqgen.Refused) as refusal:
        mapper(mod="16qam", in_="011")
    assert said.strip().endswith(f"line 1: {refusal.value}")


@pytest.mark.parametrize(
    "name, parameters, message",
    [
        ("qam-maper", {}, "did you mean 'qam-mapper'"),
        ("--help", {}, "unknown core"),
        ("qam-mapper", {"iq_bits": 99}, "99"),
        ("qam-mapper", {"engine": "gates"}, "--engine"),
    ],
)
def test_a_bad_core_is_refused(name, parameters, message):
    with pytest.raises(harqgen.Refused, match=message):
        harqgen.Core(name, **parameters)


@pytest.mark.parametrize("engine", ["model", "rtl"])
def test_soft_buffers_last_until_a_reset(engine):
    llrs = np.random.default_rng(2).integers(-3, 4, 96)
    with harqgen.Core("ctc-rx", engine=engine, sizes=[24, 36, 48], processes=3, llr_bits=8, soft_bits=5) as receiver:
        first = receiver(n=24, new=True, llr=llrs)
        with pytest.raises(harqgen.Refused):
            receiver(n=36, new=False, llr=llrs)
        second = receiver(n=24, new=False, llr=llrs)
        assert first["a"].any() and np.array_equal(second["a"], 2 * first["a"])

        receiver.reset()
        with pytest.raises(harqgen.Refused):
            receiver(n=24, new=False, llr=llrs)


def test_a_status_is_a_number_and_beats_follow_the_data_sheet():
    message = np.unpackbits(np.frombuffer(b"123456789\xcd\xe7\x03", np.uint8))
    with harqgen.Core("crc-check", lanes=8) as checker:
        assert checker.inputs == {"in": harqgen.Field(1, False, ())}
        assert checker.settings_word(in_=message) == 96

        exchange = checker.exchange(in_=message)

        assert type(exchange.result["ok"]) is int and exchange.result["ok"] == 1
        assert np.packbits(exchange.result["out"]).tobytes() == b"123456789"
        assert exchange.inputs["s_axis_cfg"] == [harqgen.Beat(96)]
        assert exchange.inputs["s_axis"][0] == harqgen.Beat(0b10001100)
        assert [beat.tlast for beat in exchange.inputs["s_axis"]] == [0] * 11 + [1]
        assert exchange.outputs["m_axis"][-1] == harqgen.Beat(0b10011100, 1, 8 << 1)
        assert exchange.outputs["m_axis_status"] == [harqgen.Beat(1, 1, 0)]
        assert lists(checker.unpack(exchange.outputs)) == lists(exchange.result)


@pytest.mark.parametrize(
    "packets, message",
    [
        ({}, "one packet for each of m_axis"),
        ({"m_axis": [(1, 1, 1)]}, "refused"),
        ({"m_axis": [(1, 0, 0)]}, "tlast"),
        ({"m_axis": [(1, 1, 0), (1, 1, 0)]}, "tlast"),
        ({"m_axis": [(1 << 16, 1, 0)]}, "16 bits"),
        ({"m_axis": [(-1, 1, 0)]}, "16 bits"),
    ],
)
def test_beats_that_are_no_result_are_refused(mapper, packets, message):
    with pytest.raises(harqgen.Refused, match=message):
        mapper.unpack(packets)


def test_an_unwise_choice_warns():
    with pytest.warns(UserWarning, match="strength unchanged"):
        harqgen.Core("ctc-harq-tx").close()


def test_the_manuals_examples_run():
    examples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    assert len(examples) >= 3
    exec("\n".join(examples), {})


def test_the_package_has_the_products_version():
    version = re.search(r'^version = "(.*)"', (ROOT / "python/pyproject.toml").read_text(), re.MULTILINE)[1]
    assert subprocess.check_output(["harqgen", "--version"], text=True) == f"harqgen {version}\n"
