"""Write seeded sets of jobs to a folder, one case a line."""

import json
import random
import sys
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path
from typing import Any

Json = dict[str, Any]


def parts(
    dice: random.Random, lengths: int, shortest: int, longest: int, most: int
) -> list[Json]:
    chosen = dice.sample(range(shortest, longest), lengths)
    return [{"length": length, "quantity": dice.randint(1, most)} for length in chosen]


def small(dice: random.Random) -> Json:
    """A few bars of one length, as in the paper."""
    bar = dice.choice([3000, 3500, 6000])
    return {
        "settings": {"kerf": 0, "goal": "waste", "max_remnants": dice.randint(1, 3)},
        "parts": parts(dice, dice.randint(4, 14), bar // 25, bar // 3, 4),
        "stock": [{"length": bar}],
    }


def shop(dice: random.Random, lengths: int, most: int) -> Json:
    """Kerf, trim, several stock lengths, perhaps prices, perhaps a rack."""
    bars = dice.choice([[6000], [6000, 8000], [5000, 6400, 12000]])
    stock: list[Json] = [{"length": bar} for bar in bars]
    if dice.random() < 0.4:
        for bar in stock:
            bar["price"] = round(bar["length"] * dice.uniform(0.007, 0.009), 2)
    for _ in range(dice.choice([0, 4, 10])):
        stock.append({"length": dice.randint(600, 3500), "remnant": True})
    settings = {
        "goal": dice.choice(["cost", "cost", "waste"]),
        "kerf": dice.randint(2, 5),
        "trim_start": dice.choice([0, 15]),
        "min_remnant": dice.choice([300, 600, 900]),
        "max_remnants": dice.choice([1, 1, 2, 3, None]),
    }
    order = parts(dice, lengths, 240, dice.randint(1800, 4600), most)
    return {"settings": settings, "parts": order, "stock": stock}


def packing(dice: random.Random) -> Json:
    """Bin packing: bars sawn into three, or lengths drawn evenly."""
    lengths = [dice.randint(100, 700) for _ in range(200)]
    if dice.random() < 0.5:
        pairs = [(dice.randint(260, 480), dice.randint(250, 260)) for _ in range(80)]
        lengths = [length for pair in pairs for length in (*pair, 1000 - sum(pair))]
    return {
        "settings": {"kerf": 0, "max_remnants": 0},
        "parts": [{"length": length} for length in lengths],
        "stock": [{"length": 1000}],
    }


def hidden(dice: random.Random) -> Json:
    """About 400 pieces that fill their bars exactly, in few ways.

    Three bars are sawn into five or six pieces. Each further bar starts with a long piece, if
    possible one that no pieces so far can complete, and gets two or three more that do (after
    Delorme, Iori and Martello's augmented instances).
    """
    bar, lengths = 10_000, list[int]()
    for pieces in (5, 5, 6):
        cuts = [0, *sorted(dice.sample(range(400, bar - 400, 7), pieces - 1)), bar]
        lengths += [end - start for start, end in pairwise(cuts)]
    sums = 1
    for length in lengths:
        sums |= sums << length
    while len(lengths) < 400:
        gaps = [rest for rest in range(300, bar // 2) if not sums >> rest & 1]
        rest = dice.choice(gaps or range(300, bar // 2))
        cuts = sorted(dice.sample(range(1, rest), 2 if dice.random() < 0.1 else 1))
        short = [end - start for start, end in pairwise([0, *cuts, rest])]
        for length in (bar - rest, *short):
            lengths.append(length)
            sums = (sums | sums << length) % (1 << bar)
    dice.shuffle(lengths)
    return {
        "settings": {"kerf": 0, "max_remnants": 0},
        "parts": [{"length": length} for length in lengths],
        "stock": [{"length": bar}],
    }


def many_lengths(dice: random.Random) -> Json:
    """Hundreds of lengths with two decimals, drawn evenly from a part of the bar."""
    bar = dice.choice([6000, 12000, 15000])
    shortest, longest = dice.choice([(1, 70), (1, 70), (5, 40), (20, 80)])
    count = dice.choice([250, 500, 1000, 2000])
    order = parts(dice, count, bar * shortest, bar * longest, 19)
    return {
        "settings": {"kerf": 3, "min_remnant": bar, "max_remnants": 0},
        "parts": [{**part, "length": part["length"] / 100} for part in order],
        "stock": [{"length": bar}],
    }


SETS: dict[str, tuple[int, Callable[[random.Random], Json]]] = {
    "small": (40, small),
    "workshop": (60, lambda dice: shop(dice, dice.randint(8, 20), 8)),
    "factory": (
        20,
        lambda dice: shop(dice, dice.randint(30, 140), dice.randint(6, 40)),
    ),
    "packing": (20, packing),
    "hidden": (10, hidden),
    "lengths": (12, many_lengths),
}


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, (count, make) in SETS.items():
        with (folder / f"{name}.jsonl").open("w") as file:
            for seed in range(count):
                job = {"version": 1, "unit": "mm", **make(random.Random(seed))}
                print(json.dumps({"name": f"{name}-{seed}", "job": job}), file=file)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
