# How much do MZ and GammaZ depend on the treatment of QED? OPAL's five-parameter fit, one option at a time.
#   zpole campaign fits/qed-options.yaml
# The first group of jobs has rival calculations of the same effect, so its shifts gauge the theory's uncertainty.
# The second leaves an effect out, so its shifts show the size of that effect.
base: opal-lep5.yaml
jobs:
  - { name: "radiator: Yellow Report (FOT2=4)", flags: { FOT2: 4 } }
  - { name: "radiator: factorised (FOT2=5)", flags: { FOT2: 5 } }
  - { name: "pairs: Kniehl et al. (ISPP=1)", flags: { ISPP: 1 } }
  - { name: "pairs: Jadach et al. (ISPP=3)", flags: { ISPP: 3 } }
  - { name: "pairs: Jadach et al., hadrons at α³ (ISPP=4)", flags: { ISPP: 4 } }
  - { name: "final state: inclusive (FINR=0)", flags: { FINR: 0 } }
  - { name: "final state: with α(0) (FSRS=0)", flags: { FSRS: 0 } }
  - { name: "convolution: α held at s (CONV=0)", flags: { CONV: 0 } }

  - { name: "radiator: to α²L² (FOT2=0)", flags: { FOT2: 0 } }
  - { name: "radiator: to α² (FOT2=2)", flags: { FOT2: 2 } }
  - { name: "pairs: to α² (IPTO=0)", flags: { IPTO: 0 } }
  - { name: "pairs: to α³ (IPTO=1)", flags: { IPTO: 1 } }
  - { name: "pairs: leptons only (IPFC=6)", flags: { IPFC: 6 } }
  - { name: "pairs: none (ISPP=0)", flags: { ISPP: 0 } }
  - { name: "interference: none (INTF=0)", flags: { INTF: 0 } }
