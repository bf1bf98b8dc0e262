"""What a name seems to be, where it is none of ours."""

import re

from .language import mark, tr
from .typed_text import UnreadableError, folded

Products = tuple[tuple[str, str], ...]

# The patterns are for folded text, in which ПРД reads ПPД and ШВП reads ШBП.
_TIMING_BELT = (
    r"GT-?[235]|[235]GT|HTD|^A?T(2\.5|5|10|20)(?!\d)|MXL|\dXL|XL\d|(?<!\d)S?(3|5|8|14)M(?![MA-Z])"
    r"|^\d+-?[358]M$|^\d{3}[LH]\d{3}$|TIMING|ЗУБЧATЫЙ",
    mark("a timing belt"),
)
CHAINS: Products = (
    (r"^(AL|BL|LH|LL|EL)-?\d{3}|LEAF", mark("a leaf chain")),
    (r"^[AC]?2(04|05|06|08|10|12|16)[02](?!\d)|^C?2[0-3]\d[AB]|ПPД", mark("a double-pitch chain")),
    (r"^ПЗ|^SC-?\d|SILENT|ЗУБЧATAЯ", mark("a silent chain")),
    (r"^(TPД|ПBP|MC?-?\d{2}|FV-?\d|CA-?\d{3})|CONVEYOR|ТЯГОВАЯ", mark("a conveyor chain")),
    _TIMING_BELT,
    (r"^(SP|XP)[ZABC]", mark("a V-belt")),
)
THREADS: Products = (
    (r"ACME|AKME", mark("an ACME thread")),
    (r"^(SF[A-Z]{1,2}|DFU|RM)-?\d{4}|^\d{4}$|ШBП|BALL", mark("a ball screw")),
    (r"^M-?\d", mark("a metric thread")),
    (r"^(G|RC?|RP)\d+(/\d|\"|$)|NPT|BSP|TPУБ", mark("a pipe thread")),
    (r"UN[CFE]|TPI|BSW|^\d+/\d+\"?-\d|^\d\"-\d", mark("an inch thread")),
    (r"^(S|УП\.?)\d+X|BUTTRESS|УПOP", mark("a buttress thread")),
    (r"^(RD|KP\.?)\d", mark("a round thread")),
    (r"^SQ|ПPЯM", mark("a square thread")),
)
BELTS: Products = (
    _TIMING_BELT,
    (r"^\d*E?P[HJKLM]\d|^\d+P?[JK]\d*$|ПOЛИKЛИH|POLY-?V", mark("a ribbed belt")),
    (r"^[358]VX?-?\d|^(9|15|25)[NJ]-?\d", mark("an American wedge belt")),
    (r"^\d[/-]?(H[ABC]|SP[ZABC]|R[ABC])", mark("a banded belt")),
    (r"^H?(AA|BB|CC)-?\d", mark("a double V-belt")),
)


def refuse_other_product(name: str, products: Products) -> None:
    key = folded(name)
    for pattern, product in products:
        if re.search(pattern, key):
            raise UnreadableError(
                tr("this seems to be {product}, which is not offered.", product=tr(product))
            )
