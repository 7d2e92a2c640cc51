#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/crontab/entry.hpp"
#include "core/text/diagnostic.hpp"
#include "rules/invocation.hpp"
#include "rules/run_times.hpp"
#include "rules/settings.hpp"

namespace cronlint {

/// A whole crontab.
struct Example {
  std::string_view text;
  /// An absolute path makes it a file that is installed on a host, with `mode`.
  std::string_view path = "jobs.cron";
  unsigned mode = 0644;
};

/// A threshold, or a list of words, that a configuration may set.
struct RuleOption {
  std::string_view name;
  int standard = 0;
  std::string_view meaning;
  /// Set for a list, which has these words unless it is configured.
  std::optional<std::span<const std::string_view>> standard_list;
};

struct RuleInfo {
  std::string_view name;
  std::string_view family;
  Severity level = Severity::warning;
  bool on_by_default = true;
  std::string_view summary;
  std::string_view explanation;
  Example bad;
  Example good;
  std::span<const RuleOption> options;
  /// The least that it needs.
  Scope scope = Scope::line;
};

/// One check. Each file gets a new instance, whose hooks are called in file order.
class Rule {
 public:
  Rule() = default;
  Rule(const Rule&) = delete;
  Rule& operator=(const Rule&) = delete;
  virtual ~Rule() = default;

  virtual void check_file() {}
  /// Every line, without its ending, before the hook for its type.
  virtual void check_line(Span /*line*/) {}
  virtual void check_comment(Span /*comment*/) {}
  virtual void check_variable(const Variable& /*variable*/) {}
  virtual void check_job(const Job& /*job*/) {}
  virtual void finish() {}

 protected:
  /// What all spans refer to. Each byte of a template's placeholder is a NUL.
  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] std::string_view path() const;
  [[nodiscard]] Kind kind() const;
  /// What the file is read as, such as "generic" or "debian".
  [[nodiscard]] std::string_view dialect_name() const;
  /// The value that a variable of the file has at this line.
  [[nodiscard]] std::optional<std::string_view> variable_value(std::string_view name) const;

  // These are about the job that is being checked.

  /// Its user column, else the user whose crontab it is; empty if neither is known.
  [[nodiscard]] std::string_view job_user() const;
  /// Nothing for `@reboot`, a placeholder, or a schedule that the daemon refuses.
  [[nodiscard]] std::optional<RunTimes> run_times() const;
  /// In the order in which they end, and then those inside each `sh -c`. Empty where `SHELL` is not
  /// of the Bourne family.
  [[nodiscard]] const std::vector<Invocation>& invocations() const;

  /// The value of one of the options in the rule's `info`.
  [[nodiscard]] int option(std::string_view name) const;
  [[nodiscard]] std::vector<std::string_view> list_option(std::string_view name) const;
  /// Help, a fix or a lower severity may be set on the result until the next report.
  Diagnostic& report(Span span, std::string message);

 private:
  friend class BuiltinRule;
  friend class Engine;

  /// After `finish` of all rules.
  virtual void finish_after_all_rules() {}

  const RuleInfo* info_ = nullptr;
  const class Scan* scan_ = nullptr;
  class Collector* collector_ = nullptr;
};

}  // namespace cronlint
