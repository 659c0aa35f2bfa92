# LEP's final line shape, from the four experiments' results and their common errors. Published: MZ = 91.1875 ± 0.0021 GeV,
# with χ² = 36.5/31. For the nine parameters, add --model lep9. The inputs are from memory: see datasets/README.md.
model: lep5
data: [lep-nine-experiments]
