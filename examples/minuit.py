"""Minimises zpole's chi2 with iminuit, and prints MIGRAD's and MINOS's results as JSON.

    python3 examples/minuit.py npx zpole chi2 fits/opal-lep5.yaml
"""
import json
import math
import subprocess
import sys

from iminuit import Minuit

with subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as zpole:

    def ask(request):
        print(json.dumps(request), file=zpole.stdin, flush=True)
        return json.loads(zpole.stdout.readline() or sys.exit("zpole has stopped"))

    def chi2(values):
        answer = ask(list(values))["chi2"]
        return math.inf if answer is None else answer

    parameters = ask("describe")["parameters"]
    minuit = Minuit(chi2, [p["start"] for p in parameters], name=[p["name"] for p in parameters])
    minuit.errordef = Minuit.LEAST_SQUARES
    minuit.tol = 0.001
    minuit.errors = [p["scale"] for p in parameters]
    minuit.limits = [p["limits"] for p in parameters]
    minuit.migrad().hesse().minos()

results = {
    p.name: {"value": p.value, "error": p.error, "interval68": [p.value + side for side in p.merror]}
    for p in minuit.params
}
print(json.dumps({"valid": minuit.valid, "chi2": minuit.fval, "parameters": results}, indent=2))
