"""How often a slip gets its cause, on random beams and sections: python -m benchmarks.diagnosis [PROBLEMS]"""

import sys

from tests.checker.diagnosis.experiment import rates, run

OUTCOMES = ("named rightly", "follow_through", "no slip named", "named wrongly", "correct")


def main() -> None:
    counts = run(int(sys.argv[1]) if sys.argv[1:] else 300)
    print(f"{'':16}", *(f"{outcome:>15}" for outcome in OUTCOMES))
    for slip in dict.fromkeys(slip for slip, _ in counts):
        print(f"{slip:16}", *(f"{counts[slip, outcome]:15}" for outcome in OUTCOMES))
    right, false = rates(counts)
    print(f"Slips that get their cause: {right:.1%}. Unrelated answers that get a named slip: {false:.2%}.")


if __name__ == "__main__":
    main()
