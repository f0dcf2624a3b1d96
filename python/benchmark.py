"""The figures of docs/python.md: python3 python/benchmark.py, with harqgen on the PATH."""

import statistics
import time

import numpy as np

import harqgen

CASES = [
    ("qam-mapper", {"mod": "16qam"}, 96, 2000),
    ("nr-sch-tx", {"bg": 1, "length": 16800}, 8400, 200),
]

for name, settings, bits, calls in CASES:
    data = np.random.default_rng(1).integers(0, 2, bits)
    for engine in ("model", "rtl"):
        start = time.perf_counter()
        with harqgen.Core(name, engine=engine) as core:
            ends = [time.perf_counter()]
            for _ in range(calls):
                core(in_=data, **settings)
                ends.append(time.perf_counter())
        took = 1000 * np.diff(ends)
        print(
            f"{name}, {bits} bits, {engine}: opens in {ends[0] - start:.1f} s; "
            f"median call {statistics.median(took):.2f} ms, and of the first 100 {statistics.median(took[:100]):.2f} ms"
        )
