#include "core/shell/outline.hpp"

#include <algorithm>
#include <utility>

#include "core/text/ascii.hpp"

namespace cronlint::shell {
namespace {

constexpr std::string_view ellipsis = "...";

bool takes_no_secret(std::string_view program) {
  return is_one_of(base_name(program), {"cat", "cd", "cp", "date", "df", "du", "gzip", "ls",
                                        "mkdir", "mv", "rm", "sleep", "tar", "tee", "touch"});
}

bool is_operator_word(std::string_view word) {
  return is_one_of(word, {"|", "||", "&&", ";", "&", "(", "{"});
}

/// Perhaps with a redirection before it.
bool is_plain_path(std::string_view word) {
  const std::size_t path = skip(word, 0, [](char byte) { return contains("12&<>", byte); });
  const bool is_redirection = word.substr(0, path).find_first_of("<>") != std::string_view::npos;
  return (is_redirection || word.starts_with('/') || word.starts_with("./") ||
          word.starts_with("~/")) &&
         std::ranges::all_of(word.substr(path), [](char byte) {
           return is_identifier(byte) || contains("/.-~", byte);
         });
}

/// Where a `$(date` or `` `date `` at the end of the word begins; else its size.
std::size_t date_substitution(std::string_view word) {
  for (const std::string_view opener : {"$(date", "`date"}) {
    if (word.ends_with(opener)) {
      return word.size() - opener.size();
    }
  }
  return word.size();
}

class Outliner {
 public:
  void add(std::string_view word) {
    const std::size_t date = date_substitution(word);
    std::string shown = show(word.substr(0, date));
    is_date_format_next_ = date < word.size();
    follows_option_ = word.starts_with('-');
    shown += word.substr(date);
    if (shown.starts_with(ellipsis) && text_.ends_with(ellipsis)) {
      text_ += shown.substr(ellipsis.size());
    } else {
      text_ += (text_.empty() ? "" : " ") + shown;
    }
  }

  std::string take() { return std::move(text_); }

 private:
  std::string show(std::string_view word) {
    if (word.empty() || is_operator_word(word)) {
      is_program_next_ = is_program_next_ || !word.empty();
      return std::string(word);
    }
    if (is_program_next_ && contains(word, '=')) {
      return std::string(word.substr(0, word.find('=') + 1)) += ellipsis;
    }
    const bool may_begin_command =
        word.find_first_of(";&|(`") != std::string_view::npos && !is_plain_path(word);
    bool is_shown = false;
    if (std::exchange(is_program_next_, false)) {
      shows_arguments_ = takes_no_secret(word);
      const std::size_t name = skip(word, 0, [](char byte) { return contains("$(`'\"", byte); });
      is_shown = byte_at(word, name) != '-' && !contains(word, '@');
    } else {
      shows_arguments_ = shows_arguments_ && !may_begin_command;
      is_shown = shows_arguments_ || (is_plain_path(word) && !follows_option_) ||
                 (is_date_format_next_ && contains(word.substr(0, 2), '+') && !may_begin_command);
    }
    return std::string(is_shown ? word : ellipsis);
  }

  std::string text_;
  bool is_program_next_ = true;
  bool shows_arguments_ = false;
  bool follows_option_ = false;
  bool is_date_format_next_ = false;
};

}  // namespace

std::string outline(std::string_view command) {
  Outliner outliner;
  for (std::size_t begin = 0, end = 0; (begin = skip(command, end, is_blank)) < command.size();) {
    end = skip(command, begin, [](char byte) { return !is_blank(byte); });
    outliner.add(Span{begin, end}.of(command));
  }
  return outliner.take();
}

}  // namespace cronlint::shell
