#include "rules/analysis/user_names.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/crontab/placeholders.hpp"
#include "core/crontab/words.hpp"
#include "core/text/ascii.hpp"
#include "core/text/lookalike.hpp"

namespace cronlint {
namespace {

bool is_installed_program(const Host& host, std::string_view name) {
  return std::ranges::any_of(std::array{"/usr/bin", "/bin", "/usr/sbin", "/sbin", "/usr/local/bin"},
                             [&](const char* folder) {
                               return host.status(fmt::format("{}/{}", folder, name)).type !=
                                      FileStatus::Type::missing;
                             });
}

}  // namespace

std::string_view user_name_fault(std::string_view word) {
  if (consists_of(word, is_digit)) {
    return "expected a name, not a numeric id";
  }
  if (contains(word, ':') || word == "root.root") {
    return "expected a name without a group";
  }
  // Directory services have names such as DOMAIN\user and user@realm.
  const auto in_name = [](char byte) {
    return is_identifier(byte) || contains(".-@\\$+", byte) || !is_ascii(byte);
  };
  return consists_of(word, in_name) && !word.starts_with('-')
             ? ""
             : "expected a name of letters, digits, '_', '.' and '-'";
}

bool is_stand_in(std::string_view word, bool may_be_template) {
  return has_placeholder(word) || has_shell_variable(word) ||
         (may_be_template && is_placeholder_word(word)) || find_lookalike(word, {0, word.size()});
}

bool begins_with_user(std::string_view text, const Entry& entry, const Installation* installation) {
  const Span command = entry.job.command;
  if (command.empty() || !is_letter(text[command.begin]) || entry.job_layout.end_is_uncertain) {
    return false;
  }
  const Span first = first_word(text, command);
  const std::string_view word = first.of(text);
  const std::string_view next = first_word(text, {first.end, command.end}).of(text);
  if (word == "root") {
    // ROOT, the physicists' tool, is called with options.
    return !next.starts_with('-');
  }
  if (next.empty() || contains("-<>|&;", next.front()) || is_digit(next.front())) {
    return false;
  }
  const Familiarity known = familiarity(word);
  if (installation != nullptr && known != Familiarity::command &&
      installation->host->find_user(word)) {
    return !is_installed_program(*installation->host, word);
  }
  // daemon(1) takes a program to run.
  return known == Familiarity::user && word != "daemon" &&
         (contains(next, '/') || familiarity(next) != Familiarity::unknown);
}

}  // namespace cronlint
