# Each target makes, or reuses, the virtual environment in .venv.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

# durable-rules calls a function that Python 3.13 removed. This names its successor.
export CPPFLAGS += -DPyEval_CallObject=PyObject_CallObject

.PHONY: demo serve test test-oldest-pandas lint reference constraints

demo: $(VENV)/.base
	$(BIN)/tariffcheck demo

serve: $(VENV)/.base
	$(BIN)/tariffcheck serve

test: $(VENV)/.test
	$(BIN)/python -m compileall -q checker
	$(BIN)/python -m pytest --numprocesses auto

# gridstatus needs pandas 2, so the tests of the code that uses pandas are run on our oldest too.
PANDAS_TESTS := tests/replay tests/pricing/test_price_command.py tests/pricing/test_pricing_checks.py \
	tests/inputs/test_input_dataset.py tests/inputs/test_input_feeds.py tests/engine/test_audit_contract.py
test-oldest-pandas: $(VENV)/.test $(VENV)/oldest/pandas
	PYTHONPATH=$(abspath $(VENV)/oldest) $(BIN)/python -c "import pandas; assert pandas.__version__.startswith('2.2.')"
	PYTHONPATH=$(abspath $(VENV)/oldest) $(BIN)/python -m pytest --numprocesses auto $(PANDAS_TESTS)

lint: $(VENV)/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/tariffcheck lint

# Rewrites the files that are generated from the rulebook.
reference: $(VENV)/.base
	$(RM) -r schemas
	$(BIN)/tariffcheck schemas
	$(BIN)/tariffcheck steps --format markdown > docs/reference/steps.md
	$(BIN)/tariffcheck rules --readings --format markdown > docs/reference/readings.md
	$(BIN)/tariffcheck fields --format markdown > docs/reference/fields.md
	$(BIN)/tariffcheck inputs --tables --format markdown > docs/reference/tables.md

# Pins what is installed now. Upgrade in the environment, and run the tests, first.
constraints: $(VENV)/.test
	echo "# The versions that the tests pass with. Written by 'make constraints'." > constraints.txt
	$(BIN)/python -m pip list --format freeze --exclude-editable --exclude pip --exclude setuptools >> constraints.txt

$(VENV)/pyvenv.cfg:
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Python 3.11 or later is needed: set PYTHON')"
	$(PYTHON) -m venv $(VENV)

$(VENV)/oldest/pandas: | $(VENV)/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --no-deps --target $(VENV)/oldest "pandas==2.2.*" pytz

$(VENV)/.base: $(VENV)/pyvenv.cfg pyproject.toml constraints.txt
	$(INSTALL) .
	touch $@

$(VENV)/.test: $(VENV)/pyvenv.cfg pyproject.toml constraints.txt
	$(INSTALL) ".[test,lint,watch,cluster]"
	touch $@
