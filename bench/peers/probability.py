"""One normal probability by SciPy, on the fewest points that achieve the error aimed at."""
import json
import time

import numpy as np
from scipy.stats import multivariate_normal

from common import read_case

case = read_case()
limits, correlation = np.array(case["orthant"]["limits"]), np.array(case["orthant"]["correlation"])


def trial(points, seed):
    started = time.perf_counter()
    value = multivariate_normal.cdf(limits, cov=correlation, maxpts=points, abseps=1e-15, rng=seed)
    return time.perf_counter() - started, value - case["exact"]


def achieved(points):
    """Gives up on an effort as soon as its errors so far rule it out."""
    trials = []
    for seed in range(case["seeds"]):
        trials.append(trial(points, seed))
        error = np.sqrt(sum(miss**2 for _, miss in trials) / case["seeds"])
        if error > case["aim"]:
            return None
    return {"seconds": float(np.median([seconds for seconds, _ in trials])), "value": float(error)}


points = 500
while not (timing := achieved(points)):
    points = int(1.5 * points)
print(json.dumps(timing))
