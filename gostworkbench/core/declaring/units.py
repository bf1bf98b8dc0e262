"""The kinds of value that parameters and results have, with the units that people type."""

from dataclasses import dataclass, field

from .language import mark


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    unit: str = ""
    # Spelling of a unit, in lower case and without spaces -> its size in `unit`.
    spellings: dict[str, float] = field(default_factory=dict)


def _spelt(*groups: tuple[str, float]) -> dict[str, float]:
    return {word: size for words, size in groups for word in words.split()}


LENGTH = Kind(
    "length",
    mark("mm"),
    _spelt(
        ("mm мм", 1),
        ("cm см", 10),
        ("m м", 1000),
        ("µm μm um мкм", 0.001),
        ("in inch inches \" ″ ” '' дюйм дюйма дюймов", 25.4),
        ("ft", 304.8),
    ),
)
POWER = Kind(
    "power",
    mark("kW"),
    # The English horsepower and the metric one differ by 1.4 %.
    _spelt(("kw квт", 1), ("w вт", 0.001), ("hp", 0.7456999), ("л.с. л.с лс ps cv", 0.7354988)),
)
RPM = Kind(
    "rpm",
    mark("rpm"),
    _spelt(
        ("rpm 1/min /min min-1 r/min rev/min u/min min^-1", 1),
        ("об/мин 1/мин мин-1 мин^-1 об./мин об/м об", 1),
    ),
)
VELOCITY = Kind("velocity", mark("m/s"), _spelt(("m/s м/с м/сек", 1), ("m/min м/мин", 1 / 60)))
FORCE = Kind(
    "force",
    mark("N"),
    _spelt(
        ("n н", 1),
        ("kn кн", 1000),
        ("kg кг kgf кгс", 9.80665),
        ("t т tf тс tonne tonnes тонна тонны тонн", 9806.65),
        ("lbf lb lbs", 4.448222),
    ),
)
PERCENT = Kind("percent", "%", _spelt(("%", 1)))
ANGLE = Kind("angle", "°", _spelt(("° deg град º degrees градусов градуса", 1)))
ARC_MINUTES = Kind("arc minutes", "′", _spelt(("′ ' min мин", 1), ("° deg", 60)))
MICRONS = Kind("microns", mark("µm"), _spelt(("µm μm um мкм", 1)))
TORQUE = Kind(
    "torque",
    mark("N·m"),
    _spelt(
        ("n·m n*m nm н·м н*м нм n.m n-m н.м н-м n⋅m н⋅м", 1),
        ("kn·m knm kn*m кн·м кнм кн*м", 1000),
        ("n·mm nmm n*mm н·мм нмм н*мм", 0.001),
        ("kgf·m kgf*m kgfm кгс·м кгс*м кгсм", 9.80665),
        ("lbf·ft lb-ft ft-lb lbf-ft", 1.355818),
    ),
)
PRESSURE = Kind(
    "pressure",
    mark("MPa"),
    _spelt(
        ("mpa мпа n/mm2 н/мм2 n/mm² н/мм²", 1),
        ("gpa гпа", 1000),
        ("kgf/mm2 kgf/mm² кгс/мм2 кгс/мм²", 9.80665),
        ("kgf/cm2 kgf/cm² кгс/см2 кгс/см²", 0.0980665),
        ("ksi", 6.894757),
        ("psi", 0.006894757),
    ),
)
AREA = Kind("area", mark("mm²"), _spelt(("mm2 mm² мм2 мм²", 1)))
FREQUENCY = Kind("frequency", mark("1/s"), _spelt(("1/s 1/с hz гц", 1)))
SLIDING = Kind("sliding", mark("m/min"), _spelt(("m/min м/мин", 1), ("m/s м/с", 60)))
PRESSURE_SPEED = Kind("pressure times speed", mark("MPa·m/min"), _spelt(("mpa·m/min мпа·м/мин", 1)))
LINEAR_MASS = Kind("linear mass", mark("kg/m"), _spelt(("kg/m кг/м", 1)))
UNBALANCE = Kind(
    "unbalance",
    mark("g·m"),
    _spelt(("g·m g*m г·м г*м", 1), ("g·cm g*cm г·см г*см", 0.01), ("g·mm g*mm г·мм г*мм", 0.001)),
)
MASS = Kind("mass", mark("kg"))
DENSITY = Kind(
    "density",
    mark("kg/m³"),
    _spelt(("kg/m3 kg/m³ кг/м3 кг/м³", 1), ("g/cm3 g/cm³ г/см3 г/см³", 1000)),
)
NUMBER = Kind("number")
COUNT = Kind("count")
SWITCH = Kind("switch")
CHOICE = Kind("choice")
TEXT = Kind("text")
