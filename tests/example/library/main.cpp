#include <iostream>
#include <iterator>

#include "rules/lint.hpp"

class NoRoot final : public cronlint::Rule {
 public:
  static constexpr cronlint::RuleInfo info{
      .name = "no-root", .family = "team", .summary = "A job runs as root."};

  void check_job(const cronlint::Job& job) override {
    if (job.user && job.user->of(text()) == "root") {
      report(*job.user, "this job runs as root");
    }
  }
};

int main() try {
  cronlint::Registry registry = cronlint::builtin_rules();
  registry.add<NoRoot>();

  const auto source = cronlint::decode({std::istreambuf_iterator<char>(std::cin), {}});
  const auto report = cronlint::lint(source, {.kind = cronlint::Kind::system}, registry);
  if (!report) {
    std::cerr << report.error().message << '\n';
    return 2;
  }
  for (const cronlint::Diagnostic& diagnostic : report->diagnostics) {
    std::cout << diagnostic.span.begin << ": " << diagnostic.message << " [" << diagnostic.rule
              << "]\n";
  }
  return report->diagnostics.empty() ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
