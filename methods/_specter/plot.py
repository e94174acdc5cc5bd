"""The figure from which components are chosen by eye (the paper's figure 7)."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import mne
import numpy as np
from matplotlib.figure import Figure

from blinkbench import Recording


def plot_components(fitted: Mapping[str, np.ndarray], layout: Recording) -> Figure:
    """Draw one row per component from SPECTER's diagnostics and the fitted channels."""
    count = len(fitted["weights"])
    figure, axes = plt.subplots(
        count,
        3,
        figsize=(11, 0.6 + 1.5 * count),
        width_ratios=(5, 1.2, 2),
        squeeze=False,
        layout="constrained",
    )
    envelope = fitted["frontal_rms"] / fitted["frontal_rms"].max()
    for index, (course, head, spectrum) in enumerate(axes):
        colour = "#D55E00" if fitted["selected"][index] else "#0072B2"
        scores = fitted["time_scores"][:, index]
        course.fill_between(fitted["times"], envelope * scores.max(), color="0.85", lw=0)
        course.plot(fitted["times"], scores, color=colour, lw=0.8)
        course.set_title(
            f"Component {index}: weight {fitted['weights'][index]:.3g}, "
            f"Spearman {fitted['correlations'][index]:.2f} with the frontal RMS (grey)"
            + (", removed" if fitted["selected"][index] else ""),
            loc="left",
            fontsize="medium",
        )
        course.set_ylabel("Time score")
        weights = fitted["topographies"][:, index]
        if layout.positions is None:
            head.bar(layout.ch_names, weights, color=colour)
            head.tick_params(axis="x", labelrotation=90, labelsize="xx-small")
        else:
            info = mne.pick_info(layout.to_raw().info, range(layout.n_channels))
            limits = (0, fitted["topographies"].max())
            mne.viz.plot_topomap(weights, info, axes=head, vlim=limits, cmap="Reds", show=False)
        spectrum.plot(fitted["frequencies"], fitted["spectra"][:, index], color=colour)
    axes[-1, 0].set_xlabel("Time (s)")
    axes[-1, 2].set_xlabel("Frequency (Hz)")
    return figure
