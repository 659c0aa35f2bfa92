# The masses of the top quark and the W: measured directly, and predicted from the other inputs of Gfitter's fit of 2018.
#   zpole campaign fits/gallery/top-and-w.yaml
base: gfitter-2018.yaml
jobs:
  - name: indirect
    exclude: [mt, MW, GammaW]
    contour: &plane { params: [mt, MW], points: 16 }
  - name: direct # U frees the W from the Standard Model, and no row is left that depends on mt
    model: oblique
    free: [MZ, mt, MH, alphaS, dalphaHad, U]
    constraints: { alphaS: [0.118, 0.0009] }
    theoryErrors: false
    exclude: ["Gamma*", "sigma0*", "sin2*", "R_*", "A*"]
    contour: *plane
overlay: { params: [mt, MW] }
