"""Writers of amplifiers' formats, from their published layouts. Signals are in microvolts."""

import ctypes
import struct
from importlib.util import find_spec
from pathlib import Path

import numpy as np


def write_neuroscan(path, rows, names, sfreq, dtype, events=(), counted=True):
    """An event is (sample, code, the byte of flags)."""
    setup, width = bytearray(900 + 75 * len(names)), np.dtype(dtype).itemsize
    samples = np.rint(rows.T * 10).astype(dtype).tobytes()
    struct.pack_into("<H4xH", setup, 370, len(names), sfreq)
    struct.pack_into("<i18xi", setup, 864, rows.shape[1] * counted, len(setup) + len(samples))
    for row, name in enumerate(names):
        place = np.cos(row) * (1 + row), np.sin(row) * (1 + row)
        struct.pack_into("<10s9x2f32xf8xf", setup, 900 + 75 * row, name.encode(), *place, 20.48, 1)
    table = b"".join(
        struct.pack("<HBBi", code, 0, flags, len(setup) + sample * len(names) * width)
        for sample, code, flags in events
    )
    path.write_bytes(setup + samples + struct.pack("<Bii", 1, len(table), 0) + table)


def write_egi(path, rows, sfreq, events, counts=False):
    """`events` gives the samples of each code of four letters."""
    marks = np.zeros((len(events), rows.shape[1]))
    for mark, samples in zip(marks, events.values(), strict=True):
        mark[samples] = 1
    version, bits, span = (2, 16, 4096) if counts else (4, 0, 0)
    date = 2020, 1, 2, 3, 4, 5, 0
    facts = version, *date, sfreq, len(rows), 1, bits, span, rows.shape[1], len(events)
    values = np.vstack([np.rint(rows * 16) if counts else rows, marks]).T
    content = values.astype(">i2" if counts else ">f4").tobytes()
    path.write_bytes(struct.pack(">i6hi5hih", *facts) + "".join(events).encode() + content)


def write_xdf(path, streams):
    """A stream is (name, type, rate, {label: unit}, time stamps, one list of values for each)."""

    def chunk(tag, content):
        return struct.pack("<BIH", 4, len(content) + 2, tag) + content

    def stored(value):
        if isinstance(value, str):
            return struct.pack("<BB", 1, len(value.encode())) + value.encode()
        return struct.pack("<f", value)

    parts = [b"XDF:", chunk(1, b"<info><version>1.0</version></info>")]
    for number, (name, kind, rate, units, stamps, samples) in enumerate(streams, 1):
        channels = "".join(
            f"<channel><label>{label}</label><unit>{unit}</unit></channel>"
            for label, unit in units.items()
        )
        form = "string" if isinstance(samples[0][0], str) else "float32"
        header = (
            f"<info><name>{name}</name><type>{kind}</type><nominal_srate>{rate}</nominal_srate>"
            f"<channel_count>{len(units)}</channel_count><desc><channels>{channels}</channels></desc>"
            f"<channel_format>{form}</channel_format></info>"
        )
        body = b"".join(
            struct.pack("<Bd", 8, stamp) + b"".join(map(stored, values))
            for stamp, values in zip(stamps, samples, strict=True)
        )
        own = struct.pack("<I", number)
        parts += [
            chunk(2, own + header.encode()),
            chunk(3, own + struct.pack("<BI", 4, len(stamps)) + body),
            chunk(4, own + struct.pack("<dd", stamps[0], 0)),
            chunk(6, own + f"<info><sample_count>{len(stamps)}</sample_count></info>".encode()),
        ]
    path.write_bytes(b"".join(parts))


def write_ant(path, rows, names, sfreq, dated=True):
    """Write with ANT's own library, which antio brings along."""
    library = ctypes.CDLL(str(next(Path(find_spec("antio").origin).parent.rglob("libEep.so"))))
    library.libeep_init()
    channels = library.libeep_create_channel_info()
    for name in names:
        library.libeep_add_channel(channels, name.encode(), b"Cz", b"uV")
    file = library.libeep_write_cnt(bytes(path), sfreq, channels, 0)
    if dated:
        facts = library.libeep_create_recinfo()
        library.libeep_set_start_time(facts, ctypes.c_long(1_600_000_000))
        library.libeep_set_date_of_birth(facts, 1990, 5, 6)
        library.libeep_add_recording_info(file, facts)
    samples = np.ascontiguousarray(rows.T, np.float32)
    library.libeep_add_samples(file, samples.ctypes.data_as(ctypes.c_void_p), len(samples))
    library.libeep_close(file)


def write_nihon(path, rows, sfreq, model, counted):
    """The header counts only the first `counted` samples of the model's default channels."""
    header = bytearray(0x17FE + 0x27 + 10 * len(rows))
    header[:16] = header[0x81:0x91] = f"{model} V01.00".encode()
    struct.pack_into("<BI", header, 0x91, 1, 0x400)
    struct.pack_into("<BI", header, 0x411, 1, 0x17FE)
    struct.pack_into("<B25xHI6xB", header, 0x17FE, 1, sfreq, 10 * counted // sfreq, len(rows))
    header[0x17FE + 0x27 :: 10] = range(len(rows))
    counts = np.vstack([rows * 32768 / 3200, np.zeros(rows.shape[1])]).T + 32768
    path.write_bytes(header + np.rint(counts).astype("<u2").tobytes())
