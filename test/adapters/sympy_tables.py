"""Characters and Kostka numbers from SymPy's polynomials: permutahedron check -- python3 sympy_tables.py"""
import json
import sys
from itertools import combinations, combinations_with_replacement
from math import prod

from sympy import ZZ, ring


def schur_coefficient(shape, parts, factor):
    """Frobenius's formula: the coefficient of x^(shape + staircase) in the Vandermonde times the factors."""
    polynomials, *xs = ring([f"x{i}" for i in range(len(shape))], ZZ)
    product = prod((a - b for a, b in combinations(xs, 2)), start=polynomials.one) * prod(factor(xs, k) for k in parts)
    return int(product.get(tuple(part + len(shape) - 1 - i for i, part in enumerate(shape)), 0))


def power_sum(xs, k):
    return sum(x**k for x in xs)


def homogeneous(xs, k):
    return sum(prod(chosen) for chosen in combinations_with_replacement(xs, k))


for line in sys.stdin:
    request = json.loads(line)
    if request["op"] == "hello":
        result = {"protocol": 1, "name": "sympy", "ops": ["character", "kostka"], "maxN": 6}
    elif request["op"] == "character":
        result = schur_coefficient(request["shape"], request["cycleType"], power_sum)
    else:
        result = schur_coefficient(request["shape"], request["content"], homogeneous)
    print(json.dumps({"id": request["id"], "result": result}), flush=True)
