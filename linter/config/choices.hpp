#pragma once

#include <string_view>
#include <vector>

// The values of settings that both a configuration and the command line take.

namespace cronlint {

inline std::vector<std::string_view> kind_names() {
  return {"auto", "user", "system"};
}

inline std::vector<std::string_view> failing_levels() {
  return {"error", "warning", "note", "never"};
}

}  // namespace cronlint
