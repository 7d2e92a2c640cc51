#pragma once

#include "rules/registry.hpp"

namespace cronlint {

inline constexpr std::string_view custom_family = "custom";

/// Each list that is not empty is a condition, which holds if any of its elements matches.
struct JobConditions {
  /// Shell globs.
  std::vector<std::string> users;
  std::vector<std::string> programs;
  std::vector<std::string> commands;
  std::vector<Schedule> runs;

  [[nodiscard]] bool empty() const {
    return users.empty() && programs.empty() && commands.empty() && runs.empty();
  }
};

/// A rule that a configuration defines.
struct CustomRuleDefinition {
  std::string name;
  std::string message;
  Severity level = Severity::warning;
  JobConditions when;
  JobConditions unless;
};

RuleType make_custom_rule(CustomRuleDefinition definition);

}  // namespace cronlint
