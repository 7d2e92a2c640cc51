#include "rules/analysis/literal_job.hpp"

#include "core/dialect/macros.hpp"
#include "core/dialect/reading.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/ascii.hpp"
#include "rules/analysis/user_names.hpp"

namespace cronlint {
namespace {

std::string with_placeholders_filled(std::string_view line) {
  std::string filled;
  for (std::size_t offset = 0; offset < line.size(); ++offset) {
    if (line[offset] != opaque_byte) {
      filled += line[offset];
    } else if (byte_at(line, offset + 1) != opaque_byte) {
      filled += '1';
    }
  }
  return filled;
}

/// Of what follows the schedule.
bool takes_work(std::string_view work, const Dialect& daemon, Kind kind) {
  work.remove_prefix(skip(work, 0, is_blank));
  if (work.starts_with('*') && daemon.file.star_command == Cost::file) {
    return false;
  }
  const bool has_user = kind == Kind::system && daemon.file.user_column;
  const Span user = has_user ? leading_words(work, 1).front() : Span{};
  const std::string_view name = user.of(work);
  const std::size_t command_size = work.size() - skip(work, user.end, is_blank);
  if (command_size == 0) {
    return !has_user && daemon.file.no_command != Cost::file;
  }
  return (command_size <= daemon.command.longest || daemon.command.cuts_long_command) &&
         (!has_user || (is_all_ascii(name) && user_name_fault(name).empty()));
}

/// Where the first `count` words end, if the daemon takes them for a schedule.
std::optional<std::size_t> end_of_taken_fields(std::string_view line, std::size_t count,
                                               const Dialect& daemon) {
  const std::vector<Span> words = leading_words(line, count);
  if (words.back().empty()) {
    return std::nullopt;
  }
  Schedule schedule;
  parse_fields(line, words, count == 7 ? FieldKind::second : FieldKind::minute, schedule);
  if (read_schedule(line, schedule, daemon).verdict == Verdict::refused) {
    return std::nullopt;
  }
  return words.back().end;
}

bool takes_fields(std::string_view line, std::size_t count, const Dialect& daemon, Kind kind) {
  const std::optional<std::size_t> end = end_of_taken_fields(line, count, daemon);
  return end && takes_work(line.substr(*end), daemon, kind);
}

}  // namespace

bool costs_file_as_job(std::string_view line, const Dialect& daemon, Kind kind) {
  if (daemon.file.bad_line != Cost::file) {
    return false;
  }
  const std::string filled = with_placeholders_filled(line.substr(0, line.find('\n')));
  if (const Span first = leading_words(filled, 1).front(); first.of(filled).starts_with('@')) {
    const Macro* macro = find_macro(first.of(filled), daemon);
    return macro == nullptr || !knows_macro(daemon, *macro) ||
           !takes_work(std::string_view(filled).substr(first.end), daemon, kind);
  }
  for (std::size_t count = daemon.schedule.fewest_fields(); count <= daemon.schedule.most_fields();
       ++count) {
    if (takes_fields(filled, count, daemon, kind)) {
      return false;
    }
  }
  return true;
}

std::optional<std::string> text_after_schedule(std::string_view line, const Dialect& daemon) {
  const std::string filled = with_placeholders_filled(line.substr(0, line.find('\n')));
  if (const Span first = leading_words(filled, 1).front(); first.of(filled).starts_with('@')) {
    const Macro* macro = find_macro(first.of(filled), daemon);
    if (macro == nullptr || !knows_macro(daemon, *macro)) {
      return std::nullopt;
    }
    return std::string(trim(filled.substr(first.end)));
  }
  for (std::size_t count = daemon.schedule.most_fields(); count >= daemon.schedule.fewest_fields();
       --count) {
    if (const std::optional<std::size_t> end = end_of_taken_fields(filled, count, daemon)) {
      return std::string(trim(filled.substr(*end)));
    }
  }
  return std::nullopt;
}

}  // namespace cronlint
