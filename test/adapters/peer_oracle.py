"""Points `check` at a peer's oracle.py, which is not part of this project: python3 peer_oracle.py FOLDER"""
import json
import sys
from itertools import permutations

import numpy as np

sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
import oracle


def answer(request):
    if request["op"] == "hello":
        return {"protocol": 1, "name": "oracle.py", "ops": ["spectrum", "eigenvectors", "analyze"]}
    shape = tuple(request["shape"])
    if request["op"] == "spectrum":
        return np.linalg.eigvalsh(oracle.young_laplacian(shape).toarray()).tolist() if sum(shape) > 1 else [0]
    if request["op"] == "eigenvectors":
        values, columns = oracle.specht_eigen(shape)
        return {"eigenvalues": values.tolist(), "vectors": columns.T.tolist()}
    rankings = np.array(list(permutations(range(sum(shape)))))
    values, rows = oracle.coefficients(shape, rankings, np.array(request["signal"], dtype=float))
    return {"eigenvalues": values.tolist(), "coefficients": rows.tolist()}


for line in sys.stdin:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], "result": answer(request)}), flush=True)
