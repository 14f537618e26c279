"""The paper's own measurements: Table I, in seconds. No other figure is typed in."""

from diodes.lab.tally import Average

TABLE_I = {
    "paper": {
        4: Average(0.00040, 0.00004),
        6: Average(0.008, 0.001),
        8: Average(0.15, 0.02),
        10: Average(8, 1),
    },
    "exhaustive": {
        4: Average(0.000018, 0.000001),
        6: Average(0.058, 0.006),
        8: Average(3000, 200),
    },
}
