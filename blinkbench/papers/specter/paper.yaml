title: SPECTER (Rošťáková, Rosipal and Trejo 2025)
about: The paper compares SPECTER with ICA, with Gratton's regression (GCD) and with CWT-Tucker.
names:
  specter: SPECTER
  ica-adjust: ICA
  ica-eog: ICA
  gratton: GCD
  cwt-tucker: CWT-Tuc-OC
labels: [specter, specter-rule, specter-mixtures, specter-removal, ica-adjust, ica-eog, gratton, cwt-tucker]
main:
  - says: Repairing signs and timing restores the waveform.
    claims: The sign heuristic *
    figure: fig-12
    measure: Correlation with the input at rest
    why: >-
      Most of the paper's measures ask how closely the output follows the input at rest. Doing nothing is
      perfect by that, so those claims do not show that blinks are removed.
  - says: SPECTER then keeps EEG without blinks about as well as ICA.
    claims: That correlation *
    figure: fig-12
    measure: The same, against ICA
  - says: The two change the power of each band alike.
    claims: SPECTER and ICA change *
    figure: band-power-tests
    measure: Wilcoxon's test, delta band
    why: >-
      SPECTER changes the power of each band less than ICA does, which is in its favour. Our ICA is fitted on
      one minute of 19 channels, and so probably removes more EEG than the paper's did.
  - says: Their outputs agree during blinks.
    claims: Correlation of SPECTER with ICA *
    quote: "* Fp1 and Fp2"
    figure: fig-15
    measure: Correlation at Fp1 and Fp2
    why: Spearman's correlation sees only ranks, so an output that keeps its blinks agrees with ICA about as well.
  - says: SPECTER never raises the spectrum.
    claims: SPECTER's spectrum ratio *
    figure: fig-22
    measure: Recordings under 1
    why: >-
      SPECTER's spectrum exceeds the input's by a few percent. That is the error of recovering the phase, and it
      also appears where no component is removed.
  - says: ICA and Gratton's method mostly do.
    claims: "* overestimates the spectrum*"
    figure: fig-22
    measure: Recordings over 1, for ICA
  - says: Given enough EEG without blinks, it removes even very frequent ones.
    claims: Where blinks fill *
    figure: fig-24
    measure: Share of the blinks left
  - says: Subtracting components is the best way to remove them.
    claims: At rest, subtraction *
    figure: fig-a27
    measure: Correlation at rest, against zeroing
  - says: SPECTER is better than CWT-Tucker.
    claims: CWT-Tucker is worse *
    figure: fig-b31
    measure: Correlation at rest
differs:
  - >-
    The paper chose components by eye, and here its rule of correlation does. That rule finds none in a recording with
    few blinks. To choose by eye, copy the suite and fill in by_subject. Three more claims are then judged, and figure 11
    becomes the paper's comparison.
  - We fit the ICA ourselves, where the paper used the components that came with its data.
  - >-
    The paper joins 8 s trials, of which those at rest stay under 50 µV. The small suite must use 2 s and 150 µV. A median
    needs 6 s of trials. The full suite uses all 45 sessions, since the paper does not name the one that it dropped.
  - >-
    The paper's Dataset 1 is private, so its figures are drawn from other recordings. Gratton's method needs an EOG, which
    in the small suite only eeglab-sample has.
  - >-
    The small suite's recordings are filtered at 40 Hz, so about half of SPECTER's components describe the empty band above
    that. That costs no accuracy.
  - >-
    The ground truth of the small suite's mixtures in figures 23 and 24 is mostly EEG with closed eyes and strong alpha waves.
not_made: Figure 1, a flow chart, and table 1, which lists the private recordings, are not made.
exhibits:
  fig-02:
    caption: >-
      Two seconds at rest as SPECTER rebuilds them, before and after the sign heuristic, with the correlation r. The heuristic
      decides for each 100 ms alone, so it can also flip a stretch that was right.
    finding: The heuristic corrects most of the wrong signs.
    conditions: [trials]
    methods: &own [specter, ica-eog]
  fig-03:
    caption: The two stretches of 100 ms, outside blink trials, that best fit a shift of one sample to each side.
    finding: The output is sometimes one sample early or late.
    conditions: [trials]
    methods: *own
  fig-04:
    caption: Twenty seconds of EEG at eight electrodes of the left hemisphere.
    finding: It shows one of the private recordings.
    conditions: [trials]
    methods: [ica-eog]
  fig-05:
    caption: The vertical EOG, whole and around two typical blinks, each with its amplitude spectrum.
    finding: It shows the spectrum of a blink.
    conditions: [trials]
    methods: [ica-eog, gratton]
  fig-06:
    caption: One session's joined trials, at eight electrodes of the left hemisphere.
    finding: It shows one subject of study 04.
    conditions: [trials]
    methods: [ica-eog]
  fig-07:
    caption: &signatures >-
      SPECTER's components in one recording, two to a row. Each has a spectrum, time scores over the scaled frontal EEG, and
      a map. The removed ones have SPECTER's colour.
    finding: Three of five components are frontal, follow the blinks, and are removed.
    conditions: [trials]
    methods: *own
  fig-08:
    caption: The time scores of the components of figure 7, over the blinks that the detector found.
    finding: The removed components are high only during blinks.
    conditions: [trials]
    methods: *own
  fig-09:
    caption: *signatures
    finding: In a second recording, two components are removed.
    conditions: [trials]
    methods: *own
  fig-10:
    caption: The time scores of the components of figure 9, over the blinks that the detector found.
    finding: The removed components are high during blinks.
    conditions: [trials]
    methods: *own
  fig-11:
    caption: >-
      The share of sessions in which two ways of choosing components overlap by so much. Unless the suite names components
      chosen by eye, the rules can only be set against each other, which is not the paper's comparison.
    finding: The rules of correlation and ADJUST mostly agree with the choice by eye. That of kurtosis often does not.
    conditions: [trials]
    methods: [specter, specter-rule]
  table-2:
    caption: The components, counted from 0, that each rule chose in each session.
    finding: It lists them for study 01, beside the choice by eye.
    conditions: [trials]
    methods: [specter, specter-rule]
  fig-12:
    caption: The median correlation with the input over each session's rest trials. Every second electrode is named.
    finding: With signs and timing repaired, SPECTER is comparable with ICA for most subjects and electrodes.
    conditions: [trials]
    methods: &with-ica [specter, ica-adjust]
  fig-13:
    caption: A rest trial from each of the two sessions in which ICA changes Fp1 most. As in the paper, these are ICA's worst cases.
    finding: ICA can change EEG without blinks that SPECTER keeps.
    conditions: [trials]
    methods: *with-ica
  band-power-tests:
    caption: >-
      The mean change of frontal power at rest and the input's power, in µV²/Hz, with the p of Wilcoxon's test of SPECTER against
      ICA. Where the unit is the trial, each session gives as many.
    finding: There is no difference in any band (section 4.2.1).
    conditions: [trials]
    methods: *with-ica
  fig-14:
    caption: The median correlation with ICA's output over each session's blink trials. Every second electrode is named.
    finding: It is mostly over 0.8 at the back of the head, and over 0.4 at the front.
    conditions: [trials]
    methods: *with-ica
  fig-15:
    caption: The values of figure 14 for SPECTER with signs and timing repaired, by session and electrode.
    finding: No correlation is negative or near 0.
    conditions: [trials]
    methods: *with-ica
  fig-16:
    caption: >-
      A typical blink after SPECTER and after ICA. SPECTER's short plateaus come from its time warping, which repeats samples
      to match the input. Without warping there are none.
    finding: Both remove the blink, in slightly different ways.
    conditions: [trials]
    methods: *with-ica
  fig-17:
    caption: >-
      A whole recording after each method, with its amplitude spectrum. If that recording has no EOG, Gratton's method is shown on
      one that has.
    finding: SPECTER and ICA remove the blinks. Gratton's method leaves some, and raises the spectrum at high frequencies.
    conditions: [trials]
    methods: &three [specter, ica-eog, gratton]
  fig-18:
    caption: A rest trial after each method, with its amplitude spectrum.
    finding: ICA and SPECTER keep the signal, while Gratton's method adds to it.
    conditions: [trials]
    methods: *three
  fig-19:
    caption: A second recording after each method, whole and between the dashed lines.
    finding: SPECTER and Gratton's method remove the blinks, and ICA misses some.
    conditions: [trials]
    methods: *three
  fig-20:
    caption: >-
      The details of figure 19, with their amplitude spectra. Gratton's method uses other factors within a blink than outside it,
      so its output jumps where it switches.
    finding: ICA raises the spectrum.
    conditions: [trials]
    methods: *three
  fig-21:
    caption: A rest trial of the second recording after each method, with its amplitude spectrum.
    finding: ICA raises the spectrum here too.
    conditions: [trials]
    methods: *three
  fig-22:
    caption: >-
      The amplitude spectrum after cleaning over that before (eq. 4), for those with an EOG and the most typical of the other
      recordings, nine at most. Above the dashed line a method has added power.
    finding: ICA and Gratton's method exceed 1 in nine of eleven recordings, and SPECTER never does.
    conditions: [trials]
    methods: *three
  fig-23:
    caption: A mixture that blinks fill almost wholly, after each method. It replaces the paper's private recording.
    finding: Only Gratton's method removes such blinks.
    conditions: [crowded]
    methods: &mixtures [specter-mixtures, ica-eog, gratton]
  fig-24:
    caption: The same blinks, followed by as much EEG without blinks. The paper appends the output of Gratton's method instead.
    finding: SPECTER now removes the blinks.
    conditions: [diluted]
    methods: *mixtures
  fig-a25:
    caption: *signatures
    finding: Two components of the recording of figures A26 to A28 are removed.
    conditions: [trials]
    methods: *own
  fig-a26:
    caption: Up to 90 s after each of five ways to remove SPECTER's components.
    finding: Only subtraction and projection in time keep the EEG. The others leave a nearly flat line.
    conditions: [trials]
    methods: &removals [specter-removal, ica-eog]
  fig-a27:
    caption: >-
      The same on a rest trial, with each curve scaled to its maximum. Time warping makes the plateaus, as in figure 16.
    finding: Only subtraction and projection in time follow the input.
    conditions: [trials]
    methods: *removals
  fig-a28:
    caption: Subtraction and projection in time, around a typical blink. Time warping makes the plateaus, as in figure 16.
    finding: Projection leaves a nearly flat line during a blink, and subtraction leaves EEG.
    conditions: [trials]
    methods: *removals
  fig-a29:
    caption: >-
      CWT-Tucker's signatures. Those in time are drawn over the frontal EEG, under their number and the z scores of their kurtosis
      and entropy. The first five in space and in scale follow.
    finding: Several signatures in time follow the blinks, and yet stay under the threshold of 1.5.
    conditions: [trials]
    methods: &tucker [cwt-tucker, specter, ica-eog]
  fig-b30:
    caption: A whole recording after CWT-Tucker, with its signatures zeroed or subtracted. The paper's panels for a choice by eye are not made.
    finding: Neither removes the blinks properly.
    conditions: [trials]
    methods: *tucker
  fig-b31:
    caption: The same around a typical blink, beside SPECTER. Time warping makes SPECTER's plateaus, as in figure 16.
    finding: Only SPECTER follows the input beside the blink.
    conditions: [trials]
    methods: *tucker
  components:
    caption: *signatures
    finding: It chose the components by eye from such figures.
    conditions: [trials]
    methods: [specter]
