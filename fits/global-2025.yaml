# The Standard Model against the LEP and SLD results and the world values of 2025. The result lists each pull.
model: sm
theory: modern
data: [lep-lineshape, lep-sld-heavy-flavour, lep-tau-and-charge-asymmetry, world-2025]
free: [MZ, mt, MH, alphaS, dalphaHad]
