# shellcheck shell=bash
# What the build needs from the system and from npm, and how it gets there.

# Each entry is a Debian package, or command:package where any copy of that command will do.
BUILD_PACKAGES=(
  emcc:emscripten cmake:cmake ninja:ninja-build node:nodejs npm:npm xz-utils bzip2 libglm-dev libstb-dev
)
TEST_PACKAGES=(
  g++:g++ git:git ccache:ccache cmake:cmake ninja:ninja-build libglm-dev libgtest-dev
  clang-format-14:clang-format-14 clang-tidy-14:clang-tidy-14
  glslangValidator:glslang-tools shellcheck:shellcheck
  chromium:chromium chromium-headless-shell firefox-esr:firefox-esr Xvfb:xvfb libgl1-mesa-dri libegl1 libgles2 libgl1 libpci3 fonts-inter
  libegl-dev libgl-dev libopengl-dev libvulkan-dev directx-headers-dev
  python3-numpy python3:python3
  mkdocs:mkdocs
)

# Other systems name and version these packages differently.
is_debian() { grep -qx 'ID=debian' /etc/os-release 2>/dev/null; }

is_present() {
  if [[ $1 == *:* ]]; then
    command -v "${1%:*}" >/dev/null
  else
    # Off Debian, whatever uses a library reports its absence.
    ! is_debian || [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
  fi
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    echo "There is no sudo here. Run this as root, then try again: $*" >&2
    return 1
  fi
}

# What to install, on a system whose package names are unknown.
source_of() {
  case $1 in
  emcc) echo "Emscripten (https://emscripten.org/docs/getting_started/downloads.html), then source its emsdk_env.sh" ;;
  cmake) echo "CMake 3.21 or later (https://cmake.org/download/)" ;;
  ninja) echo "Ninja, which package managers call ninja or ninja-build" ;;
  node | npm) echo "Node.js 18 or later, with npm (https://nodejs.org/)" ;;
  glslangValidator) echo "glslang" ;;
  Xvfb) echo "X.Org's virtual frame buffer, often packaged as xvfb or xorg-server-xvfb" ;;
  *) echo "your package manager's $1" ;;
  esac
}

install_missing() {
  local entry missing=()
  for entry in "$@"; do is_present "$entry" || missing+=("$entry"); done
  ((${#missing[@]})) || return 0
  if ! is_debian; then
    echo "These commands are not on the PATH. Install them, then try again:" >&2
    for entry in "${missing[@]}"; do echo "  ${entry%:*}: $(source_of "${entry%:*}")" >&2; done
    return 1
  fi
  echo "Installing Debian packages: ${missing[*]#*:}"
  # One unreachable source should not stop an install from the others.
  as_root apt-get update -qq || true
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]#*:}"
}

install_node_modules() {
  local stamp=node_modules/.depthscope-lock.json
  cmp -s package-lock.json "$stamp" && return 0
  if (($(node -p 'parseInt(process.versions.node)') < 18)); then
    echo "The node on the PATH is $(node --version). The build needs 18 or later." >&2
    return 1
  fi
  echo "Installing the npm packages of package-lock.json"
  # The flags undo what an outer npm passes down when it builds this package from a git URL.
  npm ci --ignore-scripts --include=dev --no-audit --no-fund --dry-run=false --global=false
  cp package-lock.json "$stamp"
}

install_build_packages() {
  install_missing "${BUILD_PACKAGES[@]}"
  install_node_modules
}

install_test_packages() { install_missing "${TEST_PACKAGES[@]}"; }

# Installs the npm packages of tests/NAME into build/NAME. Only tests or benchmarks need them, and they are large.
install_test_extras() {
  mkdir -p "build/$1"
  cp "tests/$1"/package{,-lock}.json "build/$1"
  (cd "build/$1" && install_node_modules)
}

emscripten_major() { emcc -dumpversion | cut -d . -f 1; }

# download_debian_source FOLDER PACKAGE ARCHIVE SHA256: for a library that Debian ships only compiled, and so not for
# WebAssembly. The lists of source packages live beside the folder: nothing in the system changes.
download_debian_source() {
  local target=$1 package=$2 archive=$3 sha256=$4 apt_dir
  [[ -d $target ]] && return 0
  echo "Downloading $archive from Debian's source packages"
  apt_dir=$target-apt
  mkdir -p "$apt_dir"/{lists/partial,cache,parts,unpacked}
  # shellcheck disable=SC2016 # apt expands these itself
  apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' 'Created-By: Packages' |
    awk '$2 == "bookworm" && $3 == "main" { print "deb-src", $0 }' | sort -u >"$apt_dir/sources.list"
  local options=(-qq -o "Dir::Etc::SourceList=$apt_dir/sources.list" -o "Dir::Etc::SourceParts=$apt_dir/parts"
    -o "Dir::State::Lists=$apt_dir/lists" -o "Dir::Cache=$apt_dir/cache" -o "APT::Sandbox::User=$(id -un)")
  (
    cd "$apt_dir" &&
      apt-get "${options[@]}" update &&
      apt-get "${options[@]}" source --download-only "$package" &&
      sha256sum --check --quiet <<<"$sha256  $archive" &&
      tar -xf "$archive" --strip-components=1 -C unpacked &&
      mv unpacked "$target"
  ) || return 1
  rm -rf "$apt_dir"
}

# Each prints the folder of a library's source: the one given, or else Debian's. With neither, CMake fetches it.
imgui_folder() {
  source_folder "${IMGUI_DIR:-}" imgui imgui_1.86+ds.orig.tar.xz \
    0dace0e8e57d298eb6e93af12dc19420cb96330832f6495c733b90aeeef11f64
}
clipper_folder() {
  source_folder "${CLIPPER_DIR:-}" libpolyclipping libpolyclipping_6.4.2.orig.tar.bz2 \
    69a2fadc3c0b6c06c3f77e92067b65e28e398a75d1260e9114c283a04e76c463
}
source_folder() {
  if [[ -n $1 ]]; then
    absolute "$1"
  elif is_debian && download_debian_source "$PWD/build/$2" "${@:2}" >&2; then
    echo "$PWD/build/$2"
  fi
}
