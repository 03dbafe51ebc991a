# Tests, benchmarks, linters and the fuzzer.

programs = $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard $(1))))
PHYSICS_TESTS := $(call programs,tests/physics/test_*.c)
OTHER_TESTS := $(call programs,$(foreach part,session ui cli terminal,tests/$(part)/test_*.c))
PHYSICS_SUPPORT := $(call objects,tests/support/check.c tests/support/models.c)
SUPPORT := $(call objects,tests/support/*.c)
KEY_BENCH := $(BUILD)/tests/bench/keys
# A pattern such as TESTS=terminal/% picks some of the test programs.
TESTS ?= %
CHOSEN_TESTS := $(filter $(BUILD)/tests/$(TESTS),$(PHYSICS_TESTS) $(OTHER_TESTS))
C_FILES := $(sort $(shell find include src tests docs -name '*.[ch]'))

.PHONY: test run-tests bench bench-keys check check-format check-tidy check-warnings check-memory \
    check-threads format fuzz

test:
	@sh src/make/packages.sh build test
	@$(MAKE) -j$(JOBS) run-tests
	@sh tests/install/test_install.sh

run-tests: $(CHOSEN_TESTS) $(PROGRAM)
	@TERRACE=$(abspath $(PROGRAM)) sh tests/run.sh $(CHOSEN_TESTS)

$(PHYSICS_TESTS): %: %.o $(PHYSICS_SUPPORT) $(LIBRARY)
	@$(LINK) $^ $(TEST_LIBS) $(PHYSICS_LIBS) -o $@

$(OTHER_TESTS) $(KEY_BENCH): %: %.o $(SUPPORT) $(APPLICATION) $(LIBRARY)
	@$(LINK) $^ $(TEST_LIBS) $(call package,--libs vterm) -lutil $(PROGRAM_LIBS) -o $@

$(BUILD)/bench: $(call objects,tests/bench/bench.c) $(LIBRARY)
	@$(LINK) $^ $(PHYSICS_LIBS) -o $@

bench: $(BUILD)/bench
	@$(BUILD)/bench $(ARGS)

bench-keys: $(KEY_BENCH) $(PROGRAM)
	@TERRACE=$(abspath $(PROGRAM)) $(KEY_BENCH)

check:
	@sh src/make/packages.sh build test check
	@$(MAKE) -j$(JOBS) check-format check-tidy
	@$(MAKE) -j$(JOBS) check-warnings
	@$(MAKE) -j$(JOBS) check-memory
	@$(MAKE) -j$(JOBS) check-threads

format:
	clang-format -i $(C_FILES)

check-format:
	@clang-format --dry-run -Werror $(C_FILES)

check-tidy: $(patsubst %.c,$(BUILD)/%.tidy,$(filter %.c,$(C_FILES)))
$(BUILD)/%.tidy: %.c .clang-tidy $(filter %.h,$(C_FILES))
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(LANGUAGE) -Itests >$@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@

# The second build also shows that neither OpenMP nor OpenBLAS is needed.
check-warnings:
	@$(MAKE) BUILD=$(BUILD)/strict CHECK_FLAGS=-Werror all $(BUILD)/strict/bench
	@$(MAKE) BUILD=$(BUILD)/plain CHECK_FLAGS=-Werror OPENMP=no OPENBLAS=no TESTS=physics/% run-tests

# Older sanitizers crash at start under the wide address randomisation of newer kernels.
FIXED_ADDRESSES = $(shell setarch -R true 2>/dev/null && echo setarch -R)

check-memory:
	@$(FIXED_ADDRESSES) $(MAKE) BUILD=$(BUILD)/memory run-tests \
	    CHECK_FLAGS='-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all'

# ThreadSanitizer cannot see inside OpenMP's or OpenBLAS's pools, so both stay out.
check-threads:
	@$(FIXED_ADDRESSES) $(MAKE) BUILD=$(BUILD)/threads CHECK_FLAGS=-fsanitize=thread OPENMP=no OPENBLAS=no \
	    TESTS=terminal/test_storm run-tests

FUZZ_SECONDS ?= 600
$(BUILD)/fuzzer: $(call objects,tests/fuzz/*.c src/session/*.c) $(BUILD)/embedded.o $(LIBRARY)
	@$(LINK) -fsanitize=fuzzer $^ $(PROGRAM_LIBS) -o $@

fuzz:
	@sh src/make/packages.sh build fuzz
	@$(MAKE) -j$(JOBS) BUILD=$(BUILD)/fuzz CC=clang OPENMP=no OPENBLAS=no $(BUILD)/fuzz/fuzzer \
	    CHECK_FLAGS='-fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
	@mkdir -p $(BUILD)/fuzz/corpus
	$(BUILD)/fuzz/fuzzer -max_total_time=$(FUZZ_SECONDS) -max_len=8192 -timeout=5 \
	    -dict=tests/fuzz/words.dict -artifact_prefix=$(BUILD)/fuzz/ \
	    $(BUILD)/fuzz/corpus presets themes tests/files
