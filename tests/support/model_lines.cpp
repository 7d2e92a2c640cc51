#include "tests/support/model_lines.hpp"

#include <algorithm>

#include "core/dialect/item_reading.hpp"
#include "core/dialect/macros.hpp"
#include "core/dialect/reading.hpp"
#include "core/schedule/names.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::test {
namespace {

bool is_read_as_written(std::string_view fields, const Item& item, FieldKind kind,
                        const Dialect& daemon) {
  ItemReading read = read_item(fields, item, kind, daemon.schedule);
  Selection meant = select(item, kind);
  if (kind == FieldKind::day_of_month) {
    read.selection.values.erase(0);
    meant.values.erase(0);
  }
  const auto* step = item.as<Step>();
  const bool has_zero_step = step != nullptr && step->size.number <= 0;
  return !read.stops_at && !has_zero_step && (read.window || read.selection == meant);
}

std::optional<LoadedJob> read_fields(std::string fields, const std::vector<Span>& words,
                                     const Dialect& daemon) {
  // To the parser a NUL would be a placeholder.
  std::ranges::replace(fields, '\0', '\1');
  Schedule schedule;
  parse_fields(fields, words, words.size() == 7 ? FieldKind::second : FieldKind::minute, schedule);
  const Reading reading = read_schedule(fields, schedule, daemon);
  if (reading.verdict == Verdict::refused) {
    return std::nullopt;
  }
  LoadedJob job{.times = reading.timetable,
                .is_read_as_written = reading.verdict == Verdict::accepted};
  for (const Field& field : schedule.fields()) {
    for (const Item& item : field.items) {
      if (!is_read_as_written(fields, item, field.kind, daemon)) {
        job.is_read_as_written = false;
      }
    }
  }
  return job;
}

bool is_vixie_value(std::string_view value, const Dialect& daemon) {
  if (value.empty()) {
    return daemon.name == "cronie";
  }
  return !is_quote(value.front()) || value.find(value.front(), 1) == value.size() - 1;
}

}  // namespace

bool is_space(char byte) {
  return contains(" \t\r\f\v", byte);
}

std::string_view after_blanks(std::string_view text) {
  return text.substr(skip(text, 0, is_blank));
}

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find_first_of(" \t"));
  text = after_blanks(text.substr(word.size()));
  return word;
}

std::string_view without_quotes(std::string_view value) {
  if (value.size() > 1 && is_quote(value.front()) && value.front() == value.back()) {
    return value.substr(1, value.size() - 2);
  }
  return value;
}

bool load_vixie_variable(std::string_view line, const Dialect& daemon, LoadedVariables& variables) {
  const char quote = is_quote(byte_at(line, 0)) ? line.front() : '\0';
  const std::size_t quote_size = quote != 0 ? 1 : 0;
  const auto is_in_name = [quote](char byte) {
    if (quote != 0) {
      return byte != '=' && byte != quote;
    }
    return byte != '=' && !is_space(byte);
  };
  const Span name{quote_size, skip(line, quote_size, is_in_name)};
  const std::size_t equals = skip(line, name.end + quote_size, is_space);
  const bool is_name_open = quote != 0 && byte_at(line, name.end) != quote;
  if (byte_at(line, equals) != '=' || is_name_open) {
    return false;
  }
  std::string_view value = line.substr(skip(line, equals + 1, is_space));
  value = value.substr(0, value.find_last_not_of(" \t\r\f\v") + 1);
  if (!is_vixie_value(value, daemon)) {
    return false;
  }
  const bool is_dropped = daemon.name == "macos" && line.size() >= bsd_buffer_size;
  if (!is_dropped) {
    // A name that is no identifier counts too: bash passes it on to the programs that it starts.
    variables[std::string(name.of(line))] = without_quotes(value);
  }
  return true;
}

std::optional<LoadedJob> take_schedule(std::string_view& line, std::size_t count,
                                       const Dialect& daemon) {
  if (line.starts_with('@')) {
    const Macro* macro = find_macro(take_word(line));
    if (macro == nullptr || !knows_macro(daemon, *macro)) {
      return std::nullopt;
    }
    std::string_view fields = macro->schedule;
    if (fields.empty()) {
      return LoadedJob{};  // @reboot
    }
    return take_schedule(fields, 5, daemon);
  }
  std::string fields;
  std::vector<Span> words;
  while (words.size() < count) {
    const std::string_view word = take_word(line);
    if (word.empty()) {
      return std::nullopt;
    }
    words.push_back({fields.size(), fields.size() + word.size()});
    (fields += word) += ' ';
  }
  return read_fields(fields, words, daemon);
}

}  // namespace cronlint::test
