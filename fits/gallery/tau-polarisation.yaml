# The τ polarisation against cosθ, from the four experiments. Its mean measures A_tau, and its slope A_e.
#   zpole fit fits/gallery/tau-polarisation.yaml
model: couplings
options: { mode: rho }
data: [aleph-ptau, delphi-ptau, l3-ptau, opal-ptau]
free: [ratio_e, ratio_tau]
derive: { A_tau: 2 * ratio_tau / (1 + ratio_tau^2) }
