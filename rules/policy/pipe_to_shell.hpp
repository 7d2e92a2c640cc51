#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"
#include "rules/rule.hpp"

namespace cronlint {

class PipeToShell final : public Rule {
 public:
  static constexpr RuleInfo info{
      .name = "pipe-to-shell",
      .family = "policy",
      .level = Severity::warning,
      .on_by_default = false,
      .summary = "The job runs whatever it downloads.",
      .explanation =
          "Whoever controls that address, now or later, can run anything as the job's user, and a "
          "broken download runs half a script. Install the script and run the local copy.",
      .bad = {"0 2 * * * curl -fsS https://example.org/update.sh | sh\n"},
      .good = {"0 2 * * * /opt/update.sh\n"},
  };

  void check_job(const Job& /*job*/) override {
    std::optional<Span> piped;
    std::optional<Span> substituted;
    for (const Invocation& each : invocations()) {
      const std::string_view program = each.program.name();
      const bool reads_script = each.arguments.empty() || is_one_of(each.arguments.front().value,
                                                                    {"-", "-s", "--", "-e", "-x"});
      if (is_one_of(program, {"curl", "wget", "fetch"})) {
        (each.is_piped || !each.is_substituted ? piped : substituted) = each.program.span;
      } else if (piped && is_interpreter(program) && reads_script) {
        report_download(*std::exchange(piped, std::nullopt), program);
      } else if (substituted &&
                 (is_interpreter(program) || is_one_of(program, {"eval", "source", "."})) &&
                 is_the_script(each.arguments, *substituted)) {
        report_download(*substituted, program);
      }
      piped = each.is_piped ? piped : std::nullopt;
    }
  }

 private:
  static bool is_interpreter(std::string_view program) {
    return is_one_of(program,
                     {"sh", "bash", "dash", "ash", "zsh", "ksh", "perl", "ruby", "node", "php"}) ||
           program.starts_with("python");
  }

  static bool is_the_script(const std::vector<Word>& arguments, Span download) {
    const auto script = std::ranges::find_if(
        arguments, [](const Word& word) { return !word.value.starts_with('-'); });
    return script != arguments.end() && script->span.contains(download.begin);
  }

  void report_download(Span download, std::string_view program) {
    report(download, fmt::format("{} runs whatever this downloads, unchecked", quote(program)));
  }
};

}  // namespace cronlint
