# The running of α, from the muons' asymmetry on either side of the peak. The mixing angle is fitted apart from it.
source: P. Janot, arXiv:1512.05544, from memory and not compared with the article
sqrts: [87.9, 94.3]
luminosity: 42.5/ab
spread: 85 MeV
measure: [afb:mu]
model: couplings
options: { mode: rho, universality: true }
theory: modern
free: [ratio_e, dalphaHad]
