# OPAL's line shape with the electron channel: Bhabha cross sections as measured, with no t channel subtracted.
# Statistical errors only. docs/bhabha.md has the result beside OPAL's.
model: lep9
data:
  - opal-sigma-hadrons
  # The photons of bare electrons are nearly all collinear, and couple with α(0).
  - file: opal-sigma-bhabha
    with: { flags: FSRS=0 }
  - opal-sigma-mu
  - opal-sigma-tau
  - opal-afb-mu
  - opal-afb-tau
free: [MZ, GammaZ, sigma0_had, R_e, R_mu, R_tau, AFB0_e, AFB0_mu, AFB0_tau]
# OPAL's electron asymmetries are not bundled, so its result stands in for them.
constraints:
  AFB0_e: [0.0089, 0.0045]
