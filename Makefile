# Each target installs what it needs on Debian 12 or 13.
VENV ?= .venv
PYTHON = $(VENV)/bin/python
DEMO = $(CURDIR)/build/demo

.PHONY: demo test test-debian13 lint zip bench fuzz translations tools

demo:
	@scripts/setup.sh qgis
	@scripts/qgis_process.sh run crowdsense:optimize -- INPUT=resources/sample/ny_harbor.csv \
		OUTPUT="$(DEMO)/plan.gpkg" CELLS="$(DEMO)/cells.gpkg" REPORT="$(DEMO)/report.html"
	@echo
	@echo "The plan, to open in QGIS:     $(DEMO)/plan.gpkg"
	@echo "The report, for a web browser: $(DEMO)/report.html"

test: tools
	$(PYTHON) -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile $(ARGS)

test-debian13:
	scripts/in_debian13.sh make test ARGS="-p no:cacheprovider $(ARGS)"

lint: tools zip
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) scripts/check_package.py dist/crowdsense.zip

zip:
	@scripts/setup.sh packages python3
	@/usr/bin/python3 scripts/build_zip.py dist/crowdsense.zip

bench: tools
	$(PYTHON) -m pip install --quiet --no-deps -r benchmarks/requirements.txt
	$(PYTHON) benchmarks/run.py $(ARGS)

fuzz: tools
	$(PYTHON) tests/fuzz.py $(ARGS)

translations: tools
	@scripts/setup.sh packages qttools5-dev-tools
	$(PYTHON) scripts/translations.py

tools:
	@scripts/setup.sh tools "$(VENV)"
