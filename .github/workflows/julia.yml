# Runs every test that needs Julia, on the oldest supported release and on the current one.
name: Julia

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        julia: ["1.10", "1"]
    env:
      PYFREQ_REQUIRE_JULIA: "1" # fail, not skip, if the engine does not start
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
          cache: pip
      - uses: julia-actions/setup-julia@v2
        with:
          version: ${{ matrix.julia }}
      - name: Test the Julia package alone, in the checkout's environment
        run: julia --project -e 'using Pkg; Pkg.develop(path = "julia"); Pkg.test("PyFreq")'
      - run: pip install --editable ".[test]"
      # juliapkg uses that Julia too, unless Python's OpenSSL is too old for it; it then fetches the newest that fits.
      - run: pyfreq julia install
      - run: pytest -m julia
