#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/diagnostic.hpp"
#include "core/text/encoding.hpp"
#include "core/text/result.hpp"
#include "rules/registry.hpp"
#include "rules/settings.hpp"

namespace cronlint {

struct Report {
  /// By position. Spans refer to the source's `text`.
  std::vector<Diagnostic> diagnostics;
  /// What the file was read as.
  std::string_view dialect;
  Kind kind = Kind::user;
  /// How many more there are than `diagnostics` has room for, by severity.
  std::array<std::size_t, 3> omitted{};
};

/// Why a text was not checked: it is past a limit, or the settings name no known dialect.
struct Refusal {
  std::string message;
};

Result<Report, Refusal> lint(const SourceText& source, const Settings& settings,
                             const Registry& registry = builtin_rules());

}  // namespace cronlint
