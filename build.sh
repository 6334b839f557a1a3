#!/usr/bin/env bash
# The one entry point. Each command first installs what it needs.
set -euo pipefail
CALLER_DIR=${INIT_CWD:-$PWD}
cd "$(dirname "${BASH_SOURCE[0]}")"

source scripts/packages.sh
source scripts/compile.sh
source scripts/lint.sh
source scripts/stages.sh
source scripts/test.sh

usage() {
  cat <<'TEXT'
Usage: ./build.sh [command]

  (none)         build dist/
  serve [port]   build, then serve dist/ on loopback
  test           build, then run every check and test, with a seeded sample of each long sweep
  test quick     build, then run the fast linters, the C++ and Node tests, and the docs' examples in a browser
  test full      as test, with whole sweeps and each C++ file compiled alone
  emscripten4    build a copy of this checkout with Emscripten 4, and run the Node tests on it
  bench [name]   build, then print each benchmark beside its peer
  zip            build, then pack dist/ as build/depthscope.zip
  lint           run the linters and the type checker
  format         rewrite the sources in the project's style
  native         run the C++ tests under ASan and UBSan
  heights        measure the room that each element reserves, after a change of layout
TEXT
}

# npm also runs the prepare script after it installs this folder's own dependencies, which needs no build. Before
# version 11 it even runs it under --ignore-scripts.
npm_wants_dist() {
  [[ ${npm_config_ignore_scripts:-} != true ]] &&
    ! [[ ${npm_command:-} =~ ^(ci|install)$ && ${INIT_CWD:-} -ef . ]]
}

run_benchmarks() {
  local file
  for file in tests/bench/${1:-*}.bench.mjs; do
    [[ -f $file ]] || { echo "There is no $file." >&2 && return 2; }
    node "$file"
  done
}

case "${1:-build}" in
build)
  build_dist
  ;;
serve)
  build_dist
  exec node dist/serve.js ${2:+--port "$2"}
  ;;
test)
  run_tests "${2:-}"
  ;;
emscripten4)
  check_emscripten4
  ;;
bench)
  install_test_packages
  build_dist
  install_test_extras peers
  run_benchmarks "${2:-}"
  ;;
zip)
  build_dist
  pack_zip
  ;;
lint)
  install_test_packages
  build_dist
  configure_native
  run_linters
  run_clang_tidy
  ;;
format)
  install_test_packages
  install_build_packages
  format_sources
  ;;
native)
  install_test_packages
  configure_native
  run_native_tests
  ;;
heights)
  install_test_packages
  build_dist
  node scripts/measure-heights.mjs
  node scripts/bundle.mjs
  ;;
prepare)
  # npm calls this before it packs, and when it installs from a git URL. Its standard output is npm's own.
  if npm_wants_dist; then build_dist >&2; fi
  ;;
help | -h | --help)
  usage
  ;;
*)
  echo "Unknown command: $1" >&2
  usage >&2
  exit 2
  ;;
esac
