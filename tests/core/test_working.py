"""A person can recheck every number: the printed formulas are read here as they are printed."""

import math
import re

import pytest
from pytest import approx
from tasks import CHAIN, TASKS, designs

from gostworkbench import api
from gostworkbench.core.declaring import report
from gostworkbench.core.declaring.formula import named, sqrt
from gostworkbench.core.declaring.language import speaking
from gostworkbench.core.declaring.writing import digits_for, line, written

CALCULATOR = {
    "pi": math.pi,
    "sqrt": math.sqrt,
    "cbrt": lambda x: x ** (1 / 3),
    "lg": math.log10,
    **{n: lambda x, n=n: getattr(math, n)(math.radians(x)) for n in ("sin", "cos", "tan")},
    **{
        f"arc{n}": lambda x, n=n: math.degrees(getattr(math, f"a{n}")(x))
        for n in ("sin", "cos", "tan")
    },
}
KEYS = {",": ".", ";": ",", "·": "*", "−": "-", "^": "**", "²": "**2", "³": "**3", "°": ""}
KEYS |= {"√": "sqrt", "∛": "cbrt", "π": "pi", "tg": "tan"}


def worked_out(text):
    for printed, typed in KEYS.items():
        text = text.replace(printed, typed)
    return eval(re.sub(r"\|(.*)\|", r"abs(\1)", text), CALCULATOR)


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("kind", [*TASKS, "DriveTrain"])
def test_the_printed_numbers_give_the_printed_result(kind, language, sample):
    count = 0
    with speaking(language):
        for task, result in designs(kind, sample(range(400), 20)):
            for step in (step for step in result.steps if step.numbers):
                *_, numbers, printed = str(step).removesuffix(step.unit).split(" = ")
                assert worked_out(numbers) == approx(worked_out(printed), rel=1.1e-3), (step, task)
                assert worked_out(printed) == approx(step.value, rel=6e-4)
                count += 1
    assert count > 200


@pytest.mark.parametrize("kind", [*TASKS, "DriveTrain"])
def test_a_formula_uses_only_what_was_said_before(kind, sample):
    for task, result in designs(kind, sample(range(400), 40)):
        known = {}
        for step in result.steps:
            assert step.name and step.source, step
            for term in leaves(step.term):
                if term.symbol:
                    assert known[step.part, term.symbol] == approx(term), (str(step), task)
            known[step.part, step.symbol] = step.value
            # Any other number is a constant of the method, and not a result that has lost its name.
            if step.symbol != "N0":
                assert not re.search(
                    r"\d\.\d{3}", step.formula.replace("1.055", "").replace("0.7457", "")
                ), step


def leaves(term):
    operands = getattr(term, "operands", ())
    if operands:
        return [leaf for operand in operands for leaf in leaves(operand)]
    return [term] * hasattr(term, "symbol")


def test_a_step_reads_as_in_a_textbook():
    task = {"chain": "ПР-25,4-60", "small_teeth": 23, "power": 5.5, "speed": 300}
    with speaking("ru"):
        (pull,) = (s for s in api.calculate("ChainDrive", task).steps if s.symbol == "Ft")
        assert str(pull) == "Ft = 1000 N / v = 1000 · 5,5 / 2,921 = 1883 Н"
    assert (pull.name, pull.value) == ("Pull", approx(1882.9, abs=0.05))
    assert pull.source == "Chain drive textbooks (two sources)"


def test_brackets_stand_where_they_are_needed():
    a, b, c = named(2, "a"), named(-3, "b"), named(0.5, "c")
    for term, symbols, numbers in (
        (a - (b - c), "a − (b − c)", "2 − (−3 − 0.5)"),
        (a / (b * c), "a / (b c)", "2 / ((−3) · 0.5)"),
        (a / b * c, "(a / b) c", "(2 / (−3)) · 0.5"),
        (b**2 + a * 4, "b² + a · 4", "(−3)² + 2 · 4"),
        (sqrt(a + c) ** (a - c), "(√(a + c))^(a − c)", "(√(2 + 0.5))^(2 − 0.5)"),
    ):
        assert (line(written(term)), line(written(term, digits_for(term)))) == (symbols, numbers)
        assert worked_out(numbers) == approx(float(term))


def test_a_small_difference_gets_more_digits():
    term = named(100.012345, "a") - named(100, "b")
    assert worked_out(line(written(term, digits_for(term)))) == approx(0.012345, rel=1.5e-3)


def test_case_99_what_is_given_assumed_and_chosen():
    task = CHAIN | {"power": 5.5, "speed": 300, "wanted_ratio": 3, "shifts": 1, "sag_factor": 2}
    sources = {step.symbol: step.source for step in api.calculate("ChainDrive", task).steps}
    assert [sources[s] for s in ("N", "ns", "kf", "θ", "z1")] == [
        *["Given"] * 3,
        "Assumed",
        "Chosen",
    ]


@pytest.mark.parametrize("kind", TASKS)
def test_case_99_the_table_follows_from_the_steps(kind):
    ((_, result),) = designs(kind, [3])
    rows = [row for row in report.rows(result).values() if row.step and row.value is not None]
    assert len(rows) > 15
    for row in rows:
        if not isinstance(row.step.value, str):
            assert getattr(result, row.field.name) == row.step.value
        assert row.step.formula in row.origin and row.origin
    # A table is never cited without its standard, nor a symbol given two values.
    assert not [step for step in result.steps if step.source.startswith(("Table", "Clause"))]
    own = [s.symbol for s in result.steps if s.symbol and not s.part and ":" not in s.section]
    assert len(own) == len(set(own))
