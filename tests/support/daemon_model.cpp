#include "tests/support/daemon_model.hpp"

#include <algorithm>

#include "core/dialect/item_reading.hpp"
#include "core/dialect/macros.hpp"
#include "core/dialect/reading.hpp"
#include "core/schedule/names.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/ascii.hpp"
#include "core/time/zone.hpp"

namespace cronlint::test {
namespace {

bool is_space(char byte) {
  return contains(" \t\r\f\v", byte);
}

std::string_view after_blanks(std::string_view text) {
  return text.substr(skip(text, 0, is_blank));
}

/// Takes the first word off a text, and the blanks after it.
std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find_first_of(" \t"));
  text = after_blanks(text.substr(word.size()));
  return word;
}

std::string_view without_quotes(std::string_view value) {
  return value.size() > 1 && is_quote(value.front()) && value.front() == value.back()
             ? value.substr(1, value.size() - 2)
             : value;
}

class Loader {
 public:
  Loader(std::string_view daemon, Kind kind) : dialect_(*find_dialect(daemon)), kind_(kind) {}

  bool load_as_vixie(std::string_view bytes) {
    const bool is_debian = dialect_.name == "debian";
    const auto lines = split(bytes, '\n');
    for (const std::string_view& whole : lines) {
      const std::string_view line = after_blanks(whole);
      if (line.empty() || line.front() == '#') {
        continue;
      }
      const bool is_good = &whole != &lines.back() && !(is_debian && contains(line, '\0')) &&
                           (load_vixie_variable(line.substr(0, line.find('\0')), is_debian) ||
                            load_vixie_job(line.substr(0, line.find('\0')), is_debian));
      if (!is_good && is_debian) {
        return false;
      }
    }
    return true;
  }

  void load_as_busybox(std::string bytes) {
    for (std::size_t offset = 0; (offset = bytes.find("\\\n", offset)) != std::string::npos;) {
      bytes.erase(offset, 2);
    }
    for (std::string_view whole : split(bytes, '\n')) {
      whole = after_blanks(whole.substr(0, whole.find('\0')));
      std::string_view line = trim(whole.substr(0, whole.find('#')));
      const std::string_view first = line.substr(0, line.find_first_of(" \t"));
      if (first.starts_with("MAILTO=") || first.starts_with("SHELL=") ||
          first.starts_with("PATH=")) {
        variables_[std::string(first.substr(0, first.find('=')))] =
            first.substr(first.find('=') + 1);
      } else if (auto job = take_schedule(line, 5); job && !line.empty()) {
        job->command = first.starts_with('@') ? after_blanks(whole.substr(first.size())) : line;
        jobs.push_back(*job);
      }
    }
  }

  bool load_as_supercronic(std::string_view bytes) {
    for (std::string_view line : split(bytes, '\n')) {
      line = after_blanks(line.substr(0, line.size() - (line.ends_with('\r') ? 1 : 0)));
      if (!line.empty() && line.front() != '#' && !load_supercronic_line(line)) {
        return false;
      }
    }
    for (LoadedJob& job : jobs) {
      job.variables = variables_;
    }
    return true;
  }

  std::vector<LoadedJob> jobs;

 private:
  void set_variable(std::string_view name, std::string_view value) {
    // The job's shell drops a variable of any other name.
    if (consists_of(name, is_identifier)) {
      variables_[std::string(name)] = without_quotes(value);
    }
  }

  bool load_vixie_variable(std::string_view line, bool needs_value) {
    const char quote = is_quote(byte_at(line, 0)) ? line.front() : '\0';
    const std::size_t begin = quote != 0 ? 1 : 0;
    const std::size_t end = skip(line, begin, [&](char byte) {
      return byte != '=' && (quote != 0 ? byte != quote : !is_space(byte));
    });
    const std::size_t equals = skip(line, end + begin, is_space);
    if (byte_at(line, equals) != '=' || (quote != 0 && byte_at(line, end) != quote)) {
      return false;
    }
    std::string_view value = line.substr(skip(line, equals + 1, is_space));
    value = value.substr(0, value.find_last_not_of(" \t\r\f\v") + 1);
    if (value.empty()
            ? needs_value
            : is_quote(value.front()) && value.find(value.front(), 1) != value.size() - 1) {
      return false;
    }
    set_variable(Span{begin, end}.of(line), value);
    return true;
  }

  bool load_vixie_job(std::string_view line, bool is_debian) {
    if (line.starts_with('-') && !is_debian && kind_ == Kind::system) {
      line.remove_prefix(1);
    }
    auto job = take_schedule(line, 5);
    if (!job || line.starts_with('*')) {
      return false;
    }
    job->user = kind_ == Kind::system ? take_word(line) : "";
    if (!is_debian && line.starts_with('-') && take_word(line) != "-n") {
      return false;
    }
    if (is_debian ? line.size() > 998 || (kind_ == Kind::system &&
                                          (line.empty() || !consists_of(job->user, is_lower)))
                  : line.empty()) {
      return false;
    }
    job->command = line;
    jobs.push_back(*job);
    return true;
  }

  bool load_supercronic_line(std::string_view line) {
    const std::size_t end = skip(line, 0, [](char byte) { return byte != '=' && !is_space(byte); });
    if (const std::size_t equals = skip(line, end, is_space);
        end > 0 && byte_at(line, equals) == '=') {
      const std::string_view value = line.substr(skip(line, equals + 1, is_space));
      set_variable(line.substr(0, end), value);
      return !value.empty() && (line.substr(0, end) != "CRON_TZ" || without_quotes(value).empty() ||
                                Zone::load(without_quotes(value)));
    }
    for (const std::size_t count : {7U, 6U, 5U}) {
      std::string_view rest = line;
      if (auto job = take_schedule(rest, count); job && !rest.empty()) {
        job->command = rest;
        jobs.push_back(*job);
        return true;
      }
    }
    return false;
  }

  /// Takes a macro or so many fields off a line, unless the daemon refuses them.
  std::optional<LoadedJob> take_schedule(std::string_view& line, std::size_t count) const {
    LoadedJob job{.variables = variables_};
    std::string fields;
    if (line.starts_with('@')) {
      const Macro* macro = find_macro(take_word(line));
      if (macro == nullptr || !knows_macro(dialect_, *macro)) {
        return std::nullopt;
      }
      fields = macro->schedule;
      count = fields.empty() ? 0 : 5;
    } else {
      for (std::size_t index = 0; index < count; ++index) {
        (fields += take_word(line)) += ' ';
      }
    }
    std::vector<Span> words;
    for (std::size_t begin = 0; begin < fields.size() && fields[begin] != ' ';
         begin = words.back().end + 1) {
      words.push_back({begin, std::min(fields.find(' ', begin), fields.size())});
    }
    if (words.size() != count) {
      return std::nullopt;
    }
    return count == 0 || read_fields(fields, words, job) ? std::optional{job} : std::nullopt;
  }

  bool read_fields(std::string fields, const std::vector<Span>& words, LoadedJob& job) const {
    // To the parser a NUL would be a placeholder.
    std::ranges::replace(fields, '\0', '\1');
    Schedule schedule;
    parse_fields(fields, words, words.size() == 7 ? FieldKind::second : FieldKind::minute,
                 schedule);
    const Reading reading = read_schedule(fields, schedule, dialect_);
    job.times = reading.timetable;
    job.is_read_as_written = reading.verdict == Verdict::accepted;
    for (const Field& field : schedule.fields()) {
      for (const Item& item : field.items) {
        job.is_read_as_written =
            job.is_read_as_written && is_read_as_written(fields, item, field.kind);
      }
    }
    return reading.verdict != Verdict::refused;
  }

  [[nodiscard]] bool is_read_as_written(std::string_view fields, const Item& item,
                                        FieldKind kind) const {
    ItemReading read = read_item(fields, item, kind, dialect_.schedule);
    Selection meant = select(item, kind);
    if (kind == FieldKind::day_of_month) {
      read.selection.values.erase(0);
      meant.values.erase(0);
    }
    const auto* step = item.as<Step>();
    return !read.stops_at && (read.window || read.selection == meant) &&
           (step == nullptr || step->size.number > 0);
  }

  const Dialect& dialect_;
  Kind kind_;
  std::map<std::string, std::string> variables_;
};

}  // namespace

std::optional<std::vector<LoadedJob>> load_crontab(std::string_view bytes, std::string_view daemon,
                                                   Kind kind) {
  Loader loader(daemon, kind);
  bool is_loaded = true;
  if (daemon == "busybox") {
    loader.load_as_busybox(std::string(bytes));
  } else {
    is_loaded =
        daemon == "supercronic" ? loader.load_as_supercronic(bytes) : loader.load_as_vixie(bytes);
  }
  return is_loaded ? std::optional{loader.jobs} : std::nullopt;
}

}  // namespace cronlint::test
