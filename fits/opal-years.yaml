# How much does each year of OPAL's running matter? The five-parameter fit, without one year at a time.
#   zpole campaign fits/opal-years.yaml
base: opal-lep5.yaml
matrix:
  exclude: ["1990*", "1991*", "1992*", "1993*", "1994*", "1995*"]
