name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: .ci/run
      - name: Show what the regression gate found
        if: always() && hashFiles('results/check/check.md') != ''
        run: cat results/check/check.md >> "$GITHUB_STEP_SUMMARY"

  # It runs a submission's code, so it has no secret and cannot write to the repository.
  entries:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2  # the merge, and the commit that it is based on
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: make networks
      - run: sudo apt-get update -qq && sudo apt-get install -qq --no-install-recommends octave
      - run: .venv/bin/python -m publishing.review HEAD^ >> "$GITHUB_STEP_SUMMARY"

  # The oldest version of each library that pyproject.toml allows.
  lowest-versions:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python -m pip install uv
      - run: uv pip install --system --resolution lowest-direct --editable .
      - run: uv pip install --system --editable ".[dev]"
      - run: python -m pytest --numprocesses 2 --dist loadfile

  # The tests that depend on the system: processes, locks, paths and the shell.
  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python -m pip install --constraint constraints.txt --editable ".[dev]"
      - run: python -m playwright install chromium
      - run: python -m pytest tests/runner tests/pipeline tests/io tests/test_cli.py
