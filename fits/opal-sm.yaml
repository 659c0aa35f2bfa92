# αs and the top mass straight from OPAL's cross sections, with statistical errors only. The Higgs mass is given.
model: sm
data: [opal-sigma-hadrons, opal-sigma-mu, opal-sigma-tau]
free: [MZ, alphaS, mt]
set: { MH: 125.2 }
