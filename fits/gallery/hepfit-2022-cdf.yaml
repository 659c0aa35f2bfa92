# HEPfit's global fit with the CDF mass of the W, arXiv:2204.04204. Most of the inputs are from memory.
#   zpole indirect fits/gallery/hepfit-2022-cdf.yaml
model: sm
theory: nnlo
data: [hepfit-2022-cdf]
free: [MZ, mt, MH, alphaS, dalphaHad]
