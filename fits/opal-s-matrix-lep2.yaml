# As opal-s-matrix.yaml, with LEP2 points: far above the Z they measure j_tot_had alone, and so free MZ of it.
# Those points are preliminary, and their signal definition is assumed: an example, not a result.
model: s-matrix
data: [opal-sigma-hadrons, lep2-preliminary]
free: [MZ, GammaZ, r_tot_had, j_tot_had]
