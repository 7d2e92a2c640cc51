#include "rules/rule.hpp"

#include <algorithm>
#include <stdexcept>

#include "rules/engine/collector.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {

namespace {

const RuleOption& declared_option(const RuleInfo& rule, std::string_view name, bool is_list) {
  const auto declared = std::ranges::find(rule.options, name, &RuleOption::name);
  if (declared == rule.options.end() || declared->standard_list.has_value() != is_list) {
    throw std::logic_error("a rule asks for an option that it does not declare: " +
                           std::string(name));
  }
  return *declared;
}

template <typename Values>
const typename Values::mapped_type* find_setting(const Settings& settings, const RuleInfo& rule,
                                                 Values RuleSetting::*values,
                                                 std::string_view name) {
  const auto setting = settings.rules.find(rule.name);
  if (setting == settings.rules.end()) {
    return nullptr;
  }
  const auto value = (setting->second.*values).find(name);
  return value == (setting->second.*values).end() ? nullptr : &value->second;
}

}  // namespace

std::string_view Rule::text() const {
  return scan_->text;
}

std::string_view Rule::path() const {
  return scan_->settings.path;
}

Kind Rule::kind() const {
  return scan_->kind;
}

std::string_view Rule::dialect_name() const {
  return scan_->dialect.reported_name();
}

std::optional<std::string_view> Rule::variable_value(std::string_view name) const {
  return scan_->environment.find(name);
}

std::string_view Rule::job_user() const {
  const auto& column = scan_->entry().job.user;
  return column ? account_in(column->of(text()), scan_->dialect) : scan_->owner().value_or("");
}

std::optional<RunTimes> Rule::run_times() const {
  const ScheduleAnalysis& schedule = scan_->schedule();
  const bool runs = scan_->entry().type == Entry::Type::job && schedule.has_times &&
                    (schedule.reading.verdict != Verdict::refused || schedule.is_sound());
  return runs ? std::optional{RunTimes(schedule)} : std::nullopt;
}

const std::vector<Invocation>& Rule::invocations() const {
  return scan_->invocations();
}

int Rule::option(std::string_view name) const {
  const RuleOption& declared = declared_option(*info_, name, false);
  const int* chosen = find_setting(scan_->settings, *info_, &RuleSetting::options, name);
  return chosen != nullptr ? *chosen : declared.standard;
}

std::vector<std::string_view> Rule::list_option(std::string_view name) const {
  const auto standard = *declared_option(*info_, name, true).standard_list;
  if (const auto* chosen = find_setting(scan_->settings, *info_, &RuleSetting::lists, name)) {
    return {chosen->begin(), chosen->end()};
  }
  return {standard.begin(), standard.end()};
}

Diagnostic& Rule::report(Span span, std::string message) {
  // A stray span must not bring the program down. Those of built-in rules are tested instead.
  span.end = std::min(span.end, text().size());
  span.begin = std::min(span.begin, span.end);
  return collector_->add(*info_, span, std::move(message), {});
}

}  // namespace cronlint
