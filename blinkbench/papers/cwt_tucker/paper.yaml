title: CWT-Tucker (Triantafyllopoulos and Megalooikonomou 2014)
about: The paper compares CWT-Tucker, which it calls waveTucker, with AWICA on one private recording.
names: {cwt-tucker: waveTucker, awica: AWICA}
labels: [cwt-tucker, awica]
main:
  - says: CWT-Tucker depends less on its threshold than AWICA does.
    claims: "* steadier *"
    figure: fig-03
    measure: Deviation of the share of error left
    why: Which method is better differs from subject to subject, so twenty subjects cannot order the two.
  - says: It has the lower error at most thresholds.
    claims: "* at most thresholds*"
    figure: fig-03
    measure: Share of the thresholds
  - says: AWICA is better at the highest threshold.
    claims: At the highest *
    figure: fig-03
    measure: Share of error left
  - says: At a threshold of 1.5, CWT-Tucker removes the blink sufficiently, and little else.
    claims: At 1.5 *
    figure: fig-04
    measure: Share of the amplitude
    why: >-
      CWT-Tucker leaves about half of the blink, which is our limit for "sufficiently". SPECTER's authors found
      that its rule of kurtosis and entropy flags only some of the signatures that hold a blink.
differs:
  - We add a 4 s epoch around one blink to the centre of 8 s of clean EEG. The paper gives only the ratio of those lengths.
  - That epoch brings its own EEG with it, which no method can remove.
  - The ground truth is mostly EEG with closed eyes and strong alpha waves, while the blink comes from a task with open eyes.
  - Each threshold from 1.2 to 1.8 runs with five seeds.
  - AWICA is our approximation, and 8 s is less data than its ICA needs.
not_made: Figures 1 and 2, a diagram and a flow chart, are not made.
exhibits:
  fig-03:
    caption: >-
      The mean square error (eq. 3) at each threshold, averaged over seeds and subjects. The line named input is the
      error without cleaning. A method that has no such threshold is a level line too.
    finding: CWT-Tucker is steadier, and lower at most thresholds. AWICA is lower at the highest.
    conditions: [epoch]
  fig-04:
    caption: CWT-Tucker's best result on one mixture. Each channel is scaled to the range of its input.
    finding: Every channel is changed, but the shape of the EEG is kept.
    conditions: [epoch]
    methods: [cwt-tucker]
  fig-05:
    caption: The same mixture after another method; for AWICA, this is its best result.
    finding: AWICA leaves most channels intact, but those that it changes lose the shape of the EEG.
    conditions: [epoch]
    methods: [awica]
  each-subject:
    caption: Figure 3 for each subject.
    finding: It has one subject only.
    conditions: [epoch]
