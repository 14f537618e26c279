"""Update rules side by side, on the paper's hardest puzzles: `python -m benchmarks.rules`.

ADMM is also run at the paper's step and at a long one, and the paper's rule at a long one, so that
the form of a rule can be told from its step size.
"""

import numpy as np

import diodes

TRIALS = {6: 500, 8: 100}
RESAMPLES = 2000


def relaxed(beta_at):
    def rule(x, divide, concur, iteration):
        xa = divide(x)
        xb = concur(2 * xa - x)
        return x + beta_at(iteration) * (xb - xa), xb

    return rule


def admm(step):
    """The state is z + u: the consensus, plus each copy's running disagreement with it."""

    def rule(x, divide, concur, iteration):
        z = concur(x)
        u = x - z
        xa = divide(z - u)
        z = concur(xa + u)
        return z + u + step * (xa - z), z

    return rule


RULES = {
    "β = 0.5": relaxed(lambda iteration: 0.5),
    "ADMM, step 0.1": admm(0.1),
    "ADMM, step 0.5": admm(0.5),
    "Decaying β": relaxed(lambda iteration: 0.1 + 0.8 * 0.99**iteration),
}


def main() -> None:
    chance = np.random.default_rng(0)
    print("| n | Rule | Median | Of the paper's | Quicker on | Capped |")
    print("| --- | --- | --- | --- | --- | --- |")
    for nodes, trials in TRIALS.items():
        runs = diodes.experiment(nodes=nodes, trials=trials, rules=RULES).trials
        runs["work"] = runs.work.where(runs.ending == "solved", np.inf)
        works = runs.pivot(index="trial", columns="method", values="work")
        papers, draws = works["paper"].to_numpy(), chance.integers(trials, size=(RESAMPLES, trials))
        for name in ("paper", *RULES):
            own = works[name].to_numpy()
            ratios = np.median(own[draws], 1) / np.median(papers[draws], 1)
            low, high = np.quantile(ratios, [0.025, 0.975])
            ratio = f"{np.median(own) / np.median(papers):.2f} ({low:.2f} to {high:.2f})"
            against = "|" if name == "paper" else f"{ratio} | {np.mean(own < papers):.0%}"
            capped = f"{np.isinf(own).mean():.1%}"
            print(
                f"| {nodes} | {name} | {np.median(own):,.0f} | {against} | {capped} |", flush=True
            )


if __name__ == "__main__":
    main()
