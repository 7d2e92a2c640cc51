#pragma once

#include <string>
#include <string_view>

#include "core/text/diagnostic.hpp"

namespace cronlint {

/// Colours for a terminal, or none.
struct Paint {
  bool enabled = false;

  [[nodiscard]] std::string bold(std::string_view text) const { return with("1", text); }
  [[nodiscard]] std::string faint(std::string_view text) const { return with("2", text); }
  [[nodiscard]] std::string as(Severity severity, std::string_view text) const {
    if (severity == Severity::note) {
      return with("1;36", text);
    }
    return with(severity == Severity::error ? "1;31" : "1;33", text);
  }

 private:
  [[nodiscard]] std::string with(const std::string& code, std::string_view text) const {
    return enabled ? "\x1B[" + code + "m" + std::string(text) + "\x1B[0m" : std::string(text);
  }
};

}  // namespace cronlint
