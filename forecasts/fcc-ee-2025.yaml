# The Z scan of FCC-ee's feasibility study, with full acceptance and counting errors only.
source: the total luminosity as the SMEFiT database quotes the feasibility study; its split and the energies from memory
sqrts: [87.9, 91.2, 94.3]
luminosity: [40/ab, 125/ab, 40/ab]
spread: 85 MeV
measure: [sigma:hadrons, sigma:mu, afb:mu]
model: lep5
theory: modern
free: [MZ, GammaZ, sigma0_had, R_l, AFB0_l]
set: { MZ: 91.18764, GammaZ: 2.4952, sigma0_had: 41.48, R_l: 20.75, AFB0_l: 0.0163 }
