#include "core/crontab/kind.hpp"

#include "core/crontab/placeholders.hpp"
#include "core/crontab/places.hpp"
#include "core/crontab/reader.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/crontab/words.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

struct Votes {
  std::size_t commands = 0;
  std::size_t users = 0;
  /// An unknown word before a program: an account, or a wrapper that takes the program.
  std::size_t probable_users = 0;

  [[nodiscard]] Kind winner() const {
    return (users > 0 ? users + probable_users >= commands : probable_users > 2 * commands)
               ? Kind::system
               : Kind::user;
  }
};

bool looks_executable(std::string_view word) {
  return word.starts_with('/') || word.starts_with("$") || word.starts_with('(') ||
         word.starts_with(opaque_byte) || familiarity(word) == Familiarity::command ||
         word.ends_with(".sh");
}

/// `crontab.Ab12Cd`, as mkstemp makes it, and not `crontab.docker`.
bool is_temporary_name(std::string_view name, bool is_in_temporary_folder) {
  constexpr std::string_view prefix = "crontab.";
  const std::string_view suffix = name.substr(std::min(prefix.size(), name.size()));
  if (!name.starts_with(prefix) || (suffix.size() != 6 && suffix.size() != 10) ||
      !consists_of(suffix, is_alphanumeric)) {
    return false;
  }
  const bool has_inner_capital =
      std::ranges::any_of(suffix.substr(1), is_upper) && !consists_of(suffix, is_upper);
  return has_inner_capital || (is_in_temporary_folder && !consists_of(suffix, is_lower));
}

void vote(std::string_view original, std::string_view masked, Span rest, Votes& votes) {
  const Span first = first_word(masked, rest);
  const std::string_view word = first.of(masked);
  if (word.starts_with('/')) {
    ++votes.commands;
    return;
  }
  const std::string_view next = first_word(masked, {first.end, rest.end}).of(masked);
  if (begins_command(word, next)) {
    ++votes.commands;
  } else if (has_placeholder(word) || has_shell_variable(word) || is_placeholder_word(word)) {
    const std::string written = lower_case(first.of(original));
    votes.users +=
        !next.empty() && (contains(written, "user") || contains(written, "owner")) ? 1U : 0U;
  } else if (familiarity(word) == Familiarity::user) {
    ++votes.users;
  } else if (next.empty()) {
    votes.commands += word.empty() ? 0U : 1U;
  } else if (looks_executable(next)) {
    ++votes.probable_users;
  }
}

}  // namespace

std::string_view to_string(Kind kind) {
  return kind == Kind::user ? "user" : "system";
}

std::optional<Kind> parse_kind(std::string_view name) {
  if (name == "user") {
    return Kind::user;
  }
  return name == "system" ? std::optional{Kind::system} : std::nullopt;
}

std::string_view folder_name(std::string_view path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string_view::npos ? "" : base_name(path.substr(0, slash));
}

/// Debian's `crontab -e` makes a folder for its file, and the others do not.
bool is_being_edited(std::string_view path) {
  if (base_name(path) == "crontab" && contains(path, '/')) {
    path = path.substr(0, path.rfind('/'));
  }
  return is_temporary_name(base_name(path), folder_name(path) == "tmp");
}

std::optional<Kind> kind_from_path(std::string_view path) {
  if (path == system_crontab || folder_name(path) == "cron.d" ||
      without_template_suffix(path).ends_with(".cron.d")) {
    return Kind::system;
  }
  // A folder that is merely called "crontabs" may hold files for cron.d as well.
  const CronFolder* folder = cron_folder_ending(path);
  const bool is_in_spool = (folder != nullptr && folder->place == Place::spool) ||
                           path.substr(0, path.rfind('/') + 1).ends_with("cron/crontabs/");
  if (is_in_spool || is_being_edited(path)) {
    return Kind::user;
  }
  return std::nullopt;
}

Kind kind_from_content(std::string_view original, std::string_view masked, const Dialect& dialect) {
  Votes votes;
  EntryReader reader(masked, dialect, Kind::user, true);
  // So many are a fair sample of any file.
  constexpr std::size_t most_votes = 500;
  for (Entry entry;
       votes.commands + votes.users + votes.probable_users < most_votes && reader.read(entry);) {
    if (entry.type != Entry::Type::job) {
      continue;
    }
    if (entry.job_layout.end_is_uncertain) {
      // A placeholder may hide the user, but cannot invent one.
      votes.users +=
          familiarity(first_word(masked, entry.job.command).of(masked)) == Familiarity::user ? 1U
                                                                                             : 0U;
    } else if (entry.job_layout.form != JobLayout::Form::too_few_fields) {
      vote(original, masked, entry.job.command, votes);
    }
  }
  return votes.winner();
}

}  // namespace cronlint
