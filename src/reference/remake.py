"""Remakes the reference tables, and writes them to a folder or checks the committed ones."""

import argparse
import csv
import sys
import time
from pathlib import Path

from mpmath import inf, isfinite, mpf, nstr

from precise import Row
from tables import TABLES, Column, Table

COMMITTED = Path(__file__).resolve().parents[1] / "test" / "resources" / "reference"


def remake(table: Table, row: Row) -> Row:
    # The results are held back, so that no search can start from the answer.
    results = table.compute({name: cell for name, cell in row.items() if name not in table.results})
    return row | {
        name: "" if results[name] is None else nstr(results[name], column.digits).removesuffix(".0")
        for name, column in table.results.items()
    }


def difference(name: str, column: Column, old: Row, new: Row) -> mpf:
    if not old[name] or not new[name]:
        return mpf(0) if old[name] == new[name] else inf
    value = mpf(new[name])
    gap = abs(mpf(old[name]) - value)
    if column.unit == "key_clicks":
        unit = mpf(new["key_clicks"])
    else:
        unit = abs(value) if column.unit == "|value|" else max(1, abs(value))
    if gap == 0:
        return gap
    return gap / unit if unit and isfinite(gap) else inf


def check(table: Table, old: list[Row], new: list[Row]) -> bool:
    """Prints each column's largest difference and every mismatch, and tells if there was none."""
    agrees = True
    for name, column in table.results.items():
        gaps = [difference(name, column, *pair) for pair in zip(old, new)]
        print(f"  {name}: {float(max(gaps)):.2g} of {column.unit} (limit {column.limit:g})")
        for i, gap in enumerate(gaps):
            if gap > column.limit:
                agrees = False
                print(
                    f"    MISMATCH in line {i + 2}: {old[i][name]!r} is remade as {new[i][name]!r}"
                )
    return agrees


def write(path: Path, rows: list[Row]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--check", action="store_true", help="compare, and exit with 1 on a mismatch"
    )
    parser.add_argument("--out", type=Path, metavar="FOLDER", help="write the tables here")
    parser.add_argument(
        "--source", type=Path, default=COMMITTED, metavar="FOLDER", help="read the tables from here"
    )
    parser.add_argument("names", nargs="*", metavar="TABLE", help="such as rates.csv; all if none")
    arguments = parser.parse_args()
    if not arguments.check and not arguments.out:
        parser.error("give --check, --out or both")
    names = arguments.names or list(TABLES)
    for name in names:
        if name not in TABLES:
            parser.error(f"{name} is not one of {', '.join(TABLES)}")
        if not (arguments.source / name).is_file():
            parser.error(f"{arguments.source} has no {name}")
    agrees = True
    for name in names:
        start = time.monotonic()
        with (arguments.source / name).open(newline="", encoding="utf-8") as file:
            old = list(csv.DictReader(file))
        new = [remake(TABLES[name], row) for row in old]
        print(f"{name}: {len(new)} rows in {time.monotonic() - start:.0f} s", flush=True)
        if arguments.out:
            write(arguments.out / name, new)
        if arguments.check:
            agrees &= check(TABLES[name], old, new)
    return 0 if agrees else 1


if __name__ == "__main__":
    sys.exit(main())
