#include "linter/sources/written_lines.hpp"

#include <deque>

#include "core/crontab/placeholders.hpp"
#include "core/dialect/dialect.hpp"
#include "linter/host/cron_locations.hpp"
#include "linter/sources/embedded_sources.hpp"
#include "linter/sources/piece_builder.hpp"
#include "linter/sources/script/destinations.hpp"

namespace cronlint {

namespace {

/// Else there is nothing to check or to list.
bool has_literal_line(std::string_view printed) {
  return std::ranges::any_of(split(printed, '\n'), [](std::string_view line) {
    const char first = byte_at(trim(line), 0);
    return first != '\n' && first != '#' && first != opaque_byte;
  });
}

bool may_edit_crontab(const script::Script& script) {
  return std::ranges::any_of(script.commands, [&](const script::Command& command) {
    return WordList("sed envsubst perl awk").has(script.program_of(command));
  });
}

PieceBuilder begin_cron_file(const FileComments& file, Settings settings,
                             const script::CronFile& destination, std::size_t offset) {
  const Dialect* usual = find_dialect(settings.default_dialect);
  if (destination.path.starts_with("/etc/crontabs/") && usual == &generic_dialect()) {
    settings.default_dialect = "busybox";
  } else if (destination.kind == Kind::system && usual != nullptr && !usual->file.user_column) {
    // Then the file is for some other daemon.
    settings.default_dialect = "generic";
  }
  PieceBuilder builder(file, settings, offset);
  builder.make_lines(destination.kind);
  builder.piece().embedding->owner =
      contains(destination.owner, '$') || has_placeholder(destination.owner) ? ""
                                                                             : destination.owner;
  if (!destination.emptied_at) {
    builder.expect_other_lines();
  }
  if (destination.kind && place_of(destination.path) == Place::cron_d &&
      !contains(destination.path, '$')) {
    builder.check_file_name(base_name(destination.path), destination.origin);
  }
  return builder;
}

}  // namespace

FoundPieces find_written_lines(std::string_view file, std::span<const script::Script> scripts,
                               const Settings& settings) {
  constexpr std::size_t most_crontabs = 20'000;
  const FileComments comments(file);
  const script::Destinations destinations(scripts);
  struct Written {
    PieceBuilder builder;
    std::optional<std::size_t> emptied_at;
    bool has_literal_line = false;
    bool is_in_line = false;
  };
  std::deque<Written> written;
  std::map<std::string, Written*> by_identity;
  for (const script::Script& script : scripts) {
    for (std::size_t index = 0; index < script.commands.size(); ++index) {
      const script::Command& command = script.commands[index];
      const bool may_print =
          command.input || is_one_of(script.program_of(command), {"echo", "printf"});
      const auto destination = may_print && !command.words.empty()
                                   ? destinations.of_output(script, index)
                                   : std::nullopt;
      const auto printed = destination ? printed_by(script, command) : std::nullopt;
      if (!printed) {
        continue;
      }
      const std::size_t line =
          script.text.map.to_origin(Span{command.line_begin, command.line_begin}).begin;
      Written*& known = by_identity[destination->identity];
      if (written.size() > most_crontabs) {
        FoundPieces none;
        none.give_up("writes more crontabs than the limit of 20,000");
        return none;
      }
      if (known == nullptr ||
          (destination->emptied_at && destination->emptied_at != known->emptied_at)) {
        known = &written.emplace_back(Written{
            begin_cron_file(comments, settings, *destination, line), destination->emptied_at});
      }
      if (!known->is_in_line) {
        known->builder.note_comment_place(line);
        std::vector<Span> above = comments.above(line);
        // What stands above several lines is not about the first alone.
        if (std::ranges::count(printed->text, '\n') > 1) {
          std::erase_if(above, [&](Span comment) { return !comments.is_for_us(comment); });
        }
        known->builder.add_comments(above);
      }
      known->builder.add(*printed);
      known->has_literal_line = known->has_literal_line || has_literal_line(printed->text);
      known->is_in_line = !printed->text.ends_with('\n');
    }
  }
  const bool has_editor = std::ranges::any_of(scripts, may_edit_crontab);
  FoundPieces pieces;
  for (Written& each : written) {
    if (each.has_literal_line) {
      each.builder.piece().is_edited_by_command = has_editor;
      pieces.add(each.builder.finish());
    }
  }
  return pieces;
}

FoundPieces find_script_lines(const SourceText& file, const Settings& settings) {
  const std::string_view first_line = std::string_view(file.text).substr(0, file.text.find('\n'));
  const bool is_bash = first_line.starts_with("#!") && contains(first_line, "bash");
  auto commands = script::split_commands(file.text);
  if (!commands) {
    FoundPieces none;
    none.give_up(script::too_many_words);
    return none;
  }
  const script::Script script{{file.text},
                              is_bash ? script::Echo::keeps_backslashes : script::Echo::unknown,
                              std::move(*commands)};
  return find_written_lines(file.text, {&script, 1}, settings);
}

}  // namespace cronlint
