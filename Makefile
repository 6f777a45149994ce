PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: demo test test-slow test-floors lint locales docs bench clean

demo: $(READY)
	$(BIN)/reportgen doctor
	$(BIN)/reportgen build projects -o out

test: $(READY)
	$(BIN)/pytest -n auto --dist loadfile

test-slow: $(READY)
	$(BIN)/pytest -n auto --dist loadfile -m slow

test-floors: $(READY)
	$(BIN)/pytest -m floors tests/test_floors.py

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

locales: $(READY)
	$(BIN)/python scripts/update_locales.py

docs: $(READY)
	$(BIN)/python scripts/update_docs.py

bench: $(READY)
	$(BIN)/python benchmarks/one_drive.py
	$(BIN)/python benchmarks/torque_log.py
	$(BIN)/python benchmarks/batch.py

clean:
	rm -rf .venv out

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e '.[dev]'
	touch $@
