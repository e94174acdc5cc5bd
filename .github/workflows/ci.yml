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
