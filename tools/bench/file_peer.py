"""What `polycal stimulus --input` does for an unweighted fit: file_peer.py CALIBRATION K INPUT OUTPUT."""
import json
import sys

import numpy as np
import pandas as pd
from numpy.polynomial import chebyshev as C

saved, k, source, target = sys.argv[1:]
with open(saved) as file:
    fit = json.load(file)
c, (low, high) = fit["coefficients"], fit["domain"]

table = pd.read_csv(source)
y = table["absorbance"].to_numpy()
first, last = C.chebval([-1, 1], c)
t = (2 * y - first - last) / (last - first)
for _ in range(20):
    step = (C.chebval(t, c) - y) / C.chebval(t, C.chebder(c))
    t -= step
    if np.abs(step).max() < 1e-9:
        break

basis = C.chebvander(t, fit["degree"])
variance = np.einsum("ij,ij->i", basis @ np.array(fit["covariance"]), basis) + fit["scale"] ** 2
half = (high - low) / 2
table["value"] = low + half * (1 + t)
table["uncertainty"] = half * np.sqrt(variance) / np.abs(C.chebval(t, C.chebder(c)))
table["low"] = table["value"] - float(k) * table["uncertainty"]
table["high"] = table["value"] + float(k) * table["uncertainty"]
table["status"] = "ok"
table.to_csv(target, index=False)
