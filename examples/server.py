# A solver for `gomory check solver --server`. It tries every integer point.
import itertools, json, math, sys


def dot(a, x):
    return sum(entry * value for entry, value in zip(a, x))


def holds(row, x):
    lower, upper, value = row["lower"], row["upper"], dot(row["coefficients"], x)
    return (lower is None or lower <= value) and (upper is None or value <= upper)


def solve(problem):
    variables = problem["variables"]
    ranges = [range(v["lower"], v["upper"] + 1) for v in variables]
    if math.prod(map(len, ranges)) > 20_000:
        return {"status": "undecided"}
    points = [x for x in itertools.product(*ranges) if all(holds(row, x) for row in problem["constraints"])]
    if not points:
        return {"status": "infeasible"}
    costs = [v["cost"] for v in variables]
    best = (max if problem["sense"] == "max" else min)(points, key=lambda x: dot(costs, x))
    return {"status": "optimal", "objective": dot(costs, best), "values": best}


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(solve(json.loads(line))), flush=True)
