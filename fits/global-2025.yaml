# The Standard Model against the LEP and SLD results, with the luminosity as corrected in 2020, and the world values
# of 2025. The result lists each pull.
model: sm
theory: modern
data: [lep-five-2020, lep-sld-heavy-flavour, lep-tau-and-charge-asymmetry, world-2025]
free: [MZ, mt, MH, alphaS, dalphaHad]
