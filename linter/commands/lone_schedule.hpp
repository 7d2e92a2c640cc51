#pragma once

#include <string>
#include <vector>

#include "rules/engine/scan.hpp"
#include "rules/registry.hpp"

namespace cronlint {

/// A cron schedule from the command line, checked and read under one dialect.
class LoneSchedule {
 public:
  LoneSchedule(std::string text, Settings settings, const Registry& rules = builtin_rules());

  [[nodiscard]] const SourceText& source() const { return source_; }
  [[nodiscard]] const Dialect& dialect() const { return scan_.dialect; }
  [[nodiscard]] const Schedule& schedule() const { return scan_.entry().job.schedule; }
  [[nodiscard]] const ScheduleAnalysis& analysis() const { return scan_.schedule(); }
  [[nodiscard]] const Reading& reading() const { return scan_.schedule().reading; }
  [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

 private:
  SourceText source_;
  Settings settings_;
  Scan scan_;
  std::vector<Diagnostic> diagnostics_;
};

}  // namespace cronlint
