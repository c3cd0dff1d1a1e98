PYTHON ?= python3
BIN := .venv/bin

.PHONY: install demo test lint generate translations lock bench fuzz soak physics

install: .venv/installed

.venv/installed: pyproject.toml requirements.lock requirements-dev.lock
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements-dev.lock
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	$(BIN)/python -m compileall -q service
	touch $@

demo: install
	@scripts/demo

test: install
	$(BIN)/pytest -q -rsfE -n auto --dist loadfile --no-loadscope-reorder

node_modules/.package-lock.json: package-lock.json
	npm ci --no-audit --no-fund

lint: install node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/buf lint proto
	npm run --silent lint

# BENCH may name some of them, as in `make bench BENCH=in_process`.
bench: install
	$(BIN)/python -m pip install --quiet -r benchmarks/requirements.txt
	$(BIN)/python -m benchmarks $(BENCH)

FUZZ ?= quantity part_number formula table curve design_file assembly_file \
	xlsx_sheet ods_content xlsb_sheet xls_file
fuzz: install
	$(BIN)/python -m pip install --quiet atheris
	for target in $(FUZZ); do $(BIN)/python tests/fuzz.py $$target -max_total_time=240 || exit; done

# SOAK may be, for instance, `--kills 100`. gRPC's fork handlers can abort the start of PostgreSQL.
soak: install
	GRPC_ENABLE_FORK_SUPPORT=0 $(BIN)/python tests/soak.py $(SOAK)

# PHYSICS may be, for instance, `--each 1000 tbi-spline`.
physics: install
	$(BIN)/python tests/many_machines.py $(PHYSICS)

generate: install
	scripts/generate-proto
	$(BIN)/python scripts/generate_reference.py

translations: install
	$(BIN)/python scripts/update_translations.py

UV ?= $(BIN)/uv
LOCK := $(UV) pip compile pyproject.toml --quiet --universal --python-version 3.11 \
	--no-header --no-annotate
lock:
	$(LOCK) --extra postgres -o requirements.lock
	$(LOCK) --extra dev -c requirements.lock -o requirements-dev.lock
