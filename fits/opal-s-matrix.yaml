# OPAL's hadronic line shape with the γZ interference free. Near the Z, j_tot_had shifts the peak much as MZ does,
# so the two are strongly correlated and the error of MZ grows. Compare opal-s-matrix-lep2.yaml.
model: s-matrix
data: [opal-sigma-hadrons]
free: [MZ, GammaZ, r_tot_had, j_tot_had]
