"""The public functions. Panels, macros and tests all come through here.

Lengths are in mm, power in kW and speed in rpm. Any value may also be text as people type it,
such as "7,5 kW". A keyword `snake_case` is the property and the sheet alias `CamelCase`;
docs/parameters.md lists them all. Bad input raises ParameterError before the document changes.
The caller recomputes the document, once.
"""

from ..core.chain_rules.chains import chain_names
from ..core.declaring.fields import ParameterError
from ..core.thread_rules.sizes import size_names as thread_sizes
from .belts import (
    cut_pulley_grooves,
    find_belt_drives,
    make_belt_drive,
    make_multi_pulley_drive,
    make_pulley,
)
from .chains import (
    design_chain_drive,
    find_chain_drives,
    make_chain_drive,
    make_cutter,
    make_multi_sprocket_drive,
    make_sprocket,
)
from .changing import (
    add_data_sheet,
    add_drawing,
    add_members,
    add_outline,
    add_parameter_sheet,
    add_sketches,
    choose_again,
    members,
    parameters,
    update,
    update_drawing,
)
from .exporting import (
    export_drawing,
    export_dxf,
    export_mesh,
    export_note,
    export_project,
    export_range,
    export_step,
)
from .making import Number, Path, Reference, calculate, identify, make, pinning
from .screws import (
    design_screw_pair,
    find_screw_pairs,
    make_lead_screw,
    make_nut,
    make_screw_pair,
    thread_hole,
    thread_shaft,
)
from .trains import design_drive_train

__all__ = [
    "Number",
    "ParameterError",
    "Path",
    "Reference",
    "add_data_sheet",
    "add_drawing",
    "add_members",
    "add_outline",
    "add_parameter_sheet",
    "add_sketches",
    "calculate",
    "chain_names",
    "choose_again",
    "cut_pulley_grooves",
    "design_chain_drive",
    "design_drive_train",
    "design_screw_pair",
    "export_drawing",
    "export_dxf",
    "export_mesh",
    "export_note",
    "export_project",
    "export_range",
    "export_step",
    "find_belt_drives",
    "find_chain_drives",
    "find_screw_pairs",
    "identify",
    "make",
    "make_belt_drive",
    "make_chain_drive",
    "make_cutter",
    "make_lead_screw",
    "make_multi_pulley_drive",
    "make_multi_sprocket_drive",
    "make_nut",
    "make_pulley",
    "make_screw_pair",
    "make_sprocket",
    "members",
    "parameters",
    "pinning",
    "thread_hole",
    "thread_shaft",
    "thread_sizes",
    "update",
    "update_drawing",
]
