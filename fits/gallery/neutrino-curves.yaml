# OPAL's hadronic line shape against two, three and four neutrinos. Nothing is fitted.
#   zpole campaign fits/gallery/neutrino-curves.yaml
# The Standard Model's GammaZ is 2.4957 GeV, of which each neutrino has 0.1672. The visible widths stay as they are.
base: { model: widths, data: [opal-sigma-hadrons], free: none }
jobs:
  - { name: two neutrinos, set: { GammaZ: 2.3285 } }
  - { name: four neutrinos, set: { GammaZ: 2.6629 } }
overlay: { base: three neutrinos }
