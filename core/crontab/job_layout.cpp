#include "core/crontab/job_layout.hpp"

#include <algorithm>
#include <span>

#include "core/crontab/placeholders.hpp"
#include "core/crontab/words.hpp"
#include "core/dialect/macros.hpp"
#include "core/schedule/names.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

using Form = JobLayout::Form;

constexpr std::size_t most_schedule_words = 12;

class JobSplitter {
 public:
  JobSplitter(std::string_view text, Span line, const Dialect& dialect, bool may_be_template,
              JobLayout& layout)
      : text_(text),
        line_(line),
        syntax_(dialect.schedule),
        may_be_template_(may_be_template),
        layout_(layout) {}

  bool split(Kind kind) {
    strip_prefix_and_quotes();
    const Span first = first_word(text_, line_);
    if (first.empty() || is_one_of(first.of(text_), {"every", "Every", "on", "On"})) {
      return false;
    }
    if (text_[first.begin] == '@') {
      return split_macro(first, kind);
    }
    const std::size_t plausible = take_required_fields();
    if (layout_.words.empty()) {
      return false;
    }
    const bool starts_well = is_opaque(first.of(text_)) || resembles_field(first.of(text_), false);
    const bool stars_then_path =
        contains(first.of(text_), '*') && is_path_like(word_after(first).of(text_));
    if (layout_.opaque_words == 0 &&
        !(starts_well ? plausible >= 2 || stars_then_path
                      : plausible >= 3 && is_alphanumeric(text_[first.begin]))) {
      return false;
    }
    if (layout_.words.size() < syntax_.fewest_fields()) {
      layout_.form = layout_.opaque_words != 0 ? Form::opaque : Form::too_few_fields;
    } else {
      take_extra_fields(kind);
    }
    const unsigned last_bit = 1U << (layout_.words.size() - 1);
    layout_.end_is_uncertain = (layout_.opaque_words & last_bit) != 0 &&
                               (layout_.form == Form::opaque || layout_.opaque_words != last_bit);
    return finish();
  }

 private:
  [[nodiscard]] Span word_after(Span word) const {
    return first_word(text_, {word.end, line_.end});
  }

  [[nodiscard]] bool is_opaque(std::string_view word) const {
    const bool plain =
        std::ranges::all_of(word, [](char byte) { return byte >= '*' && byte <= '9'; });
    return !plain && (has_placeholder(word) || has_shell_variable(word) ||
                      (may_be_template_ && is_placeholder_word(word)));
  }

  void strip_prefix_and_quotes() {
    const char first = text_[line_.begin];
    const char second = byte_at(text_, line_.begin + 1);
    if (first == '-' && (is_digit(second) || second == '*' || second == '@' || second == '~')) {
      layout_.quiet_prefix = Span{line_.begin, line_.begin + 1};
      ++line_.begin;
    } else if (const std::size_t closer = is_quote(first) ? line_.of(text_).find(first, 1) : 0;
               closer > 1 && closer < line_.size()) {
      layout_.quoted = Span{line_.begin, line_.begin + closer + 1};
      line_ = {line_.begin + 1, line_.begin + closer};
    }
  }

  bool split_macro(Span word, Kind kind) {
    const std::string_view name = word.of(text_);
    layout_.form = is_opaque(name) ? Form::opaque : Form::macro;
    layout_.opaque_words = layout_.form == Form::opaque ? 1 : 0;
    layout_.words.push_back(word);
    // The interval of "@every 5m" is not the command.
    if (const Span next = word_after(word);
        name == "@every" && !next.empty() && is_digit(text_[next.begin])) {
      layout_.words.push_back(next);
    } else if (kind == Kind::user && consists_of(next.of(text_), is_digit) &&
               find_macro(name) != nullptr) {
      layout_.words.push_back(next);
      layout_.form = Form::too_many_fields;
    }
    return finish();
  }

  bool finish() {
    layout_.end = layout_.quoted.value_or(layout_.words.back()).end;
    return !layout_.quoted || word_after(layout_.words.back()).empty();
  }

  /// Takes words up to the last that looks like a field, and says how many do.
  std::size_t take_required_fields() {
    std::size_t plausible = 0;
    std::size_t kept = 0;
    for (Span word = first_word(text_, line_);
         !word.empty() && layout_.words.size() < syntax_.fewest_fields(); word = word_after(word)) {
      const std::string_view written = word.of(text_);
      const bool opaque = is_opaque(written);
      // After a placeholder this may be the user already, so a vague resemblance is not enough.
      const bool may_be_name = layout_.words.size() >= 3;
      const bool field = opaque ||
                         resembles_field(written, may_be_name && layout_.opaque_words == 0) ||
                         (may_be_name && abbreviates_name(written) &&
                          (is_upper(written.front()) || layout_.words.size() == 4));
      if (is_path_like(written) || (!field && layout_.opaque_words != 0)) {
        break;
      }
      layout_.opaque_words |= opaque ? 1U << layout_.words.size() : 0;
      layout_.words.push_back(word);
      if (field) {
        ++plausible;
        kept = layout_.words.size();
      }
      // After a word that is no field, a placeholder or a number is the command's.
      if (!field && familiarity(written) != Familiarity::unknown) {
        break;
      }
    }
    layout_.words.resize(kept);
    return plausible;
  }

  void take_extra_fields(Kind kind) {
    std::vector<Span>& words = layout_.words;
    for (Span word = word_after(words.back()); words.size() < most_schedule_words;
         word = word_after(word)) {
      const std::string_view written = word.of(text_);
      if (written.empty() || written.front() == '/' || !is_extra_field(written, word, kind)) {
        break;
      }
      words.push_back(word);
    }
    if (words.size() > syntax_.most_fields() && layout_.opaque_words == 0) {
      join_split_fields();
    }
    layout_.form = words.size() > syntax_.most_fields() ? Form::too_many_fields : Form::fields;
  }

  [[nodiscard]] bool is_extra_field(std::string_view written, Span word, Kind kind) const {
    if (!is_plainly_field(written)) {
      const bool is_range_dash = written == "-" ? is_plainly_field(word_after(word).of(text_))
                                                : written.front() == '-' && is_digit(written[1]);
      const bool continues_list = contains(",-", text_[layout_.words.back().end - 1]) ||
                                  written.front() == ',' || is_range_dash;
      // Where there is a seventh field, a name in its place is a faulty year.
      const bool is_misplaced_name =
          syntax_.fewest_fields() == 6 && layout_.words.size() == 6 &&
          read_name(FieldKind::month, written).spelling == Spelling::name;
      return (continues_list || is_misplaced_name ||
              (is_letter(written.front()) && layout_.words.size() == 5 &&
               syntax_.most_fields() > 5 && is_plainly_field(word_after(word).of(text_)))) &&
             resembles_field(written, true);
    }
    // "0 /bin/job" in a system file is a numeric user; "1 root /bin/job" is a sixth field.
    if (kind == Kind::system && layout_.words.size() == 5 && consists_of(written, is_digit)) {
      const Span next = word_after(word);
      return !begins_command(next.of(text_), word_after(next).of(text_));
    }
    return true;
  }

  void join_split_fields() {
    std::vector<Span>& words = layout_.words;
    for (std::size_t index = 1; index < words.size() && words.size() > syntax_.most_fields();) {
      if (contains(",-/", text_[words[index - 1].end - 1]) ||
          contains(",-/", text_[words[index].begin])) {
        layout_.inner_blanks.push_back({words[index - 1].end, words[index].begin});
        words[index - 1].end = words[index].end;
        words.erase(words.begin() + static_cast<std::ptrdiff_t>(index));
      } else {
        ++index;
      }
    }
  }

  std::string_view text_;
  Span line_;
  const ScheduleSyntax& syntax_;
  bool may_be_template_;
  JobLayout& layout_;
};

/// Nearly every job is five fields of digits and punctuation before a word that is plainly none.
/// This finds what JobSplitter would, in one pass.
bool split_plain_job(std::string_view line, std::size_t offset, JobLayout& layout) {
  const auto in_field = [](char byte) { return byte >= '*' && byte <= '9'; };
  for (int count = 0; count < 5; ++count) {
    const std::size_t end = skip(line, offset, in_field);
    if (end == offset || (!is_digit(line[offset]) && line[offset] != '*') ||
        !is_blank(byte_at(line, end)) || line[end - 1] == ',' || line[end - 1] == '-') {
      return false;
    }
    layout.words.push_back({offset, end});
    offset = skip(line, end, is_blank);
  }
  layout.end = layout.words.back().end;
  if (!is_lower(byte_at(line, offset))) {
    return byte_at(line, offset) == '/';
  }
  // "tar" begins the command, but "mon,tue" may be a sixth field.
  return !is_named(read_name(FieldKind::day_of_week, line.substr(offset, 3)));
}

FieldKind first_field(std::string_view text, const JobLayout& layout,
                      const ScheduleSyntax& syntax) {
  if (syntax.fields == ScheduleSyntax::Fields::seconds_first &&
      layout.form != Form::too_few_fields) {
    return FieldKind::second;
  }
  if (syntax.fields == ScheduleSyntax::Fields::sixth_is_year && layout.words.size() == 6) {
    return FieldKind::minute;
  }
  return guess_first_field(text, layout.words);
}

void expand_macro(const Macro* macro, Job& job) {
  const std::string_view expansion = macro == nullptr ? "" : macro->schedule;
  const std::vector<Span> words = split_fields(expansion);
  parse_fields(expansion, words, guess_first_field(expansion, words), job.schedule);
  for (const FieldKind kind : all_field_kinds) {
    Field& field = job.schedule[kind];
    for (Item& item : field.items) {
      field.span = item.span = job.schedule_span;
      if (auto* value = std::get_if<Value>(&item.term)) {
        value->span = {job.schedule_span.begin, job.schedule_span.begin + 1};
      }
    }
  }
}

}  // namespace

bool lay_out_job(std::string_view text, Span line, const Dialect& dialect, Kind kind,
                 bool may_be_template, JobLayout& layout) {
  std::vector<Span> storage = std::move(layout.words);
  storage.clear();
  layout = {.words = std::move(storage)};
  if (dialect.schedule.most_fields() == 5 &&
      split_plain_job(text.substr(0, line.end), line.begin, layout)) {
    return true;
  }
  return lay_out_any_job(text, line, dialect, kind, may_be_template, layout);
}

bool lay_out_any_job(std::string_view text, Span line, const Dialect& dialect, Kind kind,
                     bool may_be_template, JobLayout& layout) {
  layout.words.clear();
  return JobSplitter(text, line, dialect, may_be_template, layout).split(kind);
}

JobLayout lay_out_schedule(std::string_view text, std::size_t begin, const Dialect& dialect) {
  JobLayout layout{
      .words = split_fields(text.substr(begin)), .stands_alone = true, .end = text.size()};
  for (Span& word : layout.words) {
    word = {begin + word.begin, begin + word.end};
  }
  const auto option =
      std::ranges::find_if(layout.words, [&](Span word) { return is_job_option(word.of(text)); });
  if (dialect.command.reads_job_options && option != layout.words.begin() &&
      option != layout.words.end()) {
    layout.options =
        read_job_options(text, layout.words.front(), {option->begin, text.size()}, dialect);
    layout.words.erase(option, layout.words.end());
  }
  const ScheduleSyntax& syntax = dialect.schedule;
  if (has_placeholder(text.substr(begin))) {
    layout.form = Form::opaque;
    layout.opaque_words = 1;
  } else if (!layout.words.empty() && text[layout.words.front().begin] == '@') {
    layout.form = layout.words.size() > 1 && find_macro(layout.words.front().of(text)) != nullptr
                      ? Form::too_many_fields
                      : Form::macro;
  } else if (layout.words.size() < syntax.fewest_fields()) {
    layout.form = Form::too_few_fields;
  } else if (layout.words.size() > (syntax.fields == ScheduleSyntax::Fields::five ? 5U : 7U)) {
    layout.form = Form::too_many_fields;
  }
  return layout;
}

void parse_schedule(std::string_view text, const JobLayout& layout, const Dialect& dialect,
                    Job& job) {
  const std::vector<Span>& words = layout.words;
  job.schedule_span = words.empty() ? Span{} : Span{words.front().begin, words.back().end};
  if (layout.form == Form::opaque || words.empty() || text[words.front().begin] == '@') {
    expand_macro(layout.form == Form::macro ? find_macro(words.front().of(text), dialect) : nullptr,
                 job);
    return;
  }
  parse_fields(text, words, first_field(text, layout, dialect.schedule), job.schedule);
  for (std::size_t index = 0;
       layout.opaque_words != 0 && index < std::min<std::size_t>(words.size(), 7); ++index) {
    if ((layout.opaque_words >> index & 1U) != 0 && !has_placeholder(words[index].of(text))) {
      job.schedule[job.schedule.present_fields()[index]].items = {
          {Opaque{}, words[index], {words[index].end, words[index].end}}};
    }
  }
}

}  // namespace cronlint
