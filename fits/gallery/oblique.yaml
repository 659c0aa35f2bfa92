# The oblique parameters S and T, at U = 0, before and with the CDF mass of the W. Many of the inputs are from memory.
#   zpole campaign fits/gallery/oblique.yaml
base:
  model: oblique
  theory: nnlo
  data: [gfitter-2018]
  free: [MZ, mt, MH, alphaS, dalphaHad, S, T]
jobs:
  - { name: inputs of 2018, contour: &plane { params: [S, T], points: 16, standardModel: true } }
  - { name: with the CDF mass, data: [hepfit-2022-cdf], contour: *plane }
overlay: { params: [S, T] }
