#pragma once

#include <memory>
#include <vector>

#include "rules/engine/collector.hpp"
#include "rules/engine/scan.hpp"
#include "rules/lint.hpp"

namespace cronlint {

/// Shows each entry of a scan to the rules that are on.
class Engine {
 public:
  Engine(Scan& scan, const Registry& registry, FixSink sink = {});

  Result<Report, Refusal> check_file();

 private:
  void report_faults_of_source();
  void check_entry();

  Scan& scan_;
  const Registry& registry_;
  Collector collector_;
  std::vector<std::unique_ptr<Rule>> rules_;
  std::vector<Rule*> line_rules_;
  std::vector<Rule*> job_rules_;
};

/// `lint`, which also hands each fix to `sink`.
Result<Report, Refusal> lint(const SourceText& source, const Settings& settings,
                             const Registry& registry, FixSink sink);

}  // namespace cronlint
