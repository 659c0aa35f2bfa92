# Limits on the scale of each of LEP's eight contact interactions.
#   zpole campaign fits/gallery/contact-limits.yaml
base: contact.yaml
jobs:
  - { name: LL, options: { type: LL }, bounds: {} }
  - { name: RR, options: { type: RR }, bounds: {} }
  - { name: VV, options: { type: VV }, bounds: {} }
  - { name: AA, options: { type: AA }, bounds: {} }
  - { name: LR, options: { type: LR }, bounds: {} }
  - { name: RL, options: { type: RL }, bounds: {} }
  - { name: V0, options: { type: V0 }, bounds: {} }
  - { name: A0, options: { type: A0 }, bounds: {} }
overlay: true
