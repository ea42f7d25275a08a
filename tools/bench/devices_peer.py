"""The least that `polycal fit --by --json` does: devices_peer.py INPUT. It chooses a degree by AICc, and reads the standards back."""
import json
import sys

import numpy as np
import pandas as pd

results = []
for serial, rows in pd.read_csv(sys.argv[1]).groupby("Serial", sort=False):
    x, y = (rows.iloc[:, column].to_numpy(float) for column in (1, 2))
    n, fits = len(x), []
    for degree in range(1, min(6, len(set(x)) - 1) + 1):
        c, squares, *_ = np.polyfit(x, y, degree, full=True)
        p = degree + 1
        fits.append((n * np.log(squares[0] / n) + 2 * p + 2 * p * (p + 1) / (n - p - 1), c))
    c = min(fits, key=lambda fit: fit[0])[1]
    slope, back = np.polyder(c), x.copy()
    for _ in range(4):
        back -= (np.polyval(c, back) - y) / np.polyval(slope, back)
    results.append({"group": serial, "degree": len(c) - 1, "standards": [{"readBack": each} for each in back.tolist()]})
print(json.dumps(results, indent=2))
