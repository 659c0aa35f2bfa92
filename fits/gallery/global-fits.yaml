# Four published global fits of the Standard Model, redone from their inputs.
#   zpole campaign fits/gallery/global-fits.yaml
base: gfitter-2018.yaml
jobs:
  - { name: HEPfit 2021, data: [hepfit-2021] }
  - { name: HEPfit with CDF, data: [hepfit-2022-cdf] }
  - { name: ewpd4lhc, data: [ewpd4lhc-2024] }
overlay: { base: Gfitter 2018, params: [mt, MW, sin2eff_l, alphaS] }
