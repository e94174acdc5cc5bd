"""Writers of the file formats that the datasets come in."""

import h5py
import numpy as np


def write_matlab73(path, variables):
    """Write MATLAB v7.3. A dict is a struct, and a list in it is a field of a struct array."""
    with h5py.File(path, "w", userblock_size=512) as file:
        references = file.create_group("#refs#")

        def put(group, name, value):
            if isinstance(value, dict):
                node, kind = group.create_group(name), "struct"
                for key, part in value.items():
                    put(node, key, part)
            elif isinstance(value, list):
                parts = [[put(references, str(len(references)), part).ref] for part in value]
                return group.create_dataset(name, data=parts, dtype=h5py.ref_dtype)
            elif isinstance(value, str):
                codes = np.frombuffer(value.encode("utf-16-le"), "<u2")[:, None]
                node, kind = group.create_dataset(name, data=codes), "char"
            else:
                matrix = np.atleast_2d(np.asarray(value, float)).T
                node, kind = group.create_dataset(name, data=matrix), "double"
            node.attrs["MATLAB_class"] = np.bytes_(kind)
            return node

        for name, value in variables.items():
            put(file, name, value)
    with path.open("r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM")


def write_brainvision(header, rows, names, sfreq, markers=(), vectorized=False):
    """Write `rows` of microvolts, as EEGLAB does if `vectorized` and else as pybv does.

    `rows` may be an iterator if `vectorized`. A marker is (type, description, sample from 0).
    """
    with header.with_suffix(".eeg").open("wb") as file:
        for part in rows if vectorized else [np.transpose(rows) / 0.1]:
            file.write(np.asarray(part, "<f4").tobytes())
        samples = file.tell() // (4 * len(names))
    common = ["[Common Infos]", f"DataFile={header.stem}.eeg"]
    common += [] if vectorized else ["Codepage=UTF-8"]
    lines = [
        "Brain Vision Data Exchange Header File Version 1.0",
        *common,
        f"MarkerFile={header.stem}.vmrk",
        "DataFormat=BINARY",
        f"DataOrientation={'VECTORIZED' if vectorized else 'MULTIPLEXED'}",
        f"NumberOfChannels={len(names)}",
        *([f"DataPoints={samples}"] if vectorized else []),
        f"SamplingInterval={1e6 / sfreq:.10g}",
        "[Binary Infos]",
        "BinaryFormat=IEEE_FLOAT_32",
        "[Channel Infos]",
        *(f"Ch{n}={name},,{' ' if vectorized else '0.1,µV'}" for n, name in enumerate(names, 1)),
    ]
    header.write_text("\n".join(lines) + "\n", "utf-8")
    lines = ["Brain Vision Data Exchange Marker File, Version 1.0", *common, "[Marker Infos]"]
    for number, (kind, description, at) in enumerate([("New Segment", "", 0), *markers], 1):
        lines.append(f"Mk{number}={kind},{description},{at + 1},1,0")
    header.with_suffix(".vmrk").write_text("\n".join(lines) + "\n", "utf-8")


def write_edf(path, rows, names, sfreq, notes=()):
    """Write EDF+ from `rows` of microvolts. A note is (seconds, text)."""
    import edfio

    signals = [
        edfio.EdfSignal(row, sfreq, label=name, physical_dimension="uV")
        for row, name in zip(rows, names, strict=True)
    ]
    annotations = [edfio.EdfAnnotation(onset, None, text) for onset, text in notes]
    edfio.Edf(signals, annotations=annotations).write(path)
