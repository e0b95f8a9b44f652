"""Real QGIS programs, run on a profile of their own with no trace of the test environment."""

import json
import os
import shutil
import subprocess
import zipfile

import build_zip

PROGRAM = shutil.which("qgis_process.bin") or shutil.which("qgis_process")


class Profile:
    def __init__(self, folder, locale=None):
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
        settings.parent.mkdir()
        # QGIS's window would otherwise ask the internet for news.
        quiet = "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        quiet += "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
        settings.write_text(quiet + (f"[locale]\noverrideFlag=true\nuserLocale={locale}\n" if locale else ""))

    def install_zip(self):
        build_zip.build(self.folder / "crowdsense.zip")
        with zipfile.ZipFile(self.folder / "crowdsense.zip") as archive:
            archive.extractall(self.plugins)
        return self

    def environment(self, **more):
        kept = {key: value for key, value in os.environ.items() if key in ("HOME", "LANG", "LC_ALL", "XDG_RUNTIME_DIR")}
        return {**kept, "PATH": "/usr/bin:/bin", "QGIS_CUSTOM_CONFIG_PATH": str(self.folder), **more}

    def call(self, *words, before=None, **environment):
        environment = self.environment(QT_QPA_PLATFORM="offscreen", **environment)
        return subprocess.run(
            [PROGRAM, *map(str, words)],
            env=environment,
            cwd=self.folder,
            capture_output=True,
            encoding="utf-8",
            timeout=600,
            preexec_fn=before,
        )

    def enable(self, name="crowdsense"):
        self.call("plugins", "enable", name).check_returncode()
        return self

    def run(self, algorithm, environment=None, **parameters):
        done = self.call(
            "--json", "run", algorithm, "--", *(f"{k}={v}" for k, v in parameters.items()), **environment or {}
        )
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]

    def window(self, script, **environment):
        """Run a script in the real QGIS window under Xvfb. See window.py."""
        window = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", self.folder, "--code", script]
        command = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", "timeout", "-s", "KILL", "400", *map(str, window)]
        environment = self.environment(PYTHONPATH=os.path.dirname(__file__), **environment)
        return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")
