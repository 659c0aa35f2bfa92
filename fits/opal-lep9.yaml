# OPAL's line shape without lepton universality, with the systematic errors of its asymmetries. Those of the cross
# sections are missing. Without Bhabha data, the electron's two parameters stay at their Standard Model values.
model: lep9
data: [opal-sigma-hadrons, opal-sigma-mu, opal-sigma-tau, opal-afb-mu, opal-afb-tau]
covariance: [opal-afb-mu.cov, opal-afb-tau.cov]
free: [MZ, GammaZ, sigma0_had, R_mu, R_tau, AFB0_mu, AFB0_tau]
