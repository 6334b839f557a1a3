# shellcheck shell=bash
# Linters, formatters and the type checker.

cpp_files() { find src tests -name '*.cpp' -o -name '*.h' | sort; }

# clang-tidy is slow, so its verdict on a unit stands until the text that the compiler sees has changed.
tidy_unit() {
  local folder=$1 file=$2 included stamp
  shift 2
  mapfile -t included < <(g++ -MM -MG -Isrc "$file" | grep -oE '\S*\b(src|tests)/\S+')
  stamp=$folder/tidy/$(cat .clang-tidy "${included[@]}" | sha256sum | cut -d ' ' -f 1)
  [[ -f $stamp ]] && return 0
  # A unity build includes .cpp files.
  clang-tidy-14 --quiet --config-file=.clang-tidy --checks=-bugprone-suspicious-include -p "$folder" "$@" "$file" 2>&1 |
    sed '/warnings\? generated/d'
  touch "$stamp"
}

# tidy_units FOLDER PATTERN OPTION...: checks the units of a build folder whose targets match the pattern.
tidy_units() {
  local folder=$1 pattern=$2 file
  local list='const [, path, pattern] = process.argv;
    for (const { file, command } of require(path)) if (command.match("CMakeFiles/(" + pattern + ")")) console.log(file);'
  shift 2
  mkdir -p "$folder/tidy"
  for file in $(node -e "$list" "$PWD/$folder/compile_commands.json" "$pattern"); do
    tidy_unit "$folder" "$file" "$@"
  done
}

# The sources are checked as the browser gets them, with their SIMD branches, and the tests as they build natively.
run_clang_tidy() {
  local sysroot
  # clang-tidy 14 cannot read the standard library of Emscripten 4.
  if (($(emscripten_major) >= 4)); then
    echo "With this Emscripten, clang-tidy checks only the code that also builds natively."
    tidy_units build/native depthscope
    return
  fi
  sysroot=$(em-config CACHE)/sysroot
  tidy_units build/wasm '?!imgui|clipper' --extra-arg=--target=wasm32-unknown-emscripten \
    --extra-arg=--sysroot="$sysroot" --extra-arg=-isystem"$sysroot/include/compat"
  # The round-off points take the other branch of lanes.h here.
  tidy_units build/native 'depthscope_tests|.*roundoff_points'
}

# Checks the shaders as the build embeds them, with and without depth from the fragment shader.
lint_shaders() {
  local shader
  for shader in build/wasm/generated/shaders/*; do
    glslangValidator --quiet "$shader"
    glslangValidator --quiet -l -DWRITES_DEPTH "$shader"
  done
}

# All but clang-tidy.
run_linters() {
  npx tsc --project tsconfig.json
  npx biome ci --error-on-warnings --colors=off .
  shellcheck -x build.sh .ci/run scripts/*.sh
  cpp_files | xargs clang-format-14 --dry-run --Werror
  lint_shaders
  if command -v actionlint >/dev/null; then actionlint; fi
  npx publint --strict --pack npm
}

format_sources() {
  cpp_files | xargs clang-format-14 -i
  npx biome check --write .
}
