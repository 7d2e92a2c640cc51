#pragma once

#include <string>

#include "rules/rule.hpp"

namespace cronlint {

/// An example as a page shows it: cut short, and with what cannot be seen spelt out.
std::string show_example(const Example& example);
/// "Bad", with the example's path and mode where they matter.
std::string example_caption(std::string_view verdict, const Example& example);
/// "schedule, error" or "policy, warning, off by default".
std::string rule_standing(const RuleInfo& info);

/// "5", or "flock, solo".
std::string option_standard(const RuleOption& option);

}  // namespace cronlint
