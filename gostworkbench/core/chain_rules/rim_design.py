"""Choosing a sprocket's cross-section from its parameters, and saying where it departs."""

from ..declaring.language import tr
from ..declaring.tables import rounded, rounded_down
from ..hub_rules.hub import Hub
from ..plane.geometry import Holes
from . import rim as table_2
from .chains import Chain
from .forms import GOST, rim_diameter, rim_sizes
from .rim import Rim
from .sprocket_fields import SprocketParameters
from .tooth import Toothing

# Between a tooth of the user's thickness and the chain's inner plates, mm.
_LEAST_SIDE_GAP = 0.05


def design_rim(p: SprocketParameters, chain: Chain, toothing: Toothing) -> Rim:
    diameter = _rim_diameter(p, chain, toothing)
    usual, root = rim_sizes(p.tooth_form, chain), toothing.form.root_diameter / 2
    width = _tooth_width(p, chain, usual.tooth_width)
    overall_width, shoulder = _overall_width(p, chain, width), _shoulder(p, chain)
    flat_radius, side_radius = root, 0.0
    if not p.square_sides:
        # GOST's own pointed teeth are rounded from the blank that they are cut in.
        from_blank = p.tooth_form == GOST and not p.seat_play
        top = (toothing.blank_diameter if from_blank else toothing.tip_diameter) / 2
        corners = [root, *(abs(segment.start) for segment in toothing.outline)]
        flat_radius = table_2.flat_radius(top - usual.rounding_depth, corners)
        side_radius = table_2.radius_leaving_tip(usual.side_radius, usual.rounding_depth, width)
    spaces = [shoulder] if shoulder else []
    if chain.strands > 1:
        spaces.append((overall_width - chain.strands * width) / (chain.strands - 1) / 2)
    return Rim(
        strands=chain.strands,
        tooth_width=width,
        overall_width=overall_width,
        tip_radius=abs(toothing.outline[0].start),
        flat_radius=flat_radius,
        side_radius=side_radius,
        radius=(diameter or 0) / 2,
        fillet=_fillet(p, usual.fillet, diameter, min(flat_radius, root), spaces),
        shoulder=shoulder,
        root_radius=root,
        form=p.tooth_form,
    )


def _rim_diameter(p: SprocketParameters, chain: Chain, toothing: Toothing) -> float | None:
    if p.larger_rim and p.tooth_form == GOST and toothing.form.pitch_diameter >= 150:
        raise p.error(
            "larger_rim",
            tr("Table 2 allows it only below a pitch diameter of 150 mm. Turn it off."),
        )
    diameter = rim_diameter(p.tooth_form, chain, p.teeth, p.larger_rim)
    if diameter and p.seat_play:  # The roots have come down.
        return min(diameter, rounded_down(toothing.form.root_diameter - 1))
    return diameter


def _shoulder(p: SprocketParameters, chain: Chain) -> float:
    if p.rim != "shouldered":
        return 0.0
    return p.shoulder_width or max(rounded(chain.pitch / 4), 2.0)


def _overall_width(p: SprocketParameters, chain: Chain, width: float) -> float:
    if chain.strands == 1:
        return width
    if chain.strand_spacing is None:
        raise p.error("strand_spacing", missing_size())
    if chain.strand_spacing < chain.inner_width + 0.5:
        raise p.error(
            "strand_spacing",
            tr("it leaves no room for the plates. Use more than the chain's inner width."),
        )
    decimals = 1 if p.tooth_form == GOST and not p.thickness else 3
    return rounded((chain.strands - 1) * chain.strand_spacing + width, decimals)


def _fillet(
    p: SprocketParameters, usual: float, diameter: float | None, foot: float, spaces: list[float]
) -> float:
    """`foot` is the radius at which the teeth begin; `spaces` are the widths beside them."""
    if diameter is None:
        if spaces:
            raise p.error("plate_height", missing_size())
        return usual
    under_teeth = foot - diameter / 2
    if diameter < 2 or under_teeth < 0.2:
        raise p.error(
            "plate_height",
            tr("it gives no rim under the teeth. Check it: plates are about a pitch high."),
        )
    if spaces:
        return table_2.fillet_within(usual, under_teeth, *spaces)
    return usual


def rim_notes(chain: Chain, rim: Rim) -> list[str]:
    notes, usual = [], rim_sizes(rim.form, chain)
    if rim.fillet < usual.fillet:
        notes.append(tr("The rim fillet is smaller than the standard's, which does not fit."))
    if rim.side_radius > usual.side_radius:
        notes.append(tr("The side radius exceeds the standard's least, so that a tip remains."))
    return notes


def rim_warnings(p: SprocketParameters, rim: Rim, hub: Hub, bolts: Holes | None) -> list[str]:
    warnings = []
    if p.shoulder_width and not rim.shoulder:
        warnings.append(tr("The shoulder width is not used: the rim is plain."))
    reach = max(hub.clear_radius, bolts.circle_radius + bolts.radius if bolts else 0)
    if not rim.radius:
        warnings.append(tr("The rim diameter is unknown: enter the chain's plate height."))
    elif reach > rim.radius:
        warnings.append(
            tr("The shaft or the bolts lie outside the rim diameter: chain plates may strike them.")
        )
    return warnings


def missing_size() -> str:
    return tr("this sprocket needs it, and it is not known for this chain. Enter it.")


def _tooth_width(p: SprocketParameters, chain: Chain, usual: float) -> float:
    if p.thickness:
        if p.thickness > chain.inner_width - _LEAST_SIDE_GAP + 1e-9:
            problem = tr(
                "the chain is {inside} mm inside, and would not go on. Use {usual} mm or less.",
                inside=chain.inner_width,
                usual=usual,
            )
            raise p.error("thickness", problem)
        return p.thickness
    if not p.whole_width:
        return usual
    width = table_2.tooth_width(chain) if p.tooth_form == GOST else usual
    if chain.strands > 1 or p.rim != "plain" or width < 1:
        problem = tr("it is only for a single-strand plain disc. Turn it off.")
        if p.tooth_form == GOST:
            problem = tr("clause 1.5 allows it only for a single-strand plain disc. Turn it off.")
        raise p.error("whole_width", problem)
    return rounded_down(width)
