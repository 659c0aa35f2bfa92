# LEP's combination without lepton universality: nine parameters. The inputs are from memory.
#   zpole fit fits/gallery/lep-nine.yaml
model: lep9
data: [lep-nine-experiments]
