"""Times numpy and scipy on the benchmark's data: peers.py FOLDER NAME. Prints the times and the answer as JSON."""
import json
import sys
import time

import numpy as np
from numpy.polynomial import chebyshev as C
from scipy import linalg, odr

folder, name = sys.argv[1:]
CHUNK = 8192


def load(part):
    return np.fromfile(f"{folder}/{part}")


def scaled(x):
    low, high = x.min(), x.max()
    return (2 * x - (low + high)) / (high - low)


def small():
    x, y, u = load("x"), load("y"), load("u")

    def choose():
        t, w, m, best = scaled(x), 1 / u, len(x), (np.inf, None)
        for p in range(2, 8):
            c, (misfit, *_) = C.chebfit(t, y, p - 1, w=w, full=True)
            score = misfit[0] + 2 * p + 2 * p * (p + 1) / (m - p - 1)
            if score < best[0]:
                best = score, c
        return best[1]

    return "chebfit for each degree", choose


def large():
    x, y, u = load("x"), load("y"), load("u")

    def qr():
        a = np.empty((len(x), 10), order="F")
        t = scaled(x)
        np.divide(1, u, out=a[:, 0])
        np.multiply(t, a[:, 0], out=a[:, 1])
        t *= 2
        for k in range(2, 9):
            np.multiply(t, a[:, k - 1], out=a[:, k])
            a[:, k] -= a[:, k - 2]
        np.multiply(y, a[:, 0], out=a[:, 9])
        r = linalg.lapack.dgeqrf(a, overwrite_a=True)[0]
        return linalg.solve_triangular(r[:9, :9], r[:9, 9], check_finite=False)

    return "LAPACK QR", qr


def distance():
    x, y, u, ux = load("x"), load("y"), load("u"), load("ux")

    def fit():
        t, ut = scaled(x), ux * 2 / (x.max() - x.min())
        model = odr.Model(
            lambda c, t: C.chebval(t, c),
            fjacb=lambda c, t: C.chebvander(t, 3).T,
            fjacd=lambda c, t: C.chebval(t, C.chebder(c)),
        )
        run = odr.ODR(odr.RealData(t, y, sx=ut, sy=u), model, beta0=C.chebfit(t, y, 3, w=1 / u))
        run.set_job(deriv=3)
        return run.run().beta

    return "scipy.odr", fit


def whitened_by_cholesky(x, y, v):
    lower = linalg.cholesky(v.T, lower=True, check_finite=False)
    return linalg.solve_triangular(lower, np.column_stack([C.chebvander(scaled(x), 5), y]), lower=True, check_finite=False)


def dense():
    x, y = load("x"), load("y")
    v = load("v").reshape(len(x), -1)

    def fit():
        a = whitened_by_cholesky(x, y, v)
        return np.linalg.lstsq(a[:, :6], a[:, 6], rcond=None)[0]

    return "OpenBLAS Cholesky and solve", fit


def shared():
    """To numpy a shared error is a full covariance matrix. The answer has the coefficients' uncertainties too."""
    x, y = load("x"), load("y")
    v = load("v").reshape(len(x), -1)

    def fit():
        a = whitened_by_cholesky(x, y, v)
        inverse = np.linalg.pinv(a[:, :6])
        return np.concatenate([inverse @ a[:, 6], np.linalg.norm(inverse, axis=1)])

    return "OpenBLAS on the full matrix", fit


def batch(convert):
    """Runs convert(chunk, u) -> (values, uncertainties) over cache-sized chunks."""
    readings, (u,) = load("readings"), load("u")

    def run():
        values, uncertainties = np.empty_like(readings), np.empty_like(readings)
        for start in range(0, len(readings), CHUNK):
            part = slice(start, start + CHUNK)
            values[part], uncertainties[part] = convert(readings[part], u)
        return np.concatenate([values[::9973], uncertainties[::9973]])

    return run


def curve():
    """The domain's centre and half-width, f, and one matrix that turns basis values into f, f' and the errors of f."""
    (low, high), c = load("domain"), load("c")
    return (low + high) / 2, (high - low) / 2, c, np.vstack([c, np.append(C.chebder(c), 0), load("factor").reshape(6, 6)])


def stimulus():
    centre, half, c, rows = curve()
    grid = np.linspace(-1, 1, 200)
    ends = C.chebval(np.array([-1, 1]), c)
    # A low-degree inverse to start from, and Horner's rule in place, which is quicker than chebval.
    start = np.polyfit((C.chebval(grid, c) - ends.mean()), grid, 3)
    f = C.cheb2poly(c)[::-1]
    slope = np.polyder(f)

    def horner(p, t):
        out = p[0] * t
        for a in p[1:-1]:
            out += a
            out *= t
        out += p[-1]
        return out

    def convert(y, u):
        t = horner(start, y - ends.mean())
        for _ in range(20):
            step = (horner(f, t) - y) / horner(slope, t)
            t -= step
            if np.abs(step).max() < 1e-9:
                break
        at = rows[1:] @ C.chebvander(t, 5).T
        return centre + half * t, half * np.sqrt(np.einsum("ij,ij->j", at[1:], at[1:]) + u * u) / np.abs(at[0])

    return "vectorised Newton in chunks", batch(convert)


def response():
    centre, half, _, rows = curve()

    def convert(x, u):
        at = rows @ C.chebvander((x - centre) / half, 5).T
        at[1] *= u / half
        return at[0], np.sqrt(np.einsum("ij,ij->j", at[1:], at[1:]))

    return "chebvander in chunks", batch(convert)


def first_calls(action, calls):
    """The times of the first five calls, in milliseconds, and the answer. After the first, each is the mean of `calls`."""
    times = []
    for count in [1] + 4 * [calls]:
        start = time.perf_counter()
        for _ in range(count):
            answer = action()
        times.append((time.perf_counter() - start) * 1000 / count)
    return {"times": times, "answer": answer.tolist()}


peer, action = globals()[name]()
print(json.dumps({"peer": peer, **first_calls(action, 200 if name == "small" else 1)}))
