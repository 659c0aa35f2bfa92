# Gfitter's global fit of 2018, arXiv:1803.01853. Some of the inputs are from memory.
#   zpole indirect fits/gallery/gfitter-2018.yaml
model: sm
theory: nnlo
data: [gfitter-2018]
free: [MZ, mt, MH, alphaS, dalphaHad]
