title: SPECTER 2.0 (Rošťáková and Rosipal 2025)
about: The paper compares SPECTER 2.0 with SPECTER, by how well each rebuilds the waveform.
names: {specter: SPECTER, specter2: SPECTER 2.0}
labels: [specter, specter2, specter2-iterated]
corrected_for: 10  # its 19 tests are one-sided
main:
  - says: SPECTER gets the sign wrong about half of the time.
    claims: SPECTER gives about half *
    figure: fig-02
    measure: Share of intervals
  - says: SPECTER 2.0 gets it wrong less often.
    claims: SPECTER has more wrong *
    figure: fig-02
    measure: Share of intervals
    why: >-
      The paper measures only how closely the output follows the input. Doing nothing is perfect by that,
      so none of its claims shows that blinks are removed.
  - says: It gets it wrong 10 to 19% of the time.
    claims: Share of intervals *
    figure: fig-02
    measure: Share of intervals
    why: >-
      SPECTER 2.0 gets far fewer signs wrong than the paper reports, under both readings. So the claim fails
      in the method's favour. We do not know why the paper's share is higher.
  - says: It shifts the signal less in time, at every electrode.
    claims: SPECTER's DTW distance *
    figure: dtw-tests
    measure: Distance in samples
  - says: It keeps EEG without blinks at least as well.
    claims: With* DTW, *
    figure: fig-03
    measure: Correlation without DTW
  - says: Without time warping (DTW), it is comparable to SPECTER with it.
    claims: "* without DTW, less *"
    figure: fig-03
    measure: Difference in correlation
differs:
  - >-
    The paper does not say whether the input's phase is final, or only starts an iteration. We judge each claim
    under both readings.
  - >-
    The paper joins 8 s trials, of which those at rest stay under 50 µV. The small suite must use 2 s and 150 µV.
    A session needs 6 s of rest trials.
  - Time shifts are measured after the signs are repaired, and averaged within a session.
  - >-
    The printed p of about 1e-17 cannot come from 40 pairs, whose smallest one-sided p is 9e-13. We judge that claim
    at the paper's level of 0.05/19.
exhibits:
  fig-01:
    caption: >-
      The first and last two seconds of a recording as each version rebuilds them, before any repair. The paper's
      FC3 is not among its 19 electrodes, so this is C3.
    finding: SPECTER fails at both ends and is slightly shifted, while SPECTER 2.0 follows the input.
    conditions: [trials]
    methods: [specter, specter2]
  fig-02:
    caption: >-
      The share of 100 ms intervals that have the wrong sign, with one point per session. The dashed lines are the
      printed values.
    finding: The share is about 0.5 for SPECTER, and 0.10 to 0.19 for SPECTER 2.0.
    conditions: [trials]
  fig-03:
    caption: >-
      The median correlation with the input over each session's rest trials, once the signs are repaired. The axis
      is stretched near 1, and values over 0.9999 are drawn there.
    finding: SPECTER 2.0 is higher without time warping (DTW), and higher or comparable with it.
    conditions: [trials]
  dtw-tests:
    caption: >-
      The mean distance of the warping path from real time over rest trials, in samples, and the p of the one-sided
      Wilcoxon test against SPECTER.
    finding: SPECTER's distance is larger at all 19 electrodes.
    conditions: [trials]
