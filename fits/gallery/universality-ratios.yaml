# Lepton universality in the plane of R and the pole asymmetry. The correlations of the inputs are from memory.
#   zpole campaign fits/gallery/universality-ratios.yaml
base:
  model: lep9
  data: [lep-nine]
  free: [MZ, GammaZ, sigma0_had, R_e, R_mu, R_tau, AFB0_e, AFB0_mu, AFB0_tau]
  set: { mt: 172.57, MH: 125.2, alphaS: 0.118, dalphaHad: 0.02783 } # of world-2025, for the Standard Model's point
jobs:
  - { name: e, contour: { params: [R_e, AFB0_e], levels: [68], points: 16 } }
  - { name: μ, contour: { params: [R_mu, AFB0_mu], levels: [68], points: 16 } }
  - { name: τ, contour: { params: [R_tau, AFB0_tau], levels: [68], points: 16 } }
  - name: all leptons
    model: lep5
    free: [MZ, GammaZ, sigma0_had, R_l, AFB0_l]
    contour: { params: [R_l, AFB0_l], levels: [68], points: 16, standardModel: true }
overlay: true
