import os
import tempfile

import pytest
from hypothesis import HealthCheck, settings

import checkout

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
checkout.make_importable()

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def qapp():
    """Real QGIS with an empty profile. It stands in for pytest-qt's own application."""
    from qgis.core import QgsApplication

    with tempfile.TemporaryDirectory() as profile:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        app = QgsApplication([], True, profile)
        app.initQgis()
        yield app


@pytest.fixture(scope="session")
def data():
    """The folder of real traces."""
    if not (checkout.DATA / "austin-2015-09-06.csv.gz").exists():
        pytest.skip(f"no real traces in {checkout.DATA}; set CROWDSENSE_DATA")
    return checkout.DATA
