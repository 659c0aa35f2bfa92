# The Higgs mass from precision data as they stood in early 2012, before its discovery.
#   zpole scan fits/higgs-2012.yaml --param MH --from 20 --to 1000 --points 50 --log
# Add --theory modern for the complete two-loop corrections, and --band for the theory's uncertainty.
model: sm
data: [lep-lineshape, lep-sld-heavy-flavour, lep-tau-and-charge-asymmetry, world-2012]
free: [MZ, mt, MH, alphaS, dalphaHad]
