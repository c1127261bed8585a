"""SciPy's differential evolution on `pair`, with a water balance of its own.

It is told the best known cost, and charged only the years up to its first design within the goal: the median of five seeds.
"""
import json
import time

import numpy as np
from common import read_case
from scipy.optimize import differential_evolution

case = read_case()
node = {own["name"]: own for own in case["system"]["nodes"]}
dams = [node["East"], node["West"]]
# By year, month, river and trace.
flows = np.array(case["traces"]).reshape(len(case["traces"]), -1, 2, 12).transpose(1, 3, 2, 0)[..., None]
farms = np.array([node["East farms"]["volume"], node["West farms"]["volume"]]).T[..., None, None]
farm_prices = np.array([node["East farms"]["shortageCost"], node["West farms"]["shortageCost"]])
city = node["City"]
years, traces = flows.shape[0], flows.shape[3]


def costs_of(capacities):
    """For each column. Farms come first, and the city takes East's spill, then West's water, then East's."""
    room = capacities[:, None, :]
    held = np.repeat(room, traces, axis=1)
    for year in range(years):
        if year in (0, case["settling"]):
            farms_short, city_short = np.zeros_like(held), np.zeros_like(held[0])
        for month in range(12):
            held += flows[year, month] - farms[month]
            farms_short -= np.minimum(held, 0)
            np.maximum(held, 0, out=held)
            spill = np.clip(held[0] - room[0], 0, city["volume"][month])
            held[0] -= spill
            held[1] -= city["volume"][month] - spill
            held[0] += np.minimum(held[1], 0)
            city_short -= np.minimum(held[0], 0)
            np.clip(held, 0, room, out=held)
    shortage = np.tensordot(farm_prices, farms_short, 1) + city["shortageCost"] * city_short
    return np.array([dam["cost"] for dam in dams]) @ capacities + shortage.mean(axis=0) / (years - case["settling"])


def run(seed):
    tried = []

    def objective(capacities):
        found = costs_of(capacities)
        tried.extend(found)
        return found

    started = time.perf_counter()
    differential_evolution(
        objective,
        [(dam["capacity"]["min"], dam["capacity"]["max"]) for dam in dams],
        seed=seed,
        tol=0,
        polish=False,
        vectorized=True,
        updating="deferred",
        callback=lambda *_, **__: min(tried) <= case["goal"],
    )
    first = next(i for i, cost in enumerate(tried) if cost <= case["goal"])
    return {"years": (first + 1) * years * traces, "seconds": time.perf_counter() - started, "value": tried[first]}


print(json.dumps(sorted(map(run, range(5)), key=lambda own: own["years"])[2]))
