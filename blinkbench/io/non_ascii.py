"""Text outside ASCII in annotations and names."""

import re
from collections.abc import Callable

import mne

from blinkbench.io.channel_types import Signals

_FACTS = ["description", "experimenter"]
# Two codes that stand for nothing. MNE decodes a channel's name only if it has a code of six digits
# and over 15 letters, and it loses a bad channel that has such a code within the first 15.
_NOTHING = "&#x1;&#000001;"
_CHARACTER_CODE = re.compile(r"&#(\d{3,6});")


def texts(signals: Signals) -> set[str]:
    """Return all that `rewrite` would change."""
    notes = [] if signals.annotations is None else signals.annotations.description
    facts = [*(signals.info["subject_info"] or {}).values(), *map(signals.info.get, _FACTS)]
    found = [*signals.ch_names, *notes, *_event_names(signals), *facts]
    return {str(text) for text in found if isinstance(text, str)}


def rewrite(signals: Signals, change: Callable[[str], str]) -> None:
    """Apply `change` in place to the annotations, and to channel, event and subject names."""
    if not (new := {text: change(text) for text in texts(signals) if change(text) != text}):
        return
    if (notes := signals.annotations) is not None and len(notes):
        notes.rename({text: new[text] for text in new.keys() & set(notes.description)})
    signals.rename_channels({n: new[n] for n in signals.ch_names if n in new}, verbose="error")
    if names := _event_names(signals):
        signals.event_id = {new.get(name, name): code for name, code in names.items()}
    person = signals.info["subject_info"] or {}
    for facts, keys in ((person, list(person)), (signals.info, _FACTS)):
        for key in keys:
            if facts[key] in new:
                facts[key] = new[facts[key]]


def from_latin1(text: str) -> str:
    """Return what was read as Latin-1 as UTF-8, if it is valid as that."""
    try:
        return text.encode("latin-1").decode("utf-8")
    except UnicodeError:
        return text


def from_codes(text: str) -> str:
    """Undo the codes, such as ``&#1075;``, that MNE writes into FIF and does not read back."""
    return _CHARACTER_CODE.sub(lambda code: chr(int(code[1])), text)


def with_codes(signals: Signals) -> Signals:
    """Spell in codes that MNE reads back what FIF lacks: it holds Latin-1, and in a name ASCII."""
    if _is_latin1("".join(texts(signals))) and "".join(signals.ch_names).isascii():
        return signals
    signals = signals.copy()
    names = {
        name: re.sub(r"[^\0-\x7f]|&", lambda letter: f"&#x{ord(letter[0]):x};", name) + _NOTHING
        for name in signals.ch_names
        if not name.isascii()
    }
    signals.rename_channels(names, verbose="error")

    # MNE stores a list as one text, and reads an & anywhere in it as a code if the text has one.
    notes = [] if signals.annotations is None else signals.annotations.description
    lists = [list(notes), list(_event_names(signals))]
    listed = {text for some in lists if not _is_latin1("".join(some)) for text in some}

    def coded(text: str) -> str:
        if _is_latin1(text) and text not in listed:
            return text
        return re.sub(r"[^\0-\xff]|&", lambda letter: f"&#{ord(letter[0]):06d};", text)

    rewrite(signals, coded)
    return signals


def _is_latin1(text: str) -> bool:
    return all(ord(letter) < 256 for letter in text)


def _event_names(signals: Signals) -> dict[str, int]:
    return signals.event_id if isinstance(signals, mne.BaseEpochs) else {}
