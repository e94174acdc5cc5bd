"""Facts about files that are needed before any heavy library is."""

TABLES = (".csv", ".tsv", ".txt")
WRITABLE = (".fif", ".fif.gz", ".edf", ".bdf", ".vhdr", ".set", ".csv", ".tsv")
LOWEST_SFREQ = 32.0


def distinct(names: list[str]) -> list[str]:
    """Number the names that are repeated, which MNE would refuse."""
    return [
        f"{name} ({seen + 1})" if (seen := names[:n].count(name)) else name
        for n, name in enumerate(names)
    ]
