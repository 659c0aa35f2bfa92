# Cross sections and asymmetries from PETRA to LEP2, against the Standard Model. Nothing is fitted.
#   zpole fit fits/gallery/petra-to-lep2.yaml
model: sm
theory: modern
data:
  - low-energy-r
  - low-energy-afb-mu
  - low-energy-afb-tau
  - opal-sigma-hadrons
  - opal-sigma-mu
  - opal-sigma-tau
  - opal-afb-mu
  - opal-afb-tau
  - lep2-preliminary
sqrtsRange: [13, null]
free: none
set: { MZ: 91.1875, mt: 172.57, MH: 125.2, alphaS: 0.118, dalphaHad: 0.02783 } # LEP's mass, and world-2025
