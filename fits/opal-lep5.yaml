# LEP's five parameters from OPAL's cross sections and asymmetries, with statistical errors only. `npm start` runs this.
model: lep5
data: [opal-sigma-hadrons, opal-sigma-mu, opal-sigma-tau, opal-afb-mu, opal-afb-tau]
free: [MZ, GammaZ, sigma0_had, R_l, AFB0_l]
