#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "core/text/ascii.hpp"
#include "rules/rule.hpp"

namespace cronlint {

class SecretInCommand final : public Rule {
 public:
  static constexpr RuleInfo info{
      .name = "secret-in-command",
      .family = "policy",
      .level = Severity::warning,
      .on_by_default = false,
      .summary = "A password or token is written in the command.",
      .explanation =
          "Cron writes each command to the system log and into the subject of its mail, and any "
          "user can see it in the process list. Let the program read the secret from a file.",
      .bad = {"0 2 * * * mysqldump -u backup -phunter2 shop > /backup/shop.sql\n"},
      .good = {"0 2 * * * mysqldump --defaults-file=/etc/backup.cnf shop > /backup/shop.sql\n"},
  };

  void check_job(const Job& job) override {
    line_ = text().substr(0, invocations().empty() ? job.command.end : end_of_words());
    find_named_values(job.command.begin);
    for (const Invocation& each : invocations()) {
      find_options(each.program.name(), each.arguments);
    }
  }

 private:
  /// A comment may follow them.
  [[nodiscard]] std::size_t end_of_words() const {
    std::size_t end = 0;
    for (const Invocation& each : invocations()) {
      for (const auto* words : {&each.assignments, &each.words}) {
        end = words->empty() ? end : std::max(end, words->back().span.end);
      }
    }
    return end;
  }

  static bool names_secret(std::string_view name) {
    const std::string lowered = lower_case(name);
    return std::ranges::any_of(
        std::array{"password", "passwd", "_pass", "_pwd", "secret", "token", "apikey", "api_key",
                   "api-key", "secret_key", "access_key"},
        [&](std::string_view ending) { return lowered.ends_with(ending); });
  }

  /// `token=X`, `--password X`, `Bearer X` and `://user:X@`.
  void find_named_values(std::size_t begin) {
    const auto in_name = [](char byte) { return is_identifier(byte) || byte == '-'; };
    while (begin < line_.size()) {
      const std::size_t end = skip(line_, begin, in_name);
      const std::string_view name = Span{begin, end}.of(line_);
      const char next = byte_at(line_, end);
      if ((names_secret(name) && (next == '=' || (next == ' ' && name.starts_with("--")))) ||
          (name == "Bearer" && next == ' ')) {
        begin = check_value(end + 1);
      } else if (line_.substr(end).starts_with("://")) {
        const std::string_view authority = Span{
            end + 3, skip(line_, end + 3, [](char byte) {
              return !contains("/ '\"", byte);
            })}.of(line_);
        const std::size_t at = authority.rfind('@');
        begin = at != std::string_view::npos && authority.find(':') < at
                    ? check_value(end + 4 + authority.find(':'))
                    : end + 3;
      } else {
        begin = end + 1;
      }
    }
  }

  void find_options(std::string_view program, const std::vector<Word>& arguments) {
    std::string_view before;
    for (const Word& argument : arguments) {
      const auto [begin, end] = argument.span;
      const std::string_view word = argument.span.of(text());
      if ((program.starts_with("mysql") || program.starts_with("mariadb")) &&
          word.starts_with("-p")) {
        check_value(begin + 2, end);
      } else if (program == "curl" && is_one_of(before, {"-u", "--user"}) && contains(word, ':')) {
        check_value(begin + word.find(':') + 1, end);
      } else if ((program == "sshpass" && before == "-p") ||
                 (program == "redis-cli" && before == "-a")) {
        check_value(begin, end);
      }
      before = word;
    }
  }

  /// Returns where the value ends. The message leaves it out, since reports get shared.
  std::size_t check_value(std::size_t begin, std::size_t limit = std::string_view::npos) {
    const std::string_view bounded = line_.substr(0, limit);
    begin += is_quote(byte_at(bounded, begin)) ? 1U : 0U;
    const Span value{begin,
                     skip(bounded, begin, [](char byte) { return !contains(" \t'\"&;@", byte); })};
    if (!value.empty() && !contains("$`/-<>\\", line_[begin]) && line_[begin] != opaque_byte) {
      report(value,
             "a secret in the command shows in the system log, in cron's mail and in the process "
             "list");
    }
    return value.end;
  }

  std::string_view line_;
};

}  // namespace cronlint
