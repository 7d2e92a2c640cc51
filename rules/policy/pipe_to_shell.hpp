#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class PipeToShell final : public BuiltinRule {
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
    for (const shell::Command& each : command().script.commands) {
      const std::string_view program = command().program(each);
      const auto words = command().invocation(each);
      if (is_one_of(program, {"curl", "wget", "fetch"})) {
        (each.piped || !each.substituted ? piped : substituted) = words.front();
      } else if (piped && is_interpreter(program) &&
                 std::ranges::all_of(
                     words.subspan(1, std::min<std::size_t>(words.size() - 1, 1)), [&](Span word) {
                       return is_one_of(command().word(word), {"-", "-s", "--", "-e", "-x"});
                     })) {
        report_download(*std::exchange(piped, std::nullopt), program);
      } else if (substituted &&
                 (is_interpreter(program) || is_one_of(program, {"eval", "source", "."})) &&
                 is_the_script(words, *substituted)) {
        report_download(*substituted, program);
      }
      piped = each.piped ? piped : std::nullopt;
    }
  }

 private:
  static bool is_interpreter(std::string_view program) {
    return is_one_of(program,
                     {"sh", "bash", "dash", "ash", "zsh", "ksh", "perl", "ruby", "node", "php"}) ||
           program.starts_with("python");
  }

  [[nodiscard]] bool is_the_script(std::span<const Span> words, Span download) const {
    const auto script = std::ranges::find_if(
        words.subspan(1), [&](Span word) { return !command().word(word).starts_with('-'); });
    return script != words.end() && script->contains(download.begin);
  }

  void report_download(Span download, std::string_view program) {
    report(command().to_source(download),
           fmt::format("what this downloads is run by {} unchecked", quote(program)));
  }
};

}  // namespace cronlint
