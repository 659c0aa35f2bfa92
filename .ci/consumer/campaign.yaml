base: { model: widths, data: [opal-sigma-hadrons], free: [MZ, GammaZ, Gamma_e] }
matrix:
  flags: { ISPP: [0, 1] }
