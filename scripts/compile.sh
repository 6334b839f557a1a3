# shellcheck shell=bash
# The WebAssembly build, the bundle and the native tests.

# A folder as the caller meant it, from where they stood. Nothing stays nothing.
absolute() {
  if [[ -z $1 || $1 == /* ]]; then echo "$1"; else echo "$CALLER_DIR/$1"; fi
}

# The settings of both builds. With ccache at hand, the package tests reuse what this checkout has compiled.
set_shared_options() {
  SHARED_OPTIONS=(-G Ninja -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DDEPTHSCOPE_INSTALL=OFF
    -DDEPTHSCOPE_MERGE="${DEPTHSCOPE_MERGE:-ON}" -DCMAKE_CXX_COMPILER_LAUNCHER="$(command -v ccache || true)")
  export CCACHE_DIR=${CCACHE_DIR:-$PWD/build/ccache} CCACHE_BASEDIR=$PWD
}

# CMake keeps the compiler that it first saw, so another emcc on the PATH needs an empty build folder.
forget_other_emcc() {
  local compiler
  compiler="$(command -v emcc) $(emcc -dumpversion)"
  if [[ -f build/wasm/emcc.txt && $(<build/wasm/emcc.txt) != "$compiler" ]]; then rm -rf build/wasm; fi
  mkdir -p build/wasm
  echo "$compiler" >build/wasm/emcc.txt
}

build_wasm() {
  local glm_dir=${GLM_DIR:-}
  if is_debian; then
    # Debian's Emscripten looks for acorn where only Debian's own Node would find it.
    export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs
    glm_dir=${glm_dir:-/usr/include}
  fi
  set_shared_options
  forget_other_emcc
  emcmake cmake -S . -B build/wasm "${SHARED_OPTIONS[@]}" -DCMAKE_BUILD_TYPE=MinSizeRel \
    -DDEPTHSCOPE_GLM_DIR:PATH="$(absolute "$glm_dir")" -DDEPTHSCOPE_IMGUI_DIR:PATH="$(imgui_folder)" \
    -DDEPTHSCOPE_CLIPPER_DIR:PATH="$(clipper_folder)" -DDEPTHSCOPE_DRAFT="${DEPTHSCOPE_DRAFT:-OFF}" >build/configure.log 2>&1 ||
    { cat build/configure.log >&2 && return 1; }
  cmake --build build/wasm
}

build_dist() {
  install_build_packages
  build_wasm
  node scripts/bundle.mjs
}

pack_zip() {
  rm -f build/depthscope.zip
  (cd dist && cmake -E tar cf ../build/depthscope.zip --format=zip -- *)
  echo "Packed build/depthscope.zip"
}

configure_native() {
  set_shared_options
  cmake -S . -B build/native "${SHARED_OPTIONS[@]}" -DDEPTHSCOPE_TESTS=ON \
    -DDEPTHSCOPE_GLM_DIR:PATH="$(absolute "${GLM_DIR:-}")" -DDEPTHSCOPE_CLIPPER_DIR:PATH="$(clipper_folder)" --log-level=WARNING
}

run_native_tests() {
  set_shared_options
  cmake --build build/native
  build/native/depthscope_tests --gtest_brief=1
}
