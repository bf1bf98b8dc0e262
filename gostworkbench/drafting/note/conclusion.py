"""The summary of the checks, and what they come to."""

from collections.abc import Iterator
from dataclasses import replace

from ...core.belt_drive import BeltDrive
from ...core.belt_rules.layout_fields import NUMBERS, BeltLayout
from ...core.chain_drive import ChainDrive
from ...core.chain_layout import ChainLayout
from ...core.declaring import report
from ...core.declaring.check import governing
from ...core.declaring.language import tr
from ...core.declaring.verdict import Verdict, check_warnings
from ...core.declaring.writing import figure
from ...core.hub_rules.two_shafts import LARGE, SMALL
from ...core.screw_pair import ScrewPair
from ...core.trains.results import DriveTrain
from . import checks
from .data import quantity_cells, quantity_columns
from .document import WIDTH, Column, Phrase, Strong, Table, in_sentence
from .outline import Outline

_SEATS = [
    f"{size}_{name}"
    for size in ("small", "large")
    for name in ("bore_diameter", "bore_name", "key_designation")
]
# The results that the conclusion repeats.
_MAIN: dict[type, list[str]] = {
    BeltDrive: [
        *(
            "belt_order_name",
            "belt_count",
            "belts_by_1980",
            "belts_by_1996",
            "small_datum_diameter",
            "large_datum_diameter",
        ),
        *("actual_ratio", "actual_center_distance", "pre_tension", "shaft_load", *_SEATS),
    ],
    BeltLayout: [
        *(
            "belt_order_name",
            "belt_count",
            "belts_by_1980",
            "belts_by_1996",
            "path_length",
            "tensioner_x",
            "tensioner_y",
        ),
        *("pre_tension", *(f"pulley{number}_shaft_load" for number in NUMBERS)),
    ],
    ChainDrive: [
        *("chain_name", "links", "small_tooth_count", "large_tooth_count", "ratio"),
        *("small_pitch_diameter", "large_pitch_diameter", "mounting_center_distance"),
        *("lubrication_name", "shaft_load", *_SEATS),
    ],
    ChainLayout: [
        *("chain_name", "links", "ratio", "tensioner_x", "tensioner_y", "surplus"),
        "lubrication_name",
        *(
            f"sprocket{number}_{name}"
            for number in NUMBERS
            for name in ("tooth_count", "shaft_load", "bore_diameter", "key_designation")
        ),
    ],
    ScrewPair: [
        *("designation", "screw_length", "nut_travel", "actual_nut_length", "nut_diameter"),
        *("nut_flange_diameter", "nut_flange_thickness", "raising_torque", "drive_torque"),
        *("drive_power", "handle_length", "efficiency", "overall_efficiency"),
    ],
    DriveTrain: [
        *("motor_name", "rated_power", "rated_speed", "needed_power", "efficiency"),
        *("actual_ratio", "output_speed", "speed_error", "output_power", "output_torque"),
    ],
}
_WITH_BEARING = ("drive_torque", "overall_efficiency")  # Without one, these repeat others.


def write_summary(out: Outline, result: Verdict) -> None:
    if not result.checks:
        return
    out.section(tr("Summary of the checks"))
    text = tr(
        "Table {number} lists the checks. A margin is in per cent of its limit.",
        number=out.next_number(Table),
    )
    out.say(text, leads=True)
    columns = (
        Column(tr("Check"), 72, is_left=True),
        Column(tr("Value"), 24),
        Column(tr("Limit"), 24),
        Column(tr("Margin, %"), 22),
        Column(tr("Outcome"), 33),
    )
    out.table(tr("Results of the checks"), columns, map(checks.summary_row, result.checks))


def _main_sizes(result: Verdict) -> Iterator[tuple[Phrase, ...]]:
    rows = report.rows(result)
    for row in (rows[name] for name in _MAIN[type(result)]):
        if row.value is None or (row.field.name in _WITH_BEARING and row.step is None):
            continue
        name, symbol, group = tr(row.field.label), row.symbol, row.field.group
        if group.number or group.position in (SMALL.position, LARGE.position):
            name, symbol = f"{group.heading}: {in_sentence(name)}", ""
        value = getattr(result, row.field.name)
        # To the digits of its step, so that the note has one value for it.
        shown = row.text if isinstance(value, str) else figure(value)
        yield quantity_cells(name, symbol, shown, tr(row.field.kind.unit))


def _write_verdict(out: Outline, result: Verdict) -> None:
    """In whole sentences: the Data sheet's one word is not how a report ends."""
    if any(check.fails for check in result.checks):
        verdict = tr("The design does not meet the conditions of the calculation.")
    elif not result.passes:
        verdict = tr("The design is not confirmed: some checks could not be made.")
    elif any(check.warns for check in result.checks):
        verdict = tr("The design meets the conditions of the calculation, with reservations.")
    else:
        verdict = tr("The design meets the conditions of the calculation.")
    load = " " + tr("Design load: {load}.", load=result.verdict_load) if result.verdict_load else ""
    out.say(Strong(verdict), load)
    if worst := governing(result.checks):
        name, margin = checks.title(worst), checks.margin(worst)
        out.say(
            tr(
                "The check that governs is «{name}», with a margin of {margin} %.",
                name=name,
                margin=margin,
            )
        )
    for text in result.task.findings if result.task else ():
        out.say(text)


def _write_list(out: Outline, opening: str, items: list[str]) -> None:
    if items:
        out.say(opening, leads=True)
    for text in items:
        out.say(f"–\xa0{text}")


def _other_warnings(result: Verdict) -> list[str]:
    """Not those about checks, which would give their numbers again, to other digits."""
    said = [replace(check, part="").warning() for check in result.checks if check.is_exceeded]
    said += check_warnings((result.alone or result).checks)
    return [text for text in result.warnings if not text.endswith(tuple(said))]


def write_conclusion(out: Outline, result: Verdict) -> None:
    out.section(tr("Conclusion"))
    if result.conclusion:
        _write_verdict(out, result)
    else:
        out.say(tr("The sizes are found. Without a load there is no verdict on strength."))
    if result.task:
        out.say(tr("Method: {name}.", name=result.task.method))
    _write_list(out, tr("Not met:"), [checks.advice(c) for c in result.checks if c.fails])
    _write_list(out, tr("Reservations:"), [checks.advice(c) for c in result.checks if c.warns])
    _write_list(out, tr("Warnings:"), _other_warnings(result))
    if result.not_checked:
        out.say(tr("Not checked: {names}.", names=result.not_checked))
    out.say(tr("Table {number} lists the main results.", number=out.next_number(Table)), leads=True)
    name, symbol, value, unit = quantity_columns()
    rest = WIDTH - symbol.width - unit.width
    columns = (
        Column(name.heading, 0.55 * rest, True),
        symbol,
        Column(value.heading, 0.45 * rest),
        unit,
    )
    out.table(tr("Main results"), columns, _main_sizes(result))
