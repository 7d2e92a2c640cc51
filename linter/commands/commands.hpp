#pragma once

#include <cstdint>
#include <string_view>

#include "linter/cli/options.hpp"
#include "linter/system/console.hpp"

namespace cronlint {

enum class ExitStatus : std::uint8_t { clean, findings, failure };

inline ExitStatus fail(std::string_view message, ExitStatus status = ExitStatus::failure) {
  complain(message);
  return status;
}

ExitStatus run_check(const Options& options);
ExitStatus run_explain(const Options& options);
ExitStatus run_next(const Options& options);
ExitStatus run_convert(const Options& options);
ExitStatus run_list(const Options& options);
ExitStatus run_timeline(const Options& options);
ExitStatus run_rules(const Options& options);
ExitStatus run_lsp(const Options& options);

}  // namespace cronlint
