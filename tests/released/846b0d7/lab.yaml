format: 1
folder: recordings
title: A lab's recordings
files: ["*.fif"]
person_pattern: p\d
rename: {left: Fp1}
