# A contact interaction of electrons with muons and taus, against LEP2. The data are preliminary and lack their correlations.
#   zpole bounds fits/gallery/contact.yaml
model: contact-interaction
options: { type: VV, fermions: mu+tau }
theory: modern
data: [lep2-preliminary]
free: [epsilon]
