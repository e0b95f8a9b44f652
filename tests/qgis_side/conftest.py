import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
)

import crowdsense
from crowdsense.plugin.assets import SAMPLE
from crowdsense.plugin.samples.town_files import write_town
from hosts import Profile


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.errors.append(text)


class Runner:
    """Runs an algorithm as `processing.run` does. `log` and `context` are those of the last run."""

    def __init__(self):
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())

    def __call__(self, name, log=None, **parameters):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"crowdsense:{name}")
        if algorithm.parameterDefinition("OUTPUT"):
            parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
        self.log = log or Log()
        assert algorithm.checkParameterValues(parameters, self.context) == (True, "")
        results, succeeded = algorithm.run(parameters, self.context, self.log)
        if not succeeded:
            raise QgsProcessingException(" ".join(self.log.errors))
        return results

    def layer(self, reference):
        return QgsProcessingUtils.mapLayerFromString(reference, self.context)

    def rows(self, reference):
        layer = self.layer(reference)
        return [dict(zip(layer.fields().names(), feature.attributes())) for feature in layer.getFeatures()]


@pytest.fixture
def project(qapp):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def run(project):
    plugin = crowdsense.classFactory(None)
    plugin.initProcessing()
    runner = Runner()
    yield runner
    runner.context.temporaryLayerStore().removeAllMapLayers()
    plugin.unload()


@pytest.fixture
def new_log():
    return Log


@pytest.fixture(scope="session")
def harbour(tmp_path_factory):
    """Two hours of the sample, as a CSV file."""
    lines = SAMPLE.read_text().splitlines()
    path = tmp_path_factory.mktemp("harbour") / "harbour.csv"
    path.write_text("\n".join([lines[0], *(line for line in lines if "T17:" in line or "T18:" in line)]) + "\n")
    return str(path)


@pytest.fixture(scope="session")
def town(tmp_path_factory):
    """The files of the invented town."""
    return write_town(tmp_path_factory.mktemp("town"))


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    return Profile(tmp_path_factory.mktemp("profile")).install_zip().enable()
