PYTHON ?= python3
BIN := .venv/bin
SUITE ?= demo
PINNED := --quiet --constraint constraints.txt --editable

# uv is several times faster than pip, but pip is the one that knows a site's own package index.
install = { $(BIN)/python -m pip install --quiet --constraint constraints.txt uv && \
	$(BIN)/uv pip install --python $(BIN)/python --compile-bytecode $(PINNED) $(1); } || \
	$(BIN)/python -m pip install $(PINNED) $(1)

.PHONY: run networks test unit wheel lint format benchmark publish boards site pins

run: .venv/.run
	$(BIN)/blinkbench run $(SUITE)

# Only the two networks need PyTorch. Without it, their tests skip and say so.
networks: .venv/.run
	$(BIN)/python -m pip install --quiet --constraint constraints.txt torch==2.13.0 h5py

# Tests start hundreds of processes, which must not each compile the source.
test: lint
	$(BIN)/python -m compileall -q blinkbench methods metrics
	$(BIN)/blinkbench check
	$(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder

unit: .venv/.dev
	$(BIN)/pytest --numprocesses 2 --dist loadfile --quiet -m "not slow"

wheel: .venv/.dev
	.ci/check-wheel

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/mypy blinkbench methods metrics publishing

format: .venv/.dev
	$(BIN)/ruff check --fix-only --quiet .
	$(BIN)/ruff format .
	$(BIN)/snakefmt Snakefile workflow

benchmark: .venv/.dev
	$(BIN)/python -m benchmarks

publish: .venv/.dev networks
	$(BIN)/python -m publishing

boards: .venv/.dev
	$(BIN)/python -m publishing --rebuild

site: .venv/.dev
	$(BIN)/sphinx-build --quiet --fail-on-warning --keep-going --conf-dir docs . build/site

pins: .venv/.dev
	$(BIN)/uv pip compile pyproject.toml --extra dev --extra ant --extra slurm --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file constraints.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("blinkbench needs Python 3.11 or later: make PYTHON=/path/to/python3.11")'
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml constraints.txt | $(BIN)/python
	@echo 'Installing into .venv'
	@$(call install,.)
	touch $@

.venv/.dev: pyproject.toml constraints.txt | $(BIN)/python
	@echo 'Installing into .venv, with the development tools'
	@$(call install,'.[dev]')
	touch $@ .venv/.run
