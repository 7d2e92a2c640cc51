#include <algorithm>
#include <exception>
#include <iostream>

#include "linter/run.hpp"

class CurlWithoutFail final : public cronlint::Rule {
 public:
  static constexpr cronlint::RuleInfo info{
      .name = "curl-without-fail", .family = "team", .summary = "curl hides an HTTP error."};

  void check_job(const cronlint::Job& /*job*/) override {
    for (const cronlint::Invocation& each : invocations()) {
      if (each.program.name() == "curl" && !has_argument(each, "--fail")) {
        const cronlint::Span end{each.program.span.end, each.program.span.end};
        report(each.program.span, "without --fail, an HTTP error counts as success").fix =
            cronlint::replacement("add --fail", cronlint::Safety::unsafe, end, " --fail");
      }
    }
  }

 private:
  static bool has_argument(const cronlint::Invocation& invocation, std::string_view wanted) {
    return std::ranges::count(invocation.arguments, wanted, &cronlint::Word::value) > 0;
  }
};

int main(int count, char** words) try {
  cronlint::Registry rules = cronlint::builtin_rules();
  rules.add<CurlWithoutFail>();
  return cronlint::run(count, words, rules);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
