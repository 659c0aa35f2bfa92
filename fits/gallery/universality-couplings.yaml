# Lepton universality in the plane of the vector and axial couplings, from LEP and SLD.
#   zpole campaign fits/gallery/universality-couplings.yaml
base:
  model: couplings
  data: [lep-nine, lepton-asymmetry-parameters]
  free: [MZ, GammaZ, alphaS, gA_e, gV_e, gA_mu, gV_mu, gA_tau, gV_tau] # alphaS frees the hadronic width
  set: { mt: 172.57, MH: 125.2, dalphaHad: 0.02783 } # of world-2025, for the Standard Model's point
jobs: # The limits leave out the mirror images, which have other signs or gV and gA exchanged.
  - { name: e, limits: { gA_e: [-0.6, -0.4] }, contour: { params: [gA_e, gV_e], levels: [68], points: 16 } }
  - { name: μ, limits: { gA_mu: [-0.6, -0.4] }, contour: { params: [gA_mu, gV_mu], levels: [68], points: 16 } }
  - { name: τ, limits: { gA_tau: [-0.6, -0.4] }, contour: { params: [gA_tau, gV_tau], levels: [68], points: 16 } }
  - name: all leptons
    options: { universality: true }
    free: [MZ, GammaZ, alphaS, gA_e, gV_e]
    limits: { gA_e: [-0.6, -0.4] }
    contour: { params: [gA_e, gV_e], levels: [68], points: 16, standardModel: true }
overlay: true
