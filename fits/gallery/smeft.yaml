# Eight flavour-universal SMEFT coefficients: as many as data at the Z determine together.
#   zpole bounds fits/gallery/smeft.yaml --mode both
model: smeft
options: { flavour: universal }
theory: nnlo
data: [ewpd4lhc-2024]
free: [MZ, mt, MH, alphaS, dalphaHad, ll1, phil1, phil3, phie, phiq1, phiq3, phiu, phid]
