PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed
READY := .venv/.ready
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# Where Python may write no bytecode, each command that a test starts would compile the package.
COMPILE := $(BIN)/python -m compileall -q reportgen

.PHONY: demo examples test test-slow test-floors lint locales docs bench clean

demo: $(INSTALLED)
	$(BIN)/reportgen doctor
	$(BIN)/reportgen build projects/pump-station.yaml -o out
	@echo "The PDFs are in out/Q-2026-114/, in pt, es, ru and en. Open out/index.html to browse them."

examples: $(INSTALLED)
	$(BIN)/reportgen doctor
	$(BIN)/reportgen build projects -o out

test: $(READY)
	$(COMPILE)
	$(BIN)/pytest -n auto --dist loadfile

test-slow: $(READY)
	$(COMPILE)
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
	$(BIN)/python benchmarks/batch.py
	$(BIN)/python benchmarks/book.py
	$(BIN)/python benchmarks/tender.py
	$(BIN)/python benchmarks/web_edit.py

clean:
	rm -rf .venv out

$(INSTALLED): pyproject.toml
	$(PYTHON) -m venv .venv
	$(INSTALL) -e .
	touch $@

$(READY): $(INSTALLED)
	$(INSTALL) -e '.[dev]'
	touch $@
