import gc
import sys
from collections import defaultdict

import pytest
from hypothesis import HealthCheck, settings

# Seeded and quick, and nothing is written to the checkout.
settings.register_profile(
    "quick",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")


def pytest_addoption(parser):
    parser.addoption("--exhaustive", action="store_true", help="run the sweeps in full")


def pytest_configure(config):
    config.addinivalue_line("markers", "sweep(n): without --exhaustive, every n-th case only")


def pytest_collection_modifyitems(config, items):
    """Each of FreeCAD's versions starts at another case, so that between them they try more."""
    if config.getoption("--exhaustive"):
        return
    version = sys.modules["FreeCAD"].Version()[:2] if "FreeCAD" in sys.modules else ()
    turn = {("0", "20"): 0, ("1", "0"): 1}.get(tuple(version), 2)
    cases, dropped = defaultdict(list), set()
    for item in items:
        if sweep := item.get_closest_marker("sweep"):
            cases[item.nodeid.partition("[")[0], sweep.args[0]].append(item)
    for (_, step), group in cases.items():
        dropped |= set(group) - set(group[turn % min(step, len(group)) :: step])
    items[:] = [item for item in items if item not in dropped]


def pytest_collection_finish():
    gc.collect()
    gc.freeze()  # The modules and the tests stay to the end, so no collection need visit them.


@pytest.fixture
def sample(request):
    """Every n-th item of a sweep, or all of them with --exhaustive."""
    everything = request.config.getoption("--exhaustive")
    return lambda items, step: list(items)[:: 1 if everything else step]


@pytest.fixture
def doc():
    import FreeCAD

    yield FreeCAD.newDocument("Test")
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
