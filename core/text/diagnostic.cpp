#include "core/text/diagnostic.hpp"

#include <array>
#include <utility>

namespace cronlint {

std::string_view to_string(Severity severity) {
  constexpr std::array<std::string_view, 3> names{"note", "warning", "error"};
  return names.at(static_cast<std::size_t>(severity));
}

std::optional<Severity> parse_severity(std::string_view name) {
  for (const Severity severity : {Severity::note, Severity::warning, Severity::error}) {
    if (to_string(severity) == name) {
      return severity;
    }
  }
  return std::nullopt;
}

Fix replacement(std::string title, Safety safety, Span span, std::string text) {
  return {.title = std::move(title), .safety = safety, .edits = {{span, std::move(text)}}};
}

}  // namespace cronlint
