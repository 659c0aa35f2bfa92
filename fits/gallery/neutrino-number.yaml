# The number of neutrinos from LEP's line shape, before and after the luminosity was corrected in 2020.
#   zpole campaign fits/gallery/neutrino-number.yaml
base: ../lep-combination.yaml
jobs:
  - { name: "2006", scan: &scan { param: N_nu, from: 2.955, to: 3.025, points: 15 } }
  - { name: "2020", data: [lep-five-2020], scan: *scan }
overlay: { params: [sigma0_had, GammaZ, N_nu] }
