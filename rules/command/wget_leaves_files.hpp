#pragma once

#include <algorithm>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class WgetLeavesFiles final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "wget-leaves-files",
      .family = "command",
      .level = Severity::warning,
      .summary = "`wget` saves a new copy of a page at each run.",
      .explanation =
          "Unless it is told where to write, `wget` leaves `poll.php`, `poll.php.1` and so on in "
          "the job's folder, until the disk or its inodes run out. Redirecting its output does not "
          "stop that. A download that is plainly meant is not reported.",
      .bad = {"*/5 * * * * wget -q https://example.org/poll.php\n"},
      .good = {"*/5 * * * * wget -q -O /dev/null https://example.org/poll.php\n"},
  };

 private:
  void check_call(const shell::Call& call) override {
    if (call.program != "wget" || schedule().is_reboot() || is_cut_by_ampersand(script(), call) ||
        syntax().error ||
        has_option(call,
                   "-O -N -P -c -i -r -m -p -x -nc --output-document --spider --delete-after "
                   "--timestamping --directory-prefix --continue --input-file --recursive --mirror "
                   "--no-clobber --content-disposition --config --backups")) {
      return;
    }
    std::optional<Span> page;
    for (const Span argument : call.arguments()) {
      const std::string text = script().value(argument);
      if (consists_of(text, [](char byte) { return byte == opaque_byte; })) {
        return;
      }
      page = !text.starts_with('-') && names_page(text, may_have_changed_folder(script(), call))
                 ? argument
                 : page;
    }
    const auto later = std::span(&call + 1, script().calls.data() + script().calls.size());
    const auto tidies_up = [](const shell::Call& each) {
      return each.may_be(shell::Fact::deletes) || each.program == "mv";
    };
    if (!page || later.size() > 100 || std::ranges::any_of(later, tidies_up)) {
      return;
    }
    const auto keeps_output = [&](const shell::Redirection& each) {
      return each.descriptor == 1 && word(each.target) != "/dev/null";
    };
    const std::string option =
        call.command->is_piped() || call.command->substituted ||
                std::ranges::any_of(syntax().redirections_of(*call.command), keeps_output)
            ? "-O -"
            : "-O /dev/null";
    report_word(call.words.front(), "wget saves this page to a new file at each run",
                insertion("add " + quote(option), call.words.front().end, " " + option));
  }

  /// In a folder that was chosen for it, one without a suffix may be meant as a download.
  static bool names_page(std::string_view url, bool has_own_folder) {
    const std::size_t scheme = url.find("://");
    const std::string_view address = url.substr(0, url.find_first_of("?#"))
                                         .substr(scheme < url.find_first_of("?#") ? scheme + 3 : 0);
    const std::string_view name = contains(address, '/') ? base_name(address) : "";
    const std::string_view suffix = contains(name, '.') ? name.substr(name.rfind('.') + 1) : "";
    if (is_one_of(suffix, {"php", "asp", "aspx", "ashx", "jsp", "cgi", "cfm"})) {
      return !url.starts_with('/');
    }
    return url.starts_with("http") && scheme != std::string_view::npos && !has_own_folder &&
           !has_placeholder(name) && is_one_of(suffix, {"", "html", "htm"});
  }
};

}  // namespace cronlint
