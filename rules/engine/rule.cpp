#include "rules/rule.hpp"

#include <algorithm>
#include <stdexcept>

#include "rules/engine/collector.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {

std::string_view Rule::text() const {
  return scan_->text;
}

std::string_view Rule::path() const {
  return scan_->settings.path;
}

Kind Rule::kind() const {
  return scan_->kind;
}

int Rule::option(std::string_view name) const {
  const auto declared = std::ranges::find(info_->options, name, &RuleOption::name);
  if (declared == info_->options.end()) {
    throw std::logic_error("a rule asks for an option that it does not declare: " +
                           std::string(name));
  }
  const auto& rules = scan_->settings.rules;
  if (const auto setting = rules.find(info_->name); setting != rules.end()) {
    if (const auto value = setting->second.options.find(name);
        value != setting->second.options.end()) {
      return value->second;
    }
  }
  return declared->standard;
}

Diagnostic& Rule::report(Span span, std::string message) {
  // A stray span must not bring the program down. Those of built-in rules are tested instead.
  span.end = std::min(span.end, text().size());
  span.begin = std::min(span.begin, span.end);
  return collector_->add(*info_, span, std::move(message), {});
}

}  // namespace cronlint
