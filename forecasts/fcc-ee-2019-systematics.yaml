# The Z scan of FCC-ee as planned in 2019, with that study's errors on the beam energies and their spread.
source: arXiv:1909.12245, from memory and not compared with the article
sqrts: [87.9, 91.2, 93.8]
luminosity: [25/ab, 100/ab, 25/ab]
spread: 85 MeV
measure: [sigma:hadrons, sigma:mu, afb:mu]
energyError: 100 keV
energyPointError: 40 keV
spreadError: 0.05 MeV
model: lep5
theory: modern
free: [MZ, GammaZ, sigma0_had, R_l, AFB0_l]
set: { MZ: 91.18764, GammaZ: 2.4952, sigma0_had: 41.48, R_l: 20.75, AFB0_l: 0.0163 }
