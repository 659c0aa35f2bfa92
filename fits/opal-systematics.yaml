# OPAL's five-parameter fit with APPROXIMATE systematic errors. It shows the error model; do not quote its results.
#
# OPAL (hep-ex/0012018) has full covariances for luminosity, selection and beam energy, which are not bundled.
# Three fully correlated sources stand in for them, each sized to give the error that OPAL quotes:
#   luminosity   0.07% of every cross section      0.029 nb on sigma0_had
#   selection    0.08% of the hadronic ones        0.033 nb on sigma0_had
#   energy       1.8 MeV on every √s               1.8 MeV on MZ
# Left out: the errors of the lepton selections and of the asymmetries, and the energy errors between scan points,
# which matter for GammaZ.
model: lep5
free: [MZ, GammaZ, sigma0_had, R_l, AFB0_l]
data:
  - file: opal-sigma-hadrons
    with: { "sys:luminosity": 0.07%, "sys:selection": 0.08%, "esys:energy": 0.0018 }
  - file: opal-sigma-mu
    with: { "sys:luminosity": 0.07%, "esys:energy": 0.0018 }
  - file: opal-sigma-tau
    with: { "sys:luminosity": 0.07%, "esys:energy": 0.0018 }
  - file: opal-afb-mu
    with: { "esys:energy": 0.0018 }
  - file: opal-afb-tau
    with: { "esys:energy": 0.0018 }
