# The four LEP experiments compared: the five parameters of each, and of their combination. The inputs are from memory.
#   zpole campaign fits/gallery/four-experiments.yaml
base: ../lep-combination.yaml
jobs:
  - { name: ALEPH, data: [aleph-nine] }
  - { name: DELPHI, data: [delphi-nine] }
  - { name: L3, data: [l3-nine] }
  - { name: OPAL, data: [opal-nine] }
overlay: { base: LEP }
