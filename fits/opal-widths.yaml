# The mass and widths of the Z from OPAL's cross sections, with statistical errors only.
model: widths
options: { universality: true }
data: [opal-sigma-hadrons, opal-sigma-mu, opal-sigma-tau]
free: [MZ, GammaZ, Gamma_e, Gamma_had]
