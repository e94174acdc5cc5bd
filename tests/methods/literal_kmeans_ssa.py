"""Maddirala and Veluvolu's steps 1-9 as printed, with every trajectory matrix built in full."""

import numpy as np
from scipy import linalg, stats
from sklearn.cluster import KMeans


def embed(x, m):
    return linalg.hankel(x[:m], x[m - 1 :])  # eq. 1


def diagonal_average(matrix):
    """Eq. 6."""
    total, count = np.zeros((2, sum(matrix.shape) - 1))
    for i, row in enumerate(matrix):
        total[i : i + len(row)] += row
        count[i : i + len(row)] += 1
    return total / count


def sevcik(y):
    x, y = np.linspace(0, 1, len(y)), (y - y.min()) / (y.max() - y.min())
    return 1 + np.log(np.hypot(np.diff(x), np.diff(y)).sum()) / np.log(2 * (len(y) - 1))


def clean(x, m=128, clusters=4, threshold=1.4, share=0.01, seed=0):
    """Clean one channel, in microvolts."""
    trajectory = embed(x, m)
    features = [
        np.sum(trajectory**2, axis=0),
        np.sqrt(np.diff(trajectory, axis=0).var(axis=0) / trajectory.var(axis=0)),
        stats.kurtosis(trajectory, fisher=False),
        trajectory.max(axis=0) - trajectory.min(axis=0),
    ]
    labels = KMeans(clusters, n_init=1, random_state=seed).fit_predict(np.transpose(features))
    signals = [diagonal_average(trajectory * (labels == i)) for i in range(clusters)]  # eq. 2
    simple = [signal for signal in signals if sevcik(signal) <= threshold]
    if not simple:
        return x
    masked = embed(x * (sum(simple) != 0), m)  # eq. 3
    values, vectors = linalg.eigh(masked @ masked.T)
    kept = vectors.T[values / values.sum() > share]
    return x - diagonal_average(sum(np.outer(u, u @ masked) for u in kept))  # eqs. 5 and 6
