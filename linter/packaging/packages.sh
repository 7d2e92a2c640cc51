# shellcheck shell=sh
# The packages that building needs. Sourced by ./dev and by the pre-commit hook.

debian_packages="g++ cmake make libabsl-dev libboost-program-options-dev libfmt-dev libspdlog-dev \
libtomlplusplus-dev libyaml-dev nlohmann-json3-dev tzdata"

has_program() {
  command -v "$1" > /dev/null
}

is_debian() {
  has_program dpkg-query && has_program apt-get
}

# Prints those of the arguments that are not installed, one a line.
missing_packages() {
  installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package}\n' "$@" 2> /dev/null || true)
  for package; do
    printf '%s\n' "$installed" | grep -qxF "installed $package" || echo "$package"
  done
}

# Runs an apt-get command, and again for up to ten minutes while another program holds one of apt's locks.
# apt's own DPkg::Lock::Timeout does not cover the lock that "update" takes. All output goes to standard error.
with_apt_lock() {
  apt_deadline=$(($(date +%s) + 600))
  while :; do
    apt_status=0
    apt_output=$(LC_ALL=C "$@" 2>&1) || apt_status=$?
    [ -z "$apt_output" ] || printf '%s\n' "$apt_output" >&2
    case $apt_output in
      *"Could not get lock"*) ;;
      *) return "$apt_status" ;;
    esac
    if [ "$apt_status" -eq 0 ] || [ "$(date +%s)" -ge "$apt_deadline" ]; then
      return "$apt_status"
    fi
    echo "Waiting for apt's lock" >&2
    sleep 3
  done
}

describe_dependencies() {
  if is_debian; then
    # shellcheck disable=SC2086
    missing=$(missing_packages $debian_packages | paste -s -d ' ' -)
    [ -z "$missing" ] || echo "These packages are missing: sudo apt-get install $missing"
  elif has_program brew; then
    echo "It needs: brew install cmake abseil boost fmt libyaml nlohmann-json spdlog tomlplusplus"
  elif has_program dnf; then
    echo "It needs: sudo dnf install gcc-c++ cmake make abseil-cpp-devel boost-devel fmt-devel json-devel" \
      "libyaml-devel spdlog-devel tomlplusplus-devel"
  elif has_program apk; then
    echo "It needs: apk add g++ cmake make abseil-cpp-dev boost-dev fmt-dev nlohmann-json spdlog-dev" \
      "tomlplusplus-dev tzdata yaml-dev"
  else
    echo "It needs a C++20 compiler, CMake 3.25, make, Abseil, Boost.Program_options, fmt, libyaml,"
    echo "nlohmann/json, spdlog, toml++ and the time zone database."
  fi
}
