PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint schemas lowest

demo: .venv/installed
	$(BIN)/tunnelrisk assess examples/sk-example.yaml --method sk --report build/sk-example.html
	$(BIN)/tunnelrisk compare examples/motorway.yaml --report build/comparison.html

test: .venv/installed-dev
	$(BIN)/pytest -n auto --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# After a change to any field in the rules.
schemas: .venv/installed
	for kind in tunnel mapping measures distributions; do \
	  $(BIN)/tunnelrisk rules schema $$kind > rules/schemas/$$kind.schema.json || exit 1; \
	done

# After a change to the dependencies. It downloads them all, so the usual checks leave it out.
lowest:
	PYTHON=$(PYTHON) .ci/lowest

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/installed
