"""HiGHS reads the LP files of both models, and reaches the optimum that Retalho finds.

Usage: lp_files.py RETALHO [JOBS]
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import highspy


def small_job(seed):
    draw = random.Random(seed)
    materials = ["tube", "flat"][: draw.choice([1, 1, 2])]
    priced = draw.random() < 0.4
    parts, stock = [], []
    for material in materials:
        for _ in range(draw.randint(1, 3)):
            parts.append({"material": material, "length": draw.randint(8, 70), "quantity": draw.randint(1, 2)})
        for _ in range(draw.randint(1, 2)):
            bar = {"material": material, "length": draw.randint(60, 120), "quantity": draw.choice([None, None, 1, 2])}
            stock.append(bar | ({"price": draw.randint(10, 90) / 4} if priced else {}))
        if draw.random() < 0.4:
            stock.append({"material": material, "length": draw.randint(10, 60), "remnant": True})
    settings = {
        "goal": draw.choice(["cost", "waste"]),
        "kerf": draw.choice([0, 1, 2.5]),
        "trim_start": draw.choice([0, 3]),
        "trim_end": draw.choice([0, 0, 5]),
        "min_remnant": draw.choice([None, 0, 10, 25]),
        "max_remnants": draw.choice([0, 1, 1, 2, None]),
    }
    return {"version": 1, "unit": "mm", "settings": settings, "parts": parts, "stock": stock}


def retalho(program, job, *arguments):
    done = subprocess.run(
        [program, *arguments, "-", "--time-limit", "600"], input=json.dumps(job), capture_output=True, text=True, check=False
    )
    assert done.returncode in (0, 3), done.stderr
    return done.stdout


def first_figure(job, material, model):
    if job["settings"]["goal"] == "cost":
        return material["cost"]
    # Under Model 1's hard cap no remnant is lost.
    return material["scrap" if model == 1 else "loss"]


def optimum(text):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.lp")
        path.write_text(text, encoding="utf-8")
        highs = highspy.Highs()
        highs.silent()
        highs.setOptionValue("mip_rel_gap", 0.0)
        assert highs.readModel(str(path)) == highspy.HighsStatus.kOk, text
    highs.run()
    assert highs.getModelStatus() in (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kModelEmpty), text
    return highs.getObjectiveValue()


def main():
    program, count = sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 60
    for seed in range(count):
        job = small_job(seed)
        for model in (1, 2):
            plan = json.loads(retalho(program, job, "solve", "--format", "json", "--method", f"model{model}"))
            expected = sum(first_figure(job, material, model) for material in plan["materials"])
            found = optimum(retalho(program, job, "lp", "--model", str(model)))
            assert abs(found - expected) < 1e-4, f"Model {model}: HiGHS has {found}, not {expected}, on {json.dumps(job)}"
    print(f"HiGHS agrees on both models of {count} jobs")


if __name__ == "__main__":
    main()
