"""Solve one job with another solver: peers.py NAME SECONDS < JOB.

It prints the loss, whether that is proven, and the solver's own time. Each runs in a
process of its own, since their libraries clash. They get only the jobs that they can
state exactly: one unlimited stock length, whole numbers, square ends, and none
of the later rules.
"""

import json
import sys
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

UNSTATED = ("kerf", "trim_start", "trim_end", "allowance", "max_pieces")


@dataclass
class Order:
    bar: int
    demands: dict[int, int]
    min_remnant: int
    cap: int

    @property
    def total(self) -> int:
        return sum(length * count for length, count in self.demands.items())

    def loss(self, loads: list[int]) -> int | None:
        if sum(loads) != self.total:
            return None
        leftovers = sorted((self.bar - load for load in loads if load), reverse=True)
        kept = [each for each in leftovers[: self.cap] if each >= self.min_remnant]
        return sum(leftovers) - sum(kept)

    def most_bars(self) -> int:
        """First fit's bars, and one for each further remnant."""
        rooms: list[int] = []
        for length in sorted(Counter(self.demands).elements(), reverse=True):
            if max(rooms, default=0) < length:
                rooms.append(self.bar)
            rooms[[room >= length for room in rooms].index(True)] -= length
        return len(rooms) + max(self.cap - 1, 0)


def read_order(job: dict[str, Any]) -> Order | None:
    settings, stock = job.get("settings", {}), job["stock"]
    lengths = [row["length"] for row in job["parts"] + stock]
    cap = settings.get("max_remnants", 1)
    if (
        len(stock) != 1
        or any(stock[0].get(key) for key in ("quantity", "remnant"))
        or any(settings.get(key) for key in UNSTATED)
        or "kerf" not in settings
        or settings.get("goal") == "value"
        or job.get("materials")
        or job.get("sets", 1) != 1
        or any(any(part.get("angles", ())) for part in job["parts"])
        or not all(isinstance(length, int) for length in lengths)
        or max(lengths) > lengths[-1]
        or cap is None
        or (cap > 1 and settings.get("goal") != "waste")
    ):
        return None
    demands = Counter[int]()
    for part in job["parts"]:
        demands[part["length"]] += part.get("quantity", 1)
    return Order(lengths[-1], demands, settings.get("min_remnant", min(demands)), cap)


# The bars' loads, whether they are proven best, and when the solver began.
Answer = tuple[list[int], bool, float]


def packingsolver(order: Order, seconds: float) -> Answer:
    from packingsolver import onedimensional as solver

    began = time.perf_counter()
    lengths, builder = list(order.demands), solver.InstanceBuilder()
    goals = solver.Objective
    builder.set_objective(
        goals.BinPackingWithLeftovers if order.cap else goals.BinPacking
    )
    builder.add_bin_type(order.bar, copies=sum(order.demands.values()))
    for length in lengths:
        builder.add_item_type(length, copies=order.demands[length])
    options = solver.OptimizeParameters()
    options.verbosity_level = 0
    options.time_limit = seconds
    result = solver.optimize(builder.build(), options)
    loads = []
    for position in range(result.solution.number_of_different_bins()):
        bar = result.solution.bin(position)
        loads += [sum(lengths[piece.item_type_id] for piece in bar.items)] * bar.copies
    return loads, order.cap <= 1 and result.is_proven_optimal(), began


def highs(order: Order, seconds: float) -> Answer:
    """The paper's Model 2."""
    import highspy

    began = time.perf_counter()
    model = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
    model.silent()
    model.setOptionValue("time_limit", seconds)
    model.setOptionValue("mip_rel_gap", 0.0)
    model.setOptionValue("mip_abs_gap", 0.5)
    bars, losses, keeps = [], [], []
    for _ in range(order.most_bars()):
        counts = {length: model.addIntegral() for length in order.demands}
        used, kept, loss = model.addBinary(), model.addBinary(), model.addVariable()
        leftover = order.bar * used - sum(size * n for size, n in counts.items())
        model.addConstr(leftover >= order.min_remnant * kept)
        model.addConstr(loss >= leftover - order.bar * kept)
        bars.append(counts)
        losses.append(loss)
        keeps.append(kept)
    for length, demand in order.demands.items():
        model.addConstr(sum(counts[length] for counts in bars) == demand)
    model.addConstr(sum(keeps) <= order.cap)
    model.minimize(sum(losses))
    values = model.getSolution().col_value
    loads = [
        sum(length * round(values[count.index]) for length, count in counts.items())
        for counts in bars
    ]
    return loads, model.getModelStatus() == highspy.HighsModelStatus.kOptimal, began


def cpsat(order: Order, seconds: float) -> Answer:
    """Model 2 with the bars that may be kept first, and each group by falling load."""
    from ortools.sat.python import cp_model

    began = time.perf_counter()
    model = cp_model.CpModel()
    bars, loads, losses, uses = [], [], [], []
    for position in range(order.most_bars()):
        counts = {
            length: model.new_int_var(0, min(demand, order.bar // length), "")
            for length, demand in order.demands.items()
        }
        load = model.new_int_var(0, order.bar, "")
        loss = model.new_int_var(0, order.bar, "")
        used, kept = model.new_bool_var(""), model.new_bool_var("")
        model.add(load == sum(length * count for length, count in counts.items()))
        model.add(load + order.min_remnant * kept <= order.bar * used)
        model.add(loss == order.bar * used - load).only_enforce_if(~kept)
        model.add(kept <= int(position < order.cap))
        loads.append(load)
        if position not in (0, order.cap):
            model.add(loads[-2] >= load)
        bars.append(counts)
        losses.append(loss)
        uses.append(used)
    for length, demand in order.demands.items():
        model.add(sum(counts[length] for counts in bars) == demand)
    model.add(order.bar * sum(uses) >= order.total)
    model.minimize((len(bars) + 1) * sum(losses) + sum(uses))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 8
    solver.parameters.max_time_in_seconds = seconds
    status = solver.solve(model)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return [], False, began
    return [solver.value(load) for load in loads], status == cp_model.OPTIMAL, began


PEERS: dict[str, Callable[[Order, float], Answer]] = {
    "PackingSolver": packingsolver,
    "HiGHS": highs,
    "CP-SAT": cpsat,
}


def main(name: str, seconds: float) -> None:
    order = read_order(json.load(sys.stdin))
    if order is None:
        sys.exit("the peers can't state this job")
    loads, proven, began = PEERS[name](order, seconds)
    elapsed = time.perf_counter() - began
    print(json.dumps({"loss": order.loss(loads), "proven": proven, "seconds": elapsed}))


if __name__ == "__main__":
    main(sys.argv[1], float(sys.argv[2]))
