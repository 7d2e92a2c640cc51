#pragma once

#include "rules/engine/builtin_rule.hpp"
#include "rules/machine/run_parts.hpp"

namespace cronlint {

class UnrunnableScript final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "unrunnable-script",
      .family = "host",
      .level = Severity::error,
      .summary = "A script in `/etc/cron.daily` or its siblings cannot be started.",
      .explanation =
          "A CR at the end of the `#!` line becomes part of the interpreter's name. Without `#!`, "
          "the run-parts of Debian and Alpine fail with \"Exec format error\", though the script "
          "works at a prompt.",
      .bad = {"cd /srv && ./report\n", "/etc/cron.daily/report", 0755},
      .good = {"#!/bin/sh\ncd /srv && ./report\n", "/etc/cron.daily/report", 0755},
      .scope = Scope::installed,
  };

  void check_file() override {
    const Host* host = scan().host();
    const Place place = scan().destination()->place;
    const std::string& script = scan().destination()->path;
    constexpr std::size_t longest_first_line = 256;
    const std::string start = place == Place::periodic && (host->status(script).mode & 0111U) != 0
                                  ? host->read(script, longest_first_line).value_or("")
                                  : "";
    if (start.empty() || start.starts_with("\177ELF")) {
      return;
    }
    const RunParts& run_parts = find_run_parts(*host, dialect());
    if (!why_skipped(run_parts, *host, script).empty()) {
      return;
    }
    if (start.starts_with("#!") && contains(start.substr(0, start.find('\n')), '\r')) {
      report({}, "the '#!' line ends in CRLF, expected LF, so its interpreter is not found");
    } else if (!start.starts_with("#!") && !run_parts.is_script) {
      report({}, "the script does not begin with '#!', so run-parts cannot start it").help =
          "make #!/bin/sh its very first line";
    }
  }
};

}  // namespace cronlint
