# shellcheck shell=bash
# What `./build.sh test` and `./build.sh emscripten4` run, and in which order.

EMSCRIPTEN4_VERSION=4.0.9
# conda-forge pairs that Emscripten with Binaryen 117, which lacks options that an optimised link passes.
BINARYEN_VERSION=121

# Every folder of tests but these two needs only Node and dist/.
node_test_files() { find tests -mindepth 2 -maxdepth 2 -name '*.test.mjs' | grep -vE '^tests/(browser|package)/' | sort; }

# A test that waits for ever must fail. The limit is many times what the slowest file takes on a slow machine.
run_test_files() { timeout --foreground --verbose 30m node --test --test-reporter=spec "$@"; }

run_node_tests() {
  local files
  mapfile -t files < <(node_test_files)
  run_test_files "${files[@]}"
}

run_named_stage() {
  case $1 in
  linters) stage linters run_linters ;;
  clang-tidy) stage clang-tidy run_clang_tidy ;;
  native) stage 'C++ tests under ASan and UBSan' run_native_tests ;;
  node) stage 'Node tests' run_node_tests ;;
  *) stage "$1" run_test_files "$1" ;;
  esac
}

build_for_tests() {
  build_dist
  configure_native
  install_test_extras engines
}

run_tests() {
  # The longest come first, so that no core idles at the end.
  local compiling=(clang-tidy tests/package/git-install.test.mjs native tests/package/cmake.test.mjs node linters) browsing=() file
  for file in tests/{package,browser}/*.test.mjs; do
    [[ " ${compiling[*]} " == *" $file "* ]] || browsing+=("$file")
  done
  case $1 in
  '') ;;
  quick) compiling=(native node linters) browsing=(tests/browser/docs.test.mjs) ;;
  full) export DEPTHSCOPE_FULL=1 DEPTHSCOPE_MERGE=OFF ;;
  *) echo "Unknown kind of test: $1. Give quick, full or nothing." >&2 && return 2 ;;
  esac

  # Not a stage: it may have to ask for a password.
  install_missing "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
  printf '%-6s %4d s  %s\n' ok "$SECONDS" 'system packages'
  start_stages
  stage build build_for_tests
  stop_if_failed
  # The compilers take the time that the browsers leave, which spend much of theirs waiting for frames.
  (
    renice -n 15 -p "$BASHPID" >/dev/null
    side_by_side 2 run_named_stage "${compiling[@]}"
  ) &
  (side_by_side "${DEPTHSCOPE_BROWSERS:-2}" run_named_stage "${browsing[@]}")
  wait
  finish_stages
}

# Puts Emscripten 4 on the PATH: the one that is there already, or conda-forge's.
use_emscripten4() {
  local prefix=$PWD/build/emscripten4/toolchain binaryen=$PWD/build/emscripten4/binaryen
  if command -v emcc >/dev/null && (($(emscripten_major) >= 4)); then return 0; fi
  if [[ ! -x $prefix/bin/emcc || ! -x $binaryen/bin/wasm-opt ]]; then
    if ! command -v micromamba >/dev/null; then
      echo "This check needs Emscripten 4. Put its emcc on the PATH, or micromamba, which can fetch it." >&2
      return 1
    fi
    local create=(micromamba create -y -q --override-channels -c conda-forge)
    [[ -x $prefix/bin/emcc ]] || "${create[@]}" -p "$prefix" "emscripten=$EMSCRIPTEN4_VERSION"
    "${create[@]}" -p "$binaryen" "binaryen=$BINARYEN_VERSION"
  fi
  export EM_BINARYEN_ROOT=$binaryen
  PATH=$prefix/bin:$PATH
}

# It works in a copy, so that this checkout's build and dist/ stay as they are.
check_emscripten4() {
  local copy=build/emscripten4/checkout own_path=$PATH
  use_emscripten4
  install_build_packages
  install_missing "${TEST_PACKAGES[@]}"
  mkdir -p "$copy"
  find "$copy" -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
  tar -c --anchored --exclude=./{.git,build,dist,node_modules,web/generated} . | tar -x -C "$copy"
  ln -s "$PWD/node_modules" "$copy/node_modules"
  emcc --version | sed -n 1p
  (
    cd "$copy" || exit
    start_stages
    stage build build_dist
    stop_if_failed
    # The tests compile native programs, for which conda-forge's linker would not find the system's libraries.
    PATH=$own_path run_named_stage node
    finish_stages
  )
}
