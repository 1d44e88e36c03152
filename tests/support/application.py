"""QGIS, Processing and the plugin, for scripts that run outside pytest."""

import atexit
import os
import shutil
import sys
import tempfile

from qgis.core import QgsApplication

from .checkout import import_plugin

_alive = []


def start_qgis(with_plugin=True):
    """Start without a window, in a profile that is thrown away afterwards."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    profile = os.environ["QGIS_CUSTOM_CONFIG_PATH"] = tempfile.mkdtemp(prefix="mathcarto-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    application = QgsApplication([], False, profile)
    application.initQgis()
    sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    _alive.append(application)
    if with_plugin:
        _alive.append(import_plugin().classFactory(None))
        _alive[-1].initProcessing()
    # Python would otherwise destroy layers after QGIS itself, and crash on the way out.
    atexit.register(application.exitQgis)
    return application
