#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/crontab/words.hpp"
#include "rules/engine/command_rule.hpp"

namespace cronlint {

class NotACommand final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "not-a-command",
      .family = "command",
      .level = Severity::error,
      .summary = "What stands in the place of the program cannot be run.",
      .explanation =
          "Covers a whole command in quotes, a URL, a quoted `~`, a query string after a script's "
          "file name, `cd` or `NAME=value` after a wrapper such as `flock` or `nice`, and `. FILE` "
          "without a slash, which `sh` looks for only in `PATH`.",
      .bad = {"0 2 * * * flock -n /run/lock/report cd /srv && ./report\n"},
      .good = {"0 2 * * * cd /srv && flock -n /run/lock/report ./report\n"},
  };

 private:
  void check_call(const shell::Call& call) override {
    if (call.words.empty() || syntax().error) {
      return;
    }
    const Span first = call.words.front();
    const std::string_view written = shell::without_quotes(word(first));
    if (is_url(written)) {
      report_word(first, "a URL is not a command; something must fetch it",
                  insertion("fetch it with curl", first.begin, "curl -fsS "));
    } else if (written.size() < first.size()) {
      check_quoted(call, first);
    } else if (!call.wrappings.empty() &&
               (call.may_be(shell::Fact::shell_only) || shell::is_assignment(written))) {
      check_wrapped(call, first);
    } else if (is_one_of(written, {".", "source"})) {
      check_sourced(call);
    } else {
      check_file_name(call);
    }
  }

  static bool is_url(std::string_view text) {
    return text.starts_with("http://") || text.starts_with("https://");
  }

  /// A path with blanks has none of these after one.
  static bool is_whole_command(std::string_view text) {
    const Span first = first_word(text, {0, text.size()});
    const std::string_view program = first.of(text);
    const std::string_view next = first_word(text, {first.end, text.size()}).of(text);
    const bool is_program =
        program.find_first_of(std::string_view("/\0", 2)) == std::string_view::npos
            ? !contains(text, '/') || familiarity(program) != Familiarity::unknown ||
                  !contains(next, '/')
            : familiarity(base_name(program)) == Familiarity::command || program.ends_with(".sh");
    const bool is_argument = next.size() > 1 && (contains("-/>", next.front()) ||
                                                 is_one_of(next, {"&&", "||"}) || is_url(next));
    return !next.empty() && (is_program || is_argument || is_one_of(next, {">", "|"}));
  }

  void check_quoted(const shell::Call& call, Span span) {
    if (word(span).substr(1).starts_with("~/")) {
      report_word(
          span, "in quotes, '~' is not the home folder, so there is no such program",
          replacement("move '~/' out of the quotes", Safety::unsafe, {span.begin, span.begin + 3},
                      std::string("~/") += word(span).front()));
    } else if (is_whole_command(script().value(span))) {
      const Fix fix{"remove the quotes",
                    Safety::unsafe,
                    {{{span.begin, span.begin + 1}, ""}, {{span.end - 1, span.end}, ""}}};
      const bool is_evident = call.wrappings.empty() && !contains(word(span), '\\');
      report_word(span, "the whole command is in quotes, and is taken for the name of one program",
                  is_evident ? std::optional{fix} : std::nullopt);
    }
  }

  void check_wrapped(const shell::Call& call, Span span) {
    const std::span<const Span> wrapper = call.wrappings.back().words;
    const std::string_view name = base_name(word(wrapper.front()));
    const auto starts_shell = [&](Span each) {
      return is_one_of(word(each), {"-i", "-s", "--login", "--shell"});
    };
    const bool is_keyword = word(wrapper.front()) == "time" && call.wrappings.size() == 1 &&
                            !script().shell->lacks(shell::Bashism::Type::builtin);
    if (is_keyword || (call.changes_user() && std::ranges::any_of(wrapper, starts_shell))) {
      return;
    }
    if (shell::is_assignment(word(span))) {
      report_word(
          span,
          fmt::format("{} takes this assignment for the name of the program to run", quote(name)),
          insertion("insert 'env'", span.begin, "env "));
    } else {
      report_word(
          span,
          fmt::format(
              "{} works only in the shell itself, so {} cannot run it for the rest of the line",
              quote_word(span), quote(name)))
          .help = "put it before the wrapper, or give the wrapper sh -c '...'";
    }
  }

  void check_sourced(const shell::Call& call) {
    const bool is_known =
        call.program == "." || !script().shell->lacks(shell::Bashism::Type::common_builtin);
    if (script().shell->sources_from_folder || !is_known || call.words.size() < 2) {
      return;
    }
    const Span file = call.words[1];
    const std::string name = script().value(file);
    const bool may_be_in_path = !name.starts_with('.') &&
                                (variable_value("PATH") || dialect().command.default_path.empty() ||
                                 may_set_variable(script(), call, "PATH"));
    if (name.find_first_of(std::string_view("/~\0", 3)) == std::string::npos && !may_be_in_path) {
      report_word(
          file,
          fmt::format(
              "sh looks for {} only in PATH, not in the current folder, so the job ends here",
              quote(name)),
          insertion("insert './'", file.begin, "./"));
    }
  }

  void check_file_name(const shell::Call& call) {
    const bool has_url = call.may_be(shell::Fact::interprets) && call.words.size() > 1 &&
                         is_url(shell::without_quotes(word(call.words[1])));
    if (has_url) {
      report_word(call.words[1],
                  fmt::format("{} runs a file, and does not fetch a URL", quote(call.program)))
          .help = "give it the file's path, or fetch the URL with curl";
    } else if (const auto file = find_query_in_file_name(script(), call)) {
      report_word({file->begin + word(*file).find('?'), file->end},
                  "only a web server splits a query from a file's name, so there is no such file")
          .help = "pass the values as arguments, or fetch the page with curl";
    }
  }
};

}  // namespace cronlint
