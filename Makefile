# Every target does its own set-up.

GO_SOURCES := go.mod Makefile $(shell find cmd focus sanitizer tamed vdoc vtable wasm web -type f \( -name '*.go' -o -name '*.json' -o -name '*.txt' \) ! -name '*_test.go' ! -path '*/testdata/*' ! -path '*/built/*')
WEB_SOURCES := tsconfig.json web/build.mjs $(shell find web/kernel web/container -name '*.ts')
DEMO_SOURCES := web/demo/build.mjs $(shell find web/demo/site -type f)
# Inlining adds a fifth to the download, so only the packages with hot loops get it.
INLINING := -gcflags=all=-l $(foreach p,runtime internal/... bytes golang.org/x/net/html domita/wasm domita/vtable/js domita/sanitizer domita/sanitizer/html domita/vdoc/rewrite \
	domita/sanitizer/css github.com/tdewolff/parse/v2/...,-gcflags=$(p)=)
BUILD_WASM := GOOS=js GOARCH=wasm go build -trimpath $(INLINING) -ldflags='-s -w'
PACKAGES := node_modules/.installed
SEAM := .build/seam.done
LINTER_VERSION := v2.15.0
LINTER := $(shell go env GOPATH)/bin/golangci-lint-$(LINTER_VERSION)

.DELETE_ON_ERROR:
.PHONY: test-first-half test-second-half test-long build dist demo test test-firefox test-firefox-all test-webkit test-setups explore bench lint generate chromium clean

build: dist bin/domita

dist: dist/domita.wasm dist/realm.html

$(PACKAGES): package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund
	@touch $@

# Both sides of the seam follow its declaration, so a wrong name or arity on either fails the build.
$(SEAM): $(wildcard vtable/seam/*.webidl vtable/seam/generate/*.mjs) $(PACKAGES)
	node vtable/seam/generate/main.mjs
	@mkdir -p $(@D) && touch $@

dist/domita.wasm: $(GO_SOURCES) $(SEAM)
	$(BUILD_WASM) -o .build/linked.wasm ./wasm
	mkdir -p $(@D) && go run ./wasm/pack .build/linked.wasm $@

# The script of every worker, which the kernel includes as text.
.build/worker.txt: $(wildcard web/worker/*.ts) web/kernel/language/module-graph.ts $(SEAM)
	node_modules/.bin/esbuild web/worker/main.ts --bundle --minify --keep-names --target=es2022 --log-level=warning \
		--banner:js="'use strict';" --footer:js='//# sourceURL=domita:worker' --outfile=$@

dist/realm.html: $(WEB_SOURCES) $(SEAM) .build/worker.txt dist/domita.wasm
	node web/build.mjs

bin/domita: $(GO_SOURCES) $(DEMO_SOURCES) dist/domita.wasm dist/realm.html
	node web/demo/build.mjs
	go build -trimpath -o $@ ./cmd/domita
	@touch $@

demo: build
	bin/domita serve

chromium:
	@.ci/browser chromium

# One browser leaves a core idle, so two share the tests by their names.
FIRST_HALF := '^Test[A-D]'
test: build chromium
	$(MAKE) --no-print-directory -j2 test-first-half test-second-half

test-first-half:
	go test -count=1 -short -timeout 12m -run $(FIRST_HALF) ./...

test-second-half:
	go test -count=1 -short -timeout 12m -skip $(FIRST_HALF) ./...

test-long: build chromium
	go test -count=1 -timeout 60m ./...

ALL_IN_FIREFOX := 'FirefoxCases|FirefoxOracle'
test-firefox: build chromium
	@.ci/browser firefox-esr
	go test -count=1 -timeout 30m -tags firefox -run Firefox -skip $(ALL_IN_FIREFOX) -v ./e2e

test-firefox-all: build chromium
	@.ci/browser firefox-esr
	xvfb-run --auto-servernum go test -count=1 -timeout 30m -tags firefox -run $(ALL_IN_FIREFOX) ./e2e

test-webkit: build chromium
	@.ci/browser webkit2gtk-driver
	go test -count=1 -tags webkit -run WebKit -v ./e2e

# The heavy tools have packages of their own, which no other target installs.
SETUPS := e2e/testdata/setups
$(SETUPS)/node_modules/.installed: $(SETUPS)/package-lock.json
	cd $(SETUPS) && npm ci --ignore-scripts --no-audit --no-fund
	@touch $@

test-setups: dist chromium $(SETUPS)/node_modules/.installed
	go test -count=1 -timeout 20m -tags setups -run SetUps -v ./e2e

# make explore FOR=20m SEED=7 OPTIONS='{"rootAttributes":true}'
FOR ?= 1m
SEED ?= 1
OPTIONS ?= {}
explore: dist chromium
	go test -count=1 -timeout 0 -v -run TestExplorer ./e2e -explore.for $(FOR) -explore.seed $(SEED) -explore.options '$(OPTIONS)'

# The module with the guards of e2e/guards_test.go taken out.
.build/unguarded/domita.wasm: .build/unguarded/overlay.json
	$(BUILD_WASM) -overlay $< -o $(@D)/linked.wasm ./wasm
	go run ./wasm/pack $(@D)/linked.wasm $@

bench: build chromium
	go run ./e2e/bench

$(LINTER):
	GOBIN=$(CURDIR)/.build go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)
	mkdir -p $(@D) && mv .build/golangci-lint $@

lint: $(LINTER) $(PACKAGES)
	$(LINTER) run --build-tags firefox,webkit,setups ./...
	GOOS=js GOARCH=wasm $(LINTER) run ./wasm ./sanitizer
	node_modules/.bin/biome ci --error-on-warnings .
	node_modules/.bin/tsc

# Rewrites the files that hold facts from the @webref packages.
generate: $(SEAM)
	node sanitizer/whitelist/generate.mjs
	mkdir -p .build && go run ./tamed/generate > .build/interfaces.txt
	node tamed/generate/idl.mjs < .build/interfaces.txt > .build/idl.txt && mv .build/idl.txt tamed/idl.txt
	go test ./tamed -run Coverage -update

clean:
	rm -rf bin dist .build
	git clean -qfdX web/demo/built
