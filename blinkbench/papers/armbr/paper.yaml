title: ARMBR (Alkhoury et al. 2025)
about: The paper compares ARMBR with SSP, regression, ASR and ICA, on mixtures and on real recordings.
names: {armbr: ARMBR, ssp: MNE SSP, regression: MNE Reg, asr: ASR, ica-iclabel: ICA+ICLabel}
labels: [armbr, ssp, regression, asr, ica-iclabel]
corrected_for: 4
main:
  - says: On mixtures, ARMBR beats SSP and regression.
    claims: ARMBR beats [sr]*
    figure: table-3
    measure: RMSE in µV, against SSP
    why: >-
      SSP and regression remove so much EEG near the eyes that no cleaning, or a flat line, beats them in
      some tests too.
  - says: It beats ICA.
    claims: ARMBR beats ica*
    figure: table-3
    measure: RMSE in µV
    why: >-
      Against ICA the direction is the paper's, but some tests miss its level. Where 15 s hold only
      small blinks, ICA changes little, while ARMBR always removes a component.
  - says: It beats ASR.
    claims: ARMBR beats asr*
    figure: table-3
    measure: RMSE in µV
    why: >-
      ARMBR and ASR are level on our mixtures. The paper's text too calls them comparable, although its
      tests favour ARMBR.
  - says: It removes blinks at 4 to 60 a minute.
    claims: "* at every rate*"
    figure: fig-04
    measure: Error over the blinks' size
    why: >-
      We ask for an error under half of the blinks' size. At the lowest rates, the EEG that ARMBR removes
      along with the blinks weighs more against them. The paper shows one participant, and judges by eye.
  - says: Between real blinks it keeps more EEG than SSP and regression.
    claims: armbr keeps *
    figure: fig-10
    measure: Share left at Fpz, against SSP
  - says: There it does about as well as ICA.
    claims: ARMBR and ICA have a similar *
    figure: fig-10
    measure: Share left at Fpz
    why: >-
      Between real blinks ICA keeps more EEG than ARMBR does. Our ARMBR matches the authors' package,
      so the likely cause is the data.
  - says: With little training it is steadier than ICA.
    claims: With the shortest training*
    figure: fig-10
    measure: Share of a blink left at Fpz
  - says: ASR leaves most real blinks in.
    claims: asr leaves *
    figure: fig-10
    measure: Subjects with over half left
    why: >-
      Our ASR removes the real blinks that the paper's ASR leaves, and so it is a stronger rival.
      The two differ in their channels and perhaps in their settings, as described above.
  - says: Fitted on the test data, ICA changes the spectrum least.
    claims: Offline, ICA *
    figure: fig-11
    measure: Relative change
    why: ASR changes the spectrum less than ICA does, because it leaves the time between blinks alone.
differs:
  - >-
    The paper ran the package asrpy on 128 channels, and gives neither its cutoff nor the data on which
    it was calibrated. Ours is mne-denoise with asrpy's defaults and a cutoff of 20, calibrated on the
    quiet windows of the training data.
  - >-
    In the small suite, the ground truth of a mixture is mostly EEG with closed eyes and strong alpha waves,
    while its blinks come from a task with open eyes.
  - >-
    The small suite has 64, 32 and 16 channels. It tests on 60 s of 21 channels, after 15 or 60 s of
    training. Its responses in figure 12 are those to the cues of a motor task.
  - >-
    The paper names only the shortest and longest of its four training lengths. The full suite uses
    15, 60, 120 and 300 s.
  - >-
    The paper repaired bad channels. We leave them out of the means over our mixtures. The full suite
    also draws each figure from the authors' ten mixtures, and only those can reproduce a claim.
  - The cells of tables 3 and A1-A3 were not available to us, so the claims are those of the text.
not_made: Tables 1 and 2, which give the notation and describe the methods, are not made.
exhibits:
  fig-01:
    caption: >-
      How a mixture is made, at six channels. A stretch with blinks (A) is set to zero between the blinks
      (B), smoothed (C), and added to EEG without blinks (D, E). A detector marks the blinks.
    finding: The same steps, with the blinks marked by hand.
    conditions: [mixed]
    methods: [armbr]
  fig-02:
    caption: >-
      How ARMBR finds blinks. The mean of Fp1 and Fp2 is the reference (B). Wherever it exceeds the
      threshold, which is the dashed line, the mask is 1 (C, D).
    finding: The mask covers the peak of each blink.
    conditions: [mixed]
    methods: [armbr]
  fig-03:
    caption: >-
      The ratio Δ of slow to fast power in the blink component, for each multiplier of the threshold and
      each subject. ARMBR takes the multiplier with the largest Δ, which is at the dashed line.
    finding: Each of the ten participants has a multiplier of their own.
    conditions: [mixed, authors]
    methods: [armbr]
  fig-04:
    caption: >-
      One blink, repeated more and more often. Each row of (A) shows Δ, the mean of Fp1 and Fp2 before and
      after ARMBR, and the histogram of that mean with the chosen threshold. (B) joins the curves of Δ.
    finding: The blinks are removed at every rate, with thresholds from about 24 to 64 µV.
    conditions: [rate-*]
    methods: [armbr]
  fig-05:
    caption: >-
      The epochs in which R, the share of the input that is left, is computed. A and B are a blink epoch,
      near the eyes and far from them. C and D are an epoch without a blink.
    finding: R should be low in A, and near 1 in B, C and D.
    conditions: [offline]
    methods: [armbr]
  fig-06:
    caption: >-
      ARMBR against each other method on mixtures, with one point per subject. ARMBR is better where an
      RMSE lies above the diagonal, or a correlation or an SNR lies below it.
    finding: ARMBR is consistently better than SSP, regression and ICA, and comparable to ASR.
    conditions: [mixed, authors]
  fig-07:
    caption: A mixture and its ground truth, at six channels.
    finding: The blinks are largest at Fp1 and Fp2, and negligible from Cz backwards.
    conditions: [mixed, authors]
    methods: [armbr]
  fig-08:
    caption: Each method's output for the mixture of figure 7, with the ground truth drawn over it in black.
    finding: ARMBR and ASR follow the ground truth. Regression flattens Fp1 and Fp2, and ICA leaves the blinks in.
    conditions: [mixed, authors]
  fig-09:
    caption: The mean and standard deviation over subjects of each measure, by the number of channels.
    finding: ARMBR is best in most montages, closely followed by ASR. Only ICA gains from fewer channels.
    conditions: [mixed*, authors*]
  fig-10:
    caption: >-
      R, the share of the input that is left, in real recordings, with one point per subject. The rows differ
      in the data on which the methods were fitted. At Fpz the best place is the upper left corner.
    finding: >-
      ARMBR and ICA are alike and beat SSP and regression. ICA leaves some subjects' blinks in after short
      training, and ASR leaves most blinks in.
    conditions: [train-*, offline]
  fig-11:
    caption: >-
      The relative change of the spectrum (RMAE) in three bands that hold little of a blink; lower is better.
      Runs that left the blinks in, with an R of 0.9 or more at Fpz, are left out.
    finding: ARMBR and ICA beat SSP and regression. ASR is lowest, but offline ICA is called the best of all.
    conditions: [train-*, offline]
  fig-12:
    caption: >-
      The mean response to each kind of event before (A-C) and after ARMBR (D-F), with a band of one standard
      error if there are several subjects, and a map at 500 ms. Bad channels are left out, and the two rows have different scales.
    finding: Blinks dominate the average before cleaning. Afterwards it looks like that of an expert's pipeline.
    conditions: [erp]
    methods: [armbr]
  fig-13:
    caption: A real recording after ARMBR was fitted on earlier data, and after it was fitted on this recording.
    finding: The two outputs are nearly the same.
    conditions: [train-*, offline]
    methods: [armbr]
  table-3:
    caption: >-
      ARMBR's mean and that of each other method on mixtures, the method that is ahead by the ranks, and the p
      of the two-sided Wilcoxon test.
    finding: ARMBR is ahead in every test, with p under 0.05.
    conditions: [mixed, authors]
  fig-a01:
    caption: Figure 8 for one subject. These are the paper's figures A1 to A10.
    finding: The ten participants differ most in whether ICA removes the blinks.
    conditions: [mixed, authors]
  fig-a11:
    caption: The mean power density in four bands for the ground truth, the mixture and each output, without bad channels.
    finding: Blinks mostly affect 1-8 Hz, and the other bands should stay as they are.
    conditions: [mixed, authors]
  table-a1:
    caption: Each subject's results on all channels.
    finding: These are the values behind the top row of figure 6.
    conditions: [mixed, authors]
  table-a2:
    caption: Each subject's results on the channels near the eyes.
    finding: These are the values behind the middle row of figure 6.
    conditions: [mixed, authors]
  table-a3:
    caption: Each subject's results on the other channels.
    finding: These are the values behind the bottom row of figure 6.
    conditions: [mixed, authors]
