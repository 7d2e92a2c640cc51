# shellcheck shell=bash
# The Debian packages that building needs. Sourced by ./dev and by the pre-commit hook's launcher.

# shellcheck disable=SC2034
build_packages=(g++ cmake make libabsl-dev libboost-program-options-dev libfmt-dev libspdlog-dev
  libtomlplusplus-dev nlohmann-json3-dev tzdata)

is_debian() {
  command -v dpkg-query > /dev/null && command -v apt-get > /dev/null
}

# Prints those of the arguments that are not installed, one a line.
missing_packages() {
  local installed package
  installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package}\n' "$@" 2> /dev/null || true)
  for package; do
    grep -qxF "installed $package" <<< "$installed" || echo "$package"
  done
}

describe_dependencies() {
  echo "cronlint needs g++ 12, CMake 3.25, make, Boost.Program_options, spdlog, fmt, nlohmann/json,"
  echo "toml++, Abseil and the time zone database; its tests also need Boost.Test and Python 3."
  echo "On Debian these are: ${build_packages[*]} libboost-test-dev python3"
}
