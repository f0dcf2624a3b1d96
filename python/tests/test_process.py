"""A process that dies, stalls or babbles. A shell script stands in for harqgen."""

import gc
import json
import os
import signal

import numpy as np
import pytest

import harqgen

GREETING = json.dumps({"protocol": 1, "core": "fake", "settings": {}, "inputs": {}, "outputs": {}})
MORE_THAN_A_PIPE_HOLDS = np.zeros(1 << 20, int)


def fake(script, **options):
    return harqgen.Core("fake", command=["sh", "-c", f"echo '{GREETING}'; {script}"], **options)


def process_id(core):
    return core._process._child.pid


def is_alive(number):
    try:
        os.kill(number, 0)
    except ProcessLookupError:
        return False
    return True


@pytest.mark.parametrize("data", [[0], MORE_THAN_A_PIPE_HOLDS], ids=["short", "long"])
@pytest.mark.parametrize(
    "script, message",
    [
        ("echo 'out of luck' >&2; exit 7", "status 7:\nout of luck"),
        ("head -c 3 >/dev/null; printf '{\"result\":'; exit 2", "status 2"),
        ("exec 3<&0; sleep 20 <&3 & exit 1", "status 1"),
        ("exec sleep 600 >&-", "status -9"),
        ("head -c 3 >/dev/null; echo 'hello'; exec sleep 600", "no reply"),
    ],
    ids=["dies", "dies in mid-line", "leaves a child on its pipes", "closes its output", "babbles"],
)
def test_a_broken_process_raises_and_closes_the_core(script, message, data):
    core = fake(script)
    with pytest.raises(harqgen.ProcessError, match=message):
        core(in_=data)
    assert not is_alive(process_id(core))
    with pytest.raises(harqgen.ProcessError, match="closed"):
        core(in_=data)


@pytest.mark.parametrize("data", [[0], MORE_THAN_A_PIPE_HOLDS], ids=["reading", "writing"])
def test_a_silent_process_times_out(data):
    core = fake("exec sleep 600", timeout=0.1)
    with pytest.raises(harqgen.ProcessError, match="no answer in 0.1 s"):
        core(in_=data)
    assert not is_alive(process_id(core))


def test_many_messages_do_not_stop_it():
    with fake("""read line; head -c 1000000 /dev/zero >&2; echo '{"result":{"out":[5]}}'; read line""") as core:
        assert core()["out"].tolist() == [5]


def test_an_interrupted_call_leaves_no_reply_for_the_next():
    core = fake(f"read line; kill -INT {os.getpid()}; exec sleep 600")
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            core()
    finally:
        signal.signal(signal.SIGINT, before)
    with pytest.raises(harqgen.ProcessError, match="closed"):
        core()


def test_a_fault_of_the_verilog_is_a_mismatch():
    with fake("""read line; echo '{"mismatch":"field out differs"}'; read line""") as core:
        with pytest.raises(harqgen.Mismatch, match="field out differs"):
            core()


def test_the_real_process_killed():
    with harqgen.Core("qam-mapper") as core:
        os.kill(process_id(core), signal.SIGKILL)
        with pytest.raises(harqgen.ProcessError, match="status -9"):
            core(in_="01")


def test_a_forgotten_core_ends_its_process():
    number = process_id(fake("read line"))
    gc.collect()
    assert not is_alive(number)


def test_a_forked_worker_may_not_share_a_core():
    with fake("read line") as core:
        worker = os.fork()
        if worker == 0:
            try:
                core()
            except harqgen.ProcessError as problem:
                os._exit(0 if "each worker" in str(problem) else 1)
            finally:
                os._exit(1)
        assert os.waitpid(worker, 0)[1] == 0


def test_a_missing_program_is_named():
    with pytest.raises(harqgen.ProcessError, match="cannot start no-such-harqgen.*PATH"):
        harqgen.Core("qam-mapper", command="no-such-harqgen")


def test_another_protocol_is_refused():
    with pytest.raises(harqgen.ProcessError, match="protocol 1"):
        harqgen.Core("fake", command=["sh", "-c", """echo '{"protocol":2}'"""])
