#pragma once

#include <string>
#include <string_view>
#include <system_error>

#include "core/text/printable.hpp"

namespace cronlint {

/// Why cronlint cannot do a part of its job. The message is fit for a terminal.
struct Failure {
  std::string message;
};

/// "PATH: cannot read: permission denied"
inline Failure system_failure(std::string_view path, std::string_view action, int error) {
  return {printable(path) + ": cannot " + std::string(action) + ": " +
          std::generic_category().message(error)};
}

}  // namespace cronlint
