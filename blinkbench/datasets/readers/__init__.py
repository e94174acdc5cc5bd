"""A function for each layout of files, by the name that a manifest's ``reader`` key gives."""

from blinkbench.datasets.readers import broderick, continuous, mixtures, osf_eye, tasks

READERS = {
    "armbr_semisynthetic": mixtures.read_armbr_semisynthetic,
    "broderick": broderick.read_broderick,
    "continuous": continuous.read_continuous,
    "erpbci": tasks.read_erpbci,
    "joined": continuous.read_joined,
    "klados": mixtures.read_klados,
    "muse": tasks.read_muse,
    "nencki": tasks.read_nencki,
    "osf_eye": osf_eye.read_osf_eye,
    "simulator": mixtures.read_simulator,
}
