# The forward-backward asymmetries of b and c quarks against the energy. The data lack their correlations.
#   zpole fit fits/gallery/heavy-quarks.yaml
model: couplings
options: { mode: rho, universality: true }
data: [lep-afb-b, lep-afb-c, lepton-asymmetry-parameters] # the last gives the electron's share in the asymmetry
free: [ratio_e, ratio_b, ratio_c, MZ, rho_e]
constraints: { MZ: [91.1875, 0.0021], rho_e: [1.005, 0.001] } # LEP's line shape, which these data do not see
derive: { pole_b: AFB0_b, pole_c: AFB0_c }
