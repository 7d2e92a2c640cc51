#include "rules/engine/engine.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/text/printable.hpp"
#include "rules/engine/embedding.hpp"

namespace cronlint {

Engine::Engine(Scan& scan, const Registry& registry, FixSink sink)
    : scan_(scan), registry_(registry), collector_(scan, registry, std::move(sink)) {
  rules_.reserve(registry.types().size());
  for (const RuleType& type : registry.types()) {
    if (collector_.runs(*type.info)) {
      Rule& rule = *rules_.emplace_back(type.factory ? type.factory() : type.create());
      rule.info_ = type.info;
      rule.scan_ = &scan_;
      rule.collector_ = &collector_;
      if (type.checks_lines) {
        line_rules_.push_back(&rule);
      }
      if (type.checks_jobs) {
        job_rules_.push_back(&rule);
      }
    }
  }
}

Result<Report, Refusal> Engine::check_file() {
  for (const auto& rule : rules_) {
    rule->check_file();
  }
  report_faults_of_source();
  collector_.settle();
  while (scan_.source.encoding != Encoding::binary && scan_.advance()) {
    if (const std::string_view excess = scan_.excess(); !excess.empty()) {
      return Refusal{
          fmt::format("line {} {}", scan_.line_of(scan_.entry().line.content.begin), excess)};
    }
    check_entry();
  }
  for (const auto& rule : rules_) {
    rule->finish();
  }
  for (const auto& rule : rules_) {
    rule->finish_after_all_rules();
  }
  return collector_.take();
}

void Engine::report_faults_of_source() {
  if (scan_.settings.embedding == nullptr) {
    return;
  }
  for (const Embedding::Fault& fault : scan_.settings.embedding->faults) {
    if (const RuleInfo* rule = registry_.find(fault.rule)) {
      collector_.add(*rule, fault.span, fault.message, {}).severity = fault.severity;
    }
  }
}

void Engine::check_entry() {
  const Entry& entry = scan_.entry();
  for (Rule* rule : line_rules_) {
    rule->check_line(entry.line.content);
  }
  if (entry.type == Entry::Type::job) {
    for (Rule* rule : job_rules_) {
      rule->check_job(entry.job);
    }
  } else if (entry.type == Entry::Type::comment) {
    for (const auto& rule : rules_) {
      rule->check_comment(entry.span);
    }
  } else if (entry.type == Entry::Type::variable) {
    for (const auto& rule : rules_) {
      rule->check_variable(entry.variable);
    }
  }
  collector_.settle();
}

Result<Report, Refusal> lint(const SourceText& source, const Settings& settings,
                             const Registry& registry) {
  return lint(source, settings, registry, {});
}

Result<Report, Refusal> lint(const SourceText& source, const Settings& settings,
                             const Registry& registry, FixSink sink) {
  if (source.text.size() > largest_file) {
    return Refusal{std::string(file_too_large)};
  }
  for (const std::string& name : {settings.default_dialect, settings.dialect.value_or("generic")}) {
    if (find_dialect(name) == nullptr) {
      return Refusal{"unknown dialect " + quote(name)};
    }
  }
  Scan scan(source, settings);
  return Engine(scan, registry, std::move(sink)).check_file();
}

}  // namespace cronlint
