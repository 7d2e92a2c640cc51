#include "core/crontab/words.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "core/schedule/names.hpp"
#include "core/shell/programs.hpp"
#include "core/text/ascii.hpp"
#include "core/text/lookalike.hpp"
#include "core/text/name_index.hpp"
#include "core/text/suggestion.hpp"
#include "core/text/word_list.hpp"
#include "core/time/calendar.hpp"

namespace cronlint {
namespace {

constexpr WordList known_users =
    "root www-data nobody apache httpd daemon ubuntu debian centos ec2-user pi vagrant www wwwrun "
    "www-user "
    "postgres tomcat amavis clamav smmsp list news oracle zabbix nagios librenms cacti";

constexpr WordList known_commands =
    ". : [ [[ ash awk bash bundle cat cd chgrp chmod chown chronic chrt command cp cronic curl "
    "dash date dd df du echo env eval exec "
    "exit export false find flock for grep gzip if ionice java kill killall ln lockfile logger ls "
    "mkdir mv mysqldump nice nohup "
    "npm npx perl pg_dump pgrep php ping pkill printf ps pushd python rake reboot rm ruby run-one "
    "run-parts runuser "
    "scp sed service set setlock setsid sh shutdown sleep source su sudo systemctl systemd-cat tar "
    "test time timeout touch "
    "true umask wget while xargs zsh apt apt-get yum dnf";

constexpr WordList known_as_both =
    "backup certbot docker git logrotate mail man munin mysql nginx node puppet rsync ssh sync";

struct KnownWords {
  WordList names;
  Familiarity familiarity;
};

constexpr auto known_words = std::to_array<KnownWords>({{known_users, Familiarity::user},
                                                        {known_commands, Familiarity::command},
                                                        {known_as_both, Familiarity::either}});

/// The size of the separator at an offset, or 0.
std::size_t separator_size(std::string_view text, std::size_t offset, bool invisible_counts) {
  const char byte = text[offset];
  if (is_blank(byte)) {
    return 1;
  }
  if (byte == '\\') {
    const std::size_t end = skip(text, offset + 1, [](char next) { return next == '\r'; });
    const std::size_t next = end < text.size() && text[end] == '\n' ? end + 1 : end;
    return next > offset + 1 ? next - offset : 0;
  }
  const auto lookalike = is_ascii(byte) ? std::nullopt : lookalike_at(text, offset);
  return lookalike && (lookalike->ascii == ' ' || (invisible_counts && lookalike->ascii == 0))
             ? lookalike->span.size()
             : 0;
}

std::string_view leading_letters(std::string_view word) {
  return word.substr(0, skip(word, 0, is_letter));
}

/// L, LW, L-3, W15 and Jenkins's H.
bool is_letter_item(std::string_view word) {
  return is_one_of(leading_letters(word), {"L", "LW", "WL", "W", "H", "l", "lw"});
}

bool resembles_name(std::string_view word) {
  const std::string_view letters = leading_letters(word);
  const std::string lowered = lower_case(letters);
  if (abbreviates_name(word) || (letters.size() >= 3 && (nearest_word(letters, weekday_names) ||
                                                         nearest_word(letters, month_names)))) {
    return true;
  }
  return familiarity(word) == Familiarity::unknown && !contains(word, '=') &&
         !contains(word, '.') &&
         (is_upper(word.front()) || letters.size() <= 3 || contains(word, ',') ||
          lowered.ends_with("day") || lowered.ends_with("days"));
}

}  // namespace

std::size_t skip_separators(std::string_view text, Span within) {
  text = text.substr(0, within.end);
  std::size_t offset = skip(text, within.begin, is_blank);
  while (offset < text.size() && (text[offset] == '\\' || !is_ascii(text[offset]))) {
    const std::size_t size = separator_size(text, offset, true);
    if (size == 0) {
      break;
    }
    offset = skip(text, offset + size, is_blank);
  }
  return offset;
}

Span first_word(std::string_view text, Span within) {
  const std::size_t begin = skip_separators(text, within);
  text = text.substr(0, within.end);
  const auto is_plain = [](char byte) {
    return static_cast<signed char>(byte) > ' ' && byte != '\\';
  };
  std::size_t end = skip(text, begin, is_plain);
  while (end < text.size() && !is_blank(text[end]) && separator_size(text, end, false) == 0) {
    end = skip(text, end + 1, is_plain);
  }
  return {begin, end};
}

bool is_path_like(std::string_view word) {
  if (word.empty() || is_digit(word.front()) || word.front() == '*' || word.starts_with("\\*") ||
      (word.starts_with("~/") && consists_of(word.substr(2), is_digit))) {
    return false;
  }
  const std::size_t slash = word.rfind('/');
  return slash != std::string_view::npos &&
         (word.starts_with("//") || word.starts_with("./") || word.starts_with("~/") ||
          slash != word.find('/') || std::ranges::any_of(word.substr(slash), is_letter));
}

bool resembles_field(std::string_view word, bool names_expected) {
  const char first = word.front();
  if (is_digit(first) || first == '*' || first == '?' || first == ',' || first == '~' ||
      word.starts_with("\\*")) {
    return true;
  }
  if (first == '-' || first == '/') {
    return word.size() == 1 || is_digit(word[1]);
  }
  if (const auto lookalike = lookalike_at(word, 0)) {
    return is_digit(lookalike->ascii) || lookalike->ascii == '*' || lookalike->ascii == '?';
  }
  const bool is_name =
      read_name(FieldKind::day_of_week, leading_letters(word)).spelling == Spelling::name ||
      read_name(FieldKind::month, leading_letters(word)).spelling == Spelling::name;
  return is_letter(first) &&
         (is_name || is_letter_item(word) || (names_expected && resembles_name(word)));
}

bool abbreviates_name(std::string_view word) {
  const std::string_view letters = leading_letters(word);
  const auto abbreviates = [&](std::string_view name) {
    return equal_ignoring_case(name.substr(0, letters.size()), letters);
  };
  return letters.size() >= 3 && (std::ranges::any_of(weekday_names, abbreviates) ||
                                 std::ranges::any_of(month_names, abbreviates));
}

bool is_plainly_field(std::string_view word) {
  if (word.empty() || word.front() == '*') {
    return !word.empty();
  }
  if (is_digit(word.front()) || word.front() == '?') {
    for (std::size_t offset = 0; offset < word.size();) {
      const std::string_view name = leading_letters(word.substr(offset));
      const bool fits = name.empty()
                            ? is_digit(word[offset]) || contains("*,-/?#", word[offset])
                            : name == "L" || (contains(",-", word[offset - 1]) &&
                                              is_named(read_name(FieldKind::day_of_week, name)));
      if (!fits) {
        return false;
      }
      offset += std::max<std::size_t>(name.size(), 1);
    }
    return true;
  }
  // A lone "sun" or "mon" may be somebody's account, and so may "sun-admin".
  const std::string_view letters = leading_letters(word);
  if (letters.size() != 3 ||
      read_name(FieldKind::day_of_week, letters).spelling != Spelling::name) {
    return false;
  }
  if (word.size() == 3) {
    return is_upper(word.front());
  }
  return word[3] == ',' || word[3] == '#' ||
         (word[3] == '-' &&
          read_name(FieldKind::day_of_week, leading_letters(word.substr(4))).spelling ==
              Spelling::name);
}

Familiarity familiarity(std::string_view word) {
  static const NameIndex<KnownWords> known(known_words);
  const KnownWords* found = known.find(shell::without_version(word));
  return found == nullptr ? Familiarity::unknown : found->familiarity;
}

bool begins_command(std::string_view word, std::string_view next) {
  if (std::ranges::any_of(word, [](char byte) {
        return byte == '/' || byte == '=' || byte == ';' || byte == '(' || byte == '`' ||
               byte == '>' || byte == '|' || byte == '&';
      })) {
    return true;
  }
  const Familiarity known = familiarity(word);
  if (known == Familiarity::user || word.empty()) {
    return false;
  }
  const bool script = word.ends_with(".sh") || word.ends_with(".py") || word.ends_with(".pl") ||
                      word.ends_with(".php") || word.ends_with(".rb");
  const bool argument_follows =
      !next.empty() &&
      ((next.front() == '-' && next != "-n") || contains("|&;", next.front()) ||
       next.starts_with(">/dev/") || next.starts_with(">>") || next.starts_with("2>"));
  const bool subcommand_follows = known == Familiarity::either &&
                                  is_one_of(next, {"exec", "run", "system", "compose", "image",
                                                   "restart", "pull", "fetch", "renew", "agent"});
  return known == Familiarity::command || script || argument_follows || subcommand_follows ||
         contains("'\"#-", word.front()) || word == "{";
}

}  // namespace cronlint
