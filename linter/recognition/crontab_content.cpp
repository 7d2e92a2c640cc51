#include "linter/recognition/crontab_content.hpp"

#include <algorithm>

#include "core/crontab/kind.hpp"
#include "core/crontab/placeholders.hpp"
#include "core/crontab/reader.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/crontab/words.hpp"
#include "core/phrase/phrase.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/mixed_encoding.hpp"

namespace cronlint {
namespace {

constexpr WordList script_words =
    "if then else elif fi for do done while case esac set exit return function trap local source "
    "exec EOF crontab cat echo FROM RUN COPY { }";

/// What a text's lines look like.
struct Census {
  std::size_t jobs = 0;
  /// The jobs whose schedule has a `*` or is a macro, as no table of numbers would.
  std::size_t unmistakable_jobs = 0;
  /// The lines that begin as a schedule does, however faulty the rest is.
  std::size_t schedules = 0;
  /// `MAILTO` and the others that only cron reads.
  std::size_t cron_variables = 0;
  std::size_t variables = 0;
  std::size_t placeholders = 0;
  std::size_t script_lines = 0;
  std::size_t prose_lines = 0;
  std::size_t odd_lines = 0;

  [[nodiscard]] std::size_t others() const { return script_lines + prose_lines + odd_lines; }
};

bool is_prose(std::string_view line) {
  const auto words = split_fields(line.substr(0, 200));
  const auto is_plain = [&](Span word) {
    return consists_of(word.of(line),
                       [](char byte) { return is_letter(byte) || contains(".,:;'()?!", byte); });
  };
  const auto plain = static_cast<std::size_t>(std::ranges::count_if(words, is_plain));
  return line.starts_with("```") ||
         (plain >= 3 && 4 * plain >= 3 * words.size() && !line.ends_with("command"));
}

bool looks_like_command(std::string_view command) {
  const std::string_view first = first_word(command, {0, command.size()}).of(command);
  // As in the notes "@daily : Runs once a day".
  if (first == ":" && is_upper(byte_at(trim(command.substr(1)), 0))) {
    return false;
  }
  const bool is_known =
      is_path_like(first) || familiarity(first) != Familiarity::unknown || has_placeholder(first);
  const bool describes_times = is_upper(byte_at(first, 0)) ||
                               WordList("every at run runs on once").has(first) ||
                               contains("|=-:", byte_at(first, 0));
  return is_known ||
         (std::ranges::any_of(first, is_letter) && (contains(command, '/') || !describes_times));
}

bool is_plainly_job(std::string_view text, const Entry& entry) {
  const JobLayout& layout = entry.job_layout;
  const std::string_view schedule = Span{entry.span.begin, layout.end}.of(text);
  const std::string_view command = entry.job.command.of(text);
  const bool names_path = contains(command, '/') && looks_like_command(command);
  if (layout.form == JobLayout::Form::opaque) {
    return (names_path && !schedule.starts_with('$')) ||
           familiarity(first_word(text, entry.job.command).of(text)) == Familiarity::user;
  }
  if (layout.form == JobLayout::Form::macro) {
    return find_macro(schedule) != nullptr
               ? looks_like_command(command)
               : is_path_like(first_word(text, entry.job.command).of(text));
  }
  if (layout.form == JobLayout::Form::too_few_fields || !contains(schedule, '*')) {
    return layout.words.size() >= 3 && names_path &&
           (contains(schedule, '*') ||
            (layout.words.size() == 5 && !contains(schedule, ':') && schedule.size() < 40));
  }
  return looks_like_command(command);
}

/// It takes `60 25 * /opt/a`, `0 3 1 1 1 /opt/a` and `@dayly /opt/a`. It refuses a list item such
/// as
/// `* one more`, a line of a log, and a row of numbers.
bool begins_with_schedule(std::string_view text, const Entry& entry) {
  const std::string_view line = entry.span.of(text);
  if (entry.type == Entry::Type::unrecognized) {
    return static_cast<bool>(phrase::parse_prefix(line));
  }
  if (entry.type != Entry::Type::job) {
    return false;
  }
  const JobLayout::Form form = entry.job_layout.form;
  if (form == JobLayout::Form::macro || form == JobLayout::Form::opaque) {
    return is_plainly_job(text, entry);
  }
  const auto is_field = [&](Span word) {
    return consists_of(word.of(line), [](char byte) {
      return is_digit(byte) || contains("*/,-~?\\\"'", byte) || !is_ascii(byte);
    });
  };
  const auto fields = std::ranges::count_if(leading_words(line, 5), is_field);
  if (contains(Span{entry.span.begin, entry.job_layout.end}.of(text), '*')) {
    return fields >= 3 || std::ranges::all_of(leading_words(line, 2), is_field);
  }
  return fields >= 4 && is_plainly_job(text, entry);
}

bool is_unmistakable_job(std::string_view text, const Entry& entry) {
  const std::string_view schedule = Span{entry.span.begin, entry.job_layout.end}.of(text);
  if (entry.job_layout.form == JobLayout::Form::macro) {
    return find_macro(schedule) != nullptr;
  }
  return entry.job_layout.form == JobLayout::Form::fields && contains(schedule, '*') &&
         begins_with_schedule(text, entry);
}

void count_other(std::string_view line, Census& census) {
  const std::string_view first = first_word(line, {0, line.size()}).of(line);
  const auto phrase = phrase::parse_prefix(line);
  if (phrase && contains(line.substr(phrase->size), '/')) {
    ++census.jobs;
  } else if (script_words.has(first)) {
    ++census.script_lines;
  } else {
    ++(is_prose(line) && familiarity(first) != Familiarity::command ? census.prose_lines
                                                                    : census.odd_lines);
  }
}

/// Where the comments and blank lines end that a text begins with.
std::size_t end_of_header(std::string_view text) {
  std::size_t offset = 0;
  while (offset < text.size() && contains("# \t\r\n", text[offset])) {
    offset = text[offset] == '#' ? std::min(text.find('\n', offset), text.size()) : offset + 1;
  }
  return offset;
}

Census take_census(std::string_view path, std::string_view source) {
  // So much is a fair sample, also after a long header of comments.
  constexpr std::size_t sample_size = 65'536;
  source = source.substr(0, source.find('\n', end_of_header(source) + sample_size));
  const MaskedTemplate masked = mask_placeholders(source, path);
  const std::string_view text = masked.text.empty() ? source : masked.text;
  Census census;
  EntryReader reader(text, generic_dialect(), Kind::user, true);
  for (Entry entry; reader.read(entry);) {
    if (begins_with_schedule(text, entry)) {
      ++census.schedules;
    }
    if (entry.type == Entry::Type::variable) {
      ++(is_one_of(entry.variable.name.of(text), {"MAILTO", "MAILFROM", "CRON_TZ", "SHELL"})
             ? census.cron_variables
             : census.variables);
    } else if (entry.type == Entry::Type::job && is_plainly_job(text, entry)) {
      ++census.jobs;
      census.unmistakable_jobs += is_unmistakable_job(text, entry) ? 1U : 0U;
    } else if (entry.type == Entry::Type::placeholder ||
               (entry.type == Entry::Type::job &&
                entry.job_layout.form == JobLayout::Form::opaque &&
                has_placeholder(entry.span.of(text)))) {
      ++census.placeholders;
    } else if (entry.type == Entry::Type::job) {
      ++census.odd_lines;
    } else if (entry.type == Entry::Type::unrecognized) {
      count_other(entry.span.of(text), census);
    }
  }
  return census;
}

/// Without a hint in its path, a file must begin as a crontab does, and hold little else.
bool is_crontab_by_content_alone(std::string_view path, const SourceText& source) {
  if (source.encoding == Encoding::binary || !may_begin_crontab(source.text, Hint::none)) {
    return false;
  }
  const Census census = take_census(path, source.text);
  return census.script_lines == 0 && census.unmistakable_jobs > 2 * census.others();
}

/// Binary data, a manual page, YAML or a PAM file, all of which may be called `crontab`.
bool begins_as_other_file(const SourceText& source) {
  const std::string_view text = source.text;
  return source.encoding == Encoding::binary || text.starts_with(".\\\"") ||
         text.starts_with(".TH ") || text.starts_with("---\n") || text.starts_with("#%PAM");
}

/// A crontab that a crash has padded with NULs, or that begins with YAML's `---` by mistake.
bool has_job_all_the_same(std::string_view path, std::string_view text) {
  const Census census = take_census(path, text.substr(0, text.find('\0')));
  return census.unmistakable_jobs > 0 && census.others() <= census.jobs;
}

}  // namespace

bool may_begin_crontab(std::string_view start, Hint hint) {
  if (hint > Hint::none) {
    return true;
  }
  const bool has_byte_order_mark = start.starts_with("\xEF\xBB\xBF") ||
                                   start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF");
  if (has_byte_order_mark) {
    return true;
  }
  // Variables may stand before the first job, but a long run of them is a file of settings.
  constexpr std::size_t most_variables = 50;
  for (std::size_t variables = 0; !(start = start.substr(end_of_header(start))).empty();
       ++variables) {
    if (variables > most_variables) {
      return false;
    }
    const std::size_t name_size = skip(start, 0, is_identifier);
    if (name_size == 0 || byte_at(start, skip(start, name_size, is_blank)) != '=') {
      return is_digit(start.front()) || contains("*@", start.front()) || name_size == start.size();
    }
    start.remove_prefix(std::min(start.find('\n'), start.size()));
  }
  return true;
}

bool has_nothing_like_a_job(std::string_view path, const SourceText& source) {
  constexpr std::size_t fewest_lines = 5;
  if (source.encoding == Encoding::binary) {
    return false;
  }
  // Most crontabs show a job within their first lines.
  constexpr std::size_t first_bytes = 512;
  const std::string_view text = source.text;
  if (take_census(path, text.substr(0, text.find('\n', first_bytes))).schedules > 0) {
    return false;
  }
  const Census census = take_census(path, source.text);
  return census.schedules + census.cron_variables == 0 &&
         census.jobs + census.others() >= fewest_lines;
}

bool holds_crontab(std::string_view path, const SourceText& source, Hint hint) {
  if (hint <= Hint::none) {
    return hint == Hint::none && is_crontab_by_content_alone(path, source);
  }
  const std::string_view text = source.text;
  const std::string_view name = without_template_suffix(base_name(path));
  if (begins_as_other_file(source)) {
    if (is_one_of(folder_name(path), {"cron.d", "crontabs"})) {
      return true;
    }
    const bool is_program = text.starts_with("\177ELF") || text.starts_with("MZ");
    const bool is_badly_saved = mixes_encodings(text) && !is_program;
    return hint > Hint::faint && (is_badly_saved || has_job_all_the_same(path, text));
  }
  // A few real crontabs begin with "#!", so the lines have to decide.
  const bool is_script = text.starts_with("#!") || name.ends_with(".sh");
  if (hint == Hint::strong && !is_script) {
    return true;
  }
  const Census census = take_census(path, text);
  if (is_script) {
    return census.jobs > 0 && census.script_lines == 0 &&
           census.others() <= (hint > Hint::faint ? census.jobs : 0);
  }
  if (hint == Hint::likely) {
    const bool is_something_else =
        census.script_lines + census.prose_lines > 0 ||
        (census.variables > 0 && census.cron_variables + census.placeholders == 0) ||
        (name.starts_with("crontab.") && census.odd_lines > 0);
    if (census.jobs == 0) {
      return !is_something_else;
    }
    // Notes about cron, as in "crontab.txt", quote a few jobs among many other lines.
    const bool is_mostly_text = census.others() > 2 * census.jobs + 4;
    return !is_mostly_text && census.script_lines + census.prose_lines <= 4 * census.jobs &&
           census.script_lines <= census.jobs + 1;
  }
  if (census.jobs == 0) {
    const bool is_all_placeholders = census.placeholders > 0 && name != base_name(path);
    return (is_all_placeholders || census.cron_variables > 0) &&
           census.others() + census.variables == 0 && contains(name, "cron");
  }
  return census.script_lines == 0 && census.schedules > 0 &&
         census.jobs + census.cron_variables >= 2 * census.prose_lines + census.odd_lines;
}

bool is_plainly_crontab(std::string_view path, const SourceText& source) {
  if (source.encoding == Encoding::binary) {
    return false;
  }
  const Census census = take_census(path, source.text);
  const bool is_named_crontab = hint_in_path(path, "") >= Hint::likely && !has_lookalike_name(path);
  const std::size_t foreign_lines = census.script_lines + census.prose_lines;
  if (is_named_crontab) {
    return census.script_lines == 0 && foreign_lines <= census.jobs + census.cron_variables;
  }
  if (census.schedules == 0) {
    return census.jobs == 0 && census.cron_variables > 0 && census.others() == 0 &&
           !has_lookalike_name(path);
  }
  return census.script_lines == 0 && census.others() <= census.jobs;
}

}  // namespace cronlint
