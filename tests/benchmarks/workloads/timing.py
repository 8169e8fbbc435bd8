"""Timing inside a process, the same for us and for a peer."""

import gc
import json
import statistics
import time


def report(runs, **work):
    """Print each function's answer and its median seconds as JSON. A first run, which warms up, is not counted."""
    found = {}
    for name, function in work.items():
        gc.collect()
        answer, seconds = function(), []
        for _ in range(runs):
            started = time.perf_counter()
            function()
            seconds.append(time.perf_counter() - started)
        found[name] = {"answer": answer, "seconds": statistics.median(seconds)}
    print(json.dumps(found))
