#pragma once

#include <algorithm>
#include <array>
#include <map>

#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/limits.hpp"
#include "rules/variable/variable_rule.hpp"

namespace cronlint {

class UnexpandedVariable final : public VariableRule {
 public:
  static constexpr RuleInfo info{
      .name = "unexpanded-variable",
      .family = "variable",
      .level = Severity::warning,
      .summary = "A value, a schedule or a user relies on shell expansion.",
      .explanation =
          "Cron expands nothing: after `PATH=$PATH:/opt/bin` the search path holds the five "
          "characters `$PATH`, and `ls` is no longer found. The same goes for `~`, `$(...)` and "
          "backticks. Values that a shell expands later, through `eval` or as `BASH_ENV`, are not "
          "reported.",
      .bad = {"PATH=$PATH:/opt/bin\n"},
      .good = {"PATH=/usr/bin:/bin:/opt/bin\n"},
  };

  void check_variable(const Variable& variable) override {
    const std::string_view name = written(variable.name);
    const bool is_expanded =
        is_one_of(name, {"BASH_ENV", "ENV", "PS1", "PS4"}) ||
        (dialect().variables.expands_mail_variables && is_one_of(name, {"MAILTO", "MAILFROM"}));
    const bool is_meant_literally = parts().quote == '\'' && !name.ends_with("PATH");
    if (is_expanded || !is_in_effect()) {
      return;
    }
    const auto comment = comment_in_value(text(), entry());
    const auto expansion = find_expansion(
        {variable.value.begin,
         std::min(variable.value.end, comment ? comment->begin : variable.value.end)});
    const std::size_t sign = written(variable.value).find_first_of("$`");
    if (sign != std::string_view::npos &&
        !(comment && variable.value.begin + sign > comment->begin) && unusable(held())) {
      // The daemon reads this one itself, so no shell can expand it in time.
      const Span span =
          expansion.value_or(Span{variable.value.begin + sign, variable.value.begin + sign + 1});
      report_slip(span, describe(name, span)).help = advice;
    } else if (expansion && !is_meant_literally) {
      suspects_.emplace(name, *expansion);
    }
    if (suspects_.size() > most_remembered) {
      report_suspects();
    }
  }

  void check_job(const Job& job) override {
    check_columns(job);
    const std::string_view line = command().own().text;
    if (suspects_.empty() || !(contains(line, "eval ") || contains(line, "sh -c "))) {
      return;
    }
    for (std::size_t dollar = line.find('$'); dollar != std::string_view::npos;
         dollar = line.find('$', dollar + 1)) {
      const std::size_t begin = dollar + (byte_at(line, dollar + 1) == '{' ? 2 : 1);
      if (const std::string_view name = Span{begin, skip(line, begin, is_identifier)}.of(line);
          !name.ends_with("PATH")) {
        suspects_.erase(name);
      }
    }
  }

  void finish() override { report_suspects(); }

 private:
  static constexpr std::string_view advice =
      "write the value out, or set the variable in the command";

  void report_suspects() {
    std::vector<std::pair<std::string_view, Span>> in_order(suspects_.begin(), suspects_.end());
    std::ranges::sort(in_order, {}, [](const auto& suspect) { return suspect.second.begin; });
    suspects_.clear();
    for (const auto& [name, span] : in_order) {
      report(span, describe(name, span)).help = advice;
    }
  }

  [[nodiscard]] std::string describe(std::string_view name, Span expansion) const {
    // In a password, what follows the sign is more of it.
    const std::string lowered = lower_case(name);
    const bool is_secret =
        std::ranges::any_of(std::array{"pass", "pwd", "secret", "token", "key"},
                            [&](std::string_view part) { return contains(lowered, part); });
    return fmt::format(
        "{} does not expand {}, so it stays in {} as written", dialect().label,
        quote_command({expansion.begin, is_secret ? expansion.begin + 1 : expansion.end}),
        excerpt(name));
  }

  /// A `$` before lower-case letters in the middle of a word is more probably part of a password.
  [[nodiscard]] std::optional<Span> find_expansion(Span value) const {
    const std::string_view line = text().substr(0, value.end);
    const auto through = [&](std::size_t begin, char closer) {
      return Span{begin, std::min(line.find(closer, begin + 1), line.size() - 1) + 1};
    };
    for (std::size_t offset = value.begin; offset < value.end; ++offset) {
      const char next = byte_at(line, offset + 1);
      const bool begins_part = offset == value.begin || contains(":/ =", line[offset - 1]);
      if (line[offset] == '$' && (next == '{' || next == '(')) {
        return through(offset, next == '{' ? '}' : ')');
      }
      if (line[offset] == '$' && (is_letter(next) || next == '_')) {
        const Span reference{offset, skip(line, offset + 1, is_identifier)};
        if (begins_part ||
            (reference.size() > 3 && std::ranges::none_of(written(reference), is_lower))) {
          return reference;
        }
      } else if (line[offset] == '`' && line.find('`', offset + 1) != std::string_view::npos) {
        return through(offset, '`');
      } else if (line[offset] == '~' && (offset == value.begin || line[offset - 1] == ':') &&
                 contains("/:\n", byte_at(line, skip(line, offset + 1, is_lower)))) {
        return Span{offset, offset + 1};
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] bool is_declared_template() const {
    return without_template_suffix(path()) != path() || folder_name(path()) == "templates";
  }

  void check_columns(const Job& job) {
    if (layout().opaque_words == 0 && !(job.user && contains(written(*job.user), '$'))) {
      return;
    }
    std::vector<Span> words = layout().words;
    words.push_back(job.user.value_or(Span{}));
    const auto word =
        std::ranges::find_if(words, [&](Span each) { return has_shell_variable(written(each)); });
    if (word == words.end()) {
      return;
    }
    const std::string message = fmt::format("{} does not expand {} in the {}", dialect().label,
                                            quote(word->of(scan().source.text)),
                                            *word == job.user ? "user column" : "schedule");
    if (installation() != nullptr) {
      report(*word, message, dialect().file.bad_line).severity = Severity::error;
    } else {
      report(*word, message + "; it must be replaced before the file is installed").severity =
          is_declared_template() ? Severity::note : Severity::warning;
    }
  }

  /// By the name of the variable that holds them.
  std::multimap<std::string_view, Span> suspects_;
};

}  // namespace cronlint
