"""Pywr on an exported system: the time of its steps alone, by the faster of its GLPK solvers, scaled to so many months.

Pywr needs no place in this Python: PYWR_PYTHON may name the interpreter of an environment that has it.
"""
import copy
import json
import os
import statistics
import sys
import warnings

other = os.environ.pop("PYWR_PYTHON", None)
if other:
    if not os.path.exists(other):
        sys.exit(f"missing: {other}")
    os.execv(other, [other, *sys.argv])

from pywr.model import Model

warnings.simplefilter("ignore")
with open(sys.argv[1], encoding="utf8") as file:
    case = json.load(file)


def run(solver):
    model = Model.load(copy.deepcopy(case["model"]), solver=solver)
    model.run()
    times = []
    while sum(times) < 1.5:
        times.append(model.run().time_taken)
    storages = [recorder.data.mean() for recorder in model.recorders if recorder.name.endswith(": storage")]
    return {"seconds": statistics.median(times) * case["months"] / len(model.timestepper), "value": sum(storages)}


print(json.dumps(min(map(run, ["glpk", "glpk-edge"]), key=lambda timing: timing["seconds"])))
