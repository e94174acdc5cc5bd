"""The order of the rows in the published files."""


def _names(text):
    return [name.replace("_", " ") for name in text.split()]


BIOSEMI_128 = [f"{bank}{number}" for bank in "ABCD" for number in range(1, 33)]
KLADOS = _names("Fp1 Fp2 F3 F4 C3 C4 P3 P4 O1 O2 F7 F8 T7 T8 P7 P8 Fz Cz Pz")
NENCKI = _names("""
    Fp1 Fz F3 F7 FT9 FC5 FC1 C3 T7 TP9_LEFT_EAR CP5 CP1 Pz P3 P7 O1 Oz O2 P4 P8 TP10_RIGHT_EAR
    CP6 CP2 Cz C4 T8 FT10 FC6 FC2 F4 F8 Fp2 AF7 AF3 AFz F1 F5 FT7 FC3 C1 C5 TP7 CP3 P1 P5 PO7
    PO3 POz PO4 PO8 P6 P2 CPz CP4 TP8 C6 C2 FC4 FT8 F6 AF8 AF4 F2 F9 AFF1h FFC1h FFC5h FTT7h
    FCC3h CCP1h CCP5h TPP7h P9 PPO9h PO9 O9 OI1h PPO1h CPP3h CPP4h PPO2h OI2h O10 PO10 PPO10h
    P10 TPP8h CCP6h CCP2h FCC4h FTT8h FFC6h FFC2h AFF2h F10 AFp1 AFF5h FFT9h FFT7h FFC3h FCC1h
    FCC5h FTT9h TTP7h CCP3h CPP1h CPP5h TPP9h POO9h PPO5h POO1 POO2 PPO6h POO10h TPP10h CPP6h
    CPP2h CCP4h TTP8h FTT10h FCC6h FCC2h FFC4h FFT8h FFT10h AFF6h AFp2
    """)
_OSF_1 = _names("""
    FPz FCz F7 F3 Fz F4 F8 FC5 FC1 FC2 FC6 T7 C3 Cz C4 T8 EOGL2 CP5 CP1 CP2 CP6 EOGR2 P7 P3 Pz
    P4 P8 EOGL3 O1 Oz O2 EOGR3 AF7 AF3 AF4 AF8 F5 F1 F2 F6 EOGL1 FT7 FC3 FC4 FT8 EOGR1 C5 C1 C2
    C6 TP7 CP3 CPz CP4 TP8 P5 P1 P2 P6 PO7 PO3 POz PO4 PO8
    """)
_OSF_2 = _names("""
    EOGL1 EOGL2 EOGL3 EOGR1 EOGR2 EOGR3 FPz AF7 AF3 AF4 AF8 F7 F5 F3 F1 Fz F2 F4 F6 F8 FT9 FT7
    FC5 FC3 FC1 FCz FC2 FC4 FC6 FT8 FT10 T7 C5 C3 C1 Cz C2 C4 C6 T8 TP9 TP7 CP5 CP3 CP1 CPz CP2
    CP4 CP6 TP8 TP10 P7 P5 P3 P1 Pz P2 P4 P6 P8 PO9 PO7 PO3 POz PO4 PO8 PO10 O1 Oz O2
    """)
_OSF_4 = _names("""
    Fp1 Fp2 F7 F3 Fz F4 F8 FC5 FC1 FC2 FC6 T7 C3 Cz C4 T8 TP9 CP5 CP1 CP2 CP6 TP10 P7 P3 Pz P4
    P8 PO9 O1 Oz O2 PO10 EOGmiddle AF3 AF4 EOGright F5 F1 F2 F6 EOGleft FT7 FC3 FC4 FT8 FCz C5
    C1 C2 C6 TP7 CP3 CPz CP4 TP8 P5 P1 P2 P6 PO7 PO3 POz PO4 PO8
    """)
_OSF_5 = _names("""
    F3 F1 Fz F2 F4 FFC3h FFC1h FFC2h FFC4h FC5 FC3 FC1 FCz FC2 FC4 FC6 FCC5h FCC3h FCC1h FCC2h
    FCC4h FCC6h C5 C3 C1 Cz C2 C4 C6 CCP5h CCP3h CCP1h CCP2h CCP4h CCP6h CP5 CP3 CP1 CPz CP2 CP4
    CP6 CPP5h CPP3h CPP1h CPP2h CPP4h CPP6h P5 P3 P1 Pz P2 P4 P6 PPO1h PPO2h POz EOG-R-Top
    EOG-R-Side EOG-R-Bottom EOG-L-Top EOG-L-Side EOG-L-Bottom
    """)


def osf_rows(subject):
    """Return a session's sampling rate, and the EEGLAB type of each row by its label."""
    study = int(subject[5:7])
    electrodes = list({1: _OSF_1, 2: _OSF_2, 3: _OSF_2, 4: _OSF_4, 5: _OSF_5}[study])
    if subject == "study05_p42":
        electrodes[-6], electrodes[-4] = electrodes[-4], electrodes[-6]
    derived = ["HEOG", "VEOGL", "VEOGR", "VEOG"] if study == 4 else ["HEOG", "VEOG", "REOG"]
    groups = {
        "EEG": electrodes,
        "EOG": derived,
        "SNAP": ["target_X", "target_Z", "target_S"] if study <= 2 else [],
        "EOGLPF": [f"{name}_lpf" for name in derived if len(name) == 4],
        "PARADIGM": ["block"],
        "ARTIFACT": [f"eye-{mask}" for mask in ("l", "r", "d", "u", "blink", "fix", "art")],
        "STATE": ["label"],
        "LABEL": ["artifactclasses"],
    }
    rows = {name: kind for kind, names in groups.items() for name in names}
    return {4: 100, 5: 256}.get(study, 200), rows
