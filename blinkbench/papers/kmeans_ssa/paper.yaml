title: k-means SSA (Maddirala and Veluvolu 2021)
about: The paper compares k-means SSA with four other methods that clean a single channel.
names:
  kmeans-ssa: k-means SSA
  eemd-ica: EEMD-ICA
  ssa-ica: SSA-ICA
  blink-template: Template (ref. 45)
  fbse-ewt: FBSE-EWT
labels: [kmeans-ssa, kmeans-ssa-settings, eemd-ica, ssa-ica, blink-template, fbse-ewt]
main:
  - says: k-means SSA estimates the blink better than each rival, at every size p.
    claims: "* at every p"
    figure: fig-04
    measure: RRMSE in %, against EEMD-ICA
    why: >-
      At p = 0.5, k-means SSA often takes EEG for a blink, as the authors' own program does. The template method
      then wins. It shares the detector that chose the blinks, which flatters it.
  - says: Its own errors and correlations are those of table 1.
    claims: "* of the artifact for kmeans-ssa *"
    quote: RRMSE * at p = 1
    figure: table-1
    measure: RRMSE in %, at p = 1
  - says: So are those of EEMD-ICA and SSA-ICA.
    claims: "* of the artifact for [es]*"
    quote: RRMSE * eemd-ica * at p = 1
    figure: table-1
    measure: The same for EEMD-ICA
    why: >-
      Table 1 scores the removed blink, not the EEG that is left. Erasing everything comes close to the values
      printed for EEMD-ICA and SSA-ICA, and our versions of them do leave a nearly flat line.
  - says: So are those of the template method and FBSE-EWT.
    claims: "* of the artifact for [bf]*"
    quote: RRMSE * fbse-ewt * at p = 1
    figure: table-1
    measure: The same for FBSE-EWT
    why: >-
      FBSE-EWT removes nothing above 6.5 Hz. A fifth of the norm of our blinks lies there, which alone is
      the whole of its printed error at p = 1.
  - says: It keeps the power at 12-30 Hz, better than each rival.
    claims: kmeans-ssa * the power at 12-30 Hz*
    quote: "* keeps *"
    figure: fig-07
    measure: Distance of the ratio from 1
  - says: The changes of power are those of table 2.
    claims: MAE at *
    quote: MAE at 12-30 Hz for kmeans-ssa*
    figure: table-2
    measure: Its own at 12-30 Hz, over 1-8 Hz
  - says: Its error rises suddenly above a threshold of 1.4.
    claims: "* rises suddenly *"
    figure: fig-01
    measure: RRMSE in %, at 1.5 and 1.4
  - says: Four features give fewer false positives than one or two.
    claims: "* four features *"
    figure: fig-05
    measure: Rate at p = 0.5
    why: Four features give exactly the result of one, because the authors' code leaves them unscaled, and energy decides alone.
differs:
  - >-
    The error depends on the blink's size against the EEG. In the example that the authors publish, the blink's RMS is
    2.38 times the EEG's, so we scale every blink to that ratio at p = 1.
  - >-
    The paper crosses 20 epochs with three blinks, all cut by eye. Here each subject gives one epoch and two of their
    own blinks, or two and three in the full suite.
  - >-
    In the small suite, the ground truth of a mixture is mostly EEG with closed eyes and strong alpha waves, while its blinks
    come from a task with open eyes.
  - The rivals are our versions, and the template method only stands in for the paper's reference 45.
  - >-
    A cell holds if it is within 25% of the printed value, or 50% of 1 - CC. Table 2 has no unit, so we compare the
    ratios of its means.
not_made: Figure 8, a block diagram, is not made.
exhibits:
  fig-01:
    caption: >-
      A mixture (c) of EEG (a) and a blink (b) at p = 1. Below is the mean error of the corrected EEG (d) and of the
      estimated blink (e), by threshold and number of clusters L. We take the paper's four thresholds to be 1.2 to 1.5.
    finding: The error is low with thresholds of 1.2 to 1.4 and with 2 to 4 clusters, and rises suddenly above 1.4.
    conditions: [p=1]
    methods: [kmeans-ssa-settings]
  fig-02:
    caption: >-
      The steps from a mixture to the estimated blink, with two clusters. The windows are clustered by four features,
      of which two are drawn. The cluster with a low fractal dimension marks the blink, which SSA then smooths.
    finding: The clusters are well apart, and in the zoom the estimate matches the true blink.
    conditions: [p=1]
    methods: [kmeans-ssa-settings]
  fig-03:
    caption: The true blink and EEG of one mixture at p = 1 (a), and each method's estimate of the two, over the mixture.
    finding: k-means SSA has the lowest error. EEMD-ICA and SSA-ICA also change the EEG far from the blink.
    conditions: [p=1]
    methods: &compared [kmeans-ssa, eemd-ica, ssa-ica, blink-template, fbse-ewt]
  fig-04:
    caption: The mean error (a) and correlation (b) of the estimated blink, by the factor p that multiplies the blink.
    finding: k-means SSA is best at every p.
    conditions: [p=*]
    methods: *compared
  fig-05:
    caption: The share of the time without a blink that is marked as one, with all four features and with those in the title. The two curves may coincide.
    finding: At p = 0.5, four features mark less than one or two do. With larger blinks there is little difference.
    conditions: [p=*]
    methods: [kmeans-ssa]
  fig-06:
    caption: Each method's estimate of the blink and of the EEG in a real recording, over that recording.
    finding: Only k-means SSA removes the whole blink and leaves the rest alone.
    conditions: [real]
    methods: *compared
  fig-07:
    caption: >-
      The power after cleaning over the power before, as the mean and standard deviation over real epochs. The last
      panel sets two of the means side by side.
    finding: At 12-30 Hz the ratio is 1 for k-means SSA, and nearly so for the template method. The others change that band.
    conditions: [real]
    methods: *compared
  table-1:
    caption: >-
      The mean error (RRMSE, in %) and correlation (CC) of the estimated blink, beside the printed values. The last column
      is the error of the corrected EEG, which the paper's table lacks; a flat line has 100.
    finding: k-means SSA is best in every column.
    conditions: [p=*]
    methods: *compared
  table-2:
    caption: >-
      The mean absolute change (MAE) of the power density in real epochs. The paper gives no unit, so the claims are
      judged on each value's ratio to that of k-means SSA at 1-8 Hz.
    finding: k-means SSA changes 12-30 Hz least.
    conditions: [real]
    methods: *compared
  clustering:
    caption: The error of the estimated blink with three clustering algorithms, with one point per subject.
    finding: It says in words that agglomerative clustering does better than k-means, and that spectral clustering does not.
    conditions: [p=1]
    methods: [kmeans-ssa, kmeans-ssa-settings]
