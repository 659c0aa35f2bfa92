# The τ polarisation against cosθ, from the four experiments. Its mean measures A_tau, and its slope A_e.
#   zpole fit fits/gallery/tau-polarisation.yaml
model: couplings
options: { mode: rho }
data: [aleph-ptau, delphi-ptau, l3-ptau, opal-ptau]
free: [ratio_e, ratio_tau, MZ, rho_e]
constraints: { MZ: [91.1875, 0.0021], rho_e: [1.005, 0.001] } # LEP's line shape, which these data do not see
derive: { A_tau: 2 * ratio_tau / (1 + ratio_tau^2) }
