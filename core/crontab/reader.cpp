#include "core/crontab/reader.hpp"

#include "core/crontab/placeholders.hpp"
#include "core/crontab/words.hpp"
#include "core/limits.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {

EntryReader::EntryReader(std::string_view text, const Dialect& dialect, Kind kind,
                         bool may_be_template)
    : text_(text),
      dialect_(dialect),
      kind_(kind),
      may_be_template_(may_be_template),
      lines_(text) {}

bool EntryReader::read(Entry& entry) {
  if (offset_ >= text_.size()) {
    return false;
  }
  entry.line = lines_.line_from(offset_);
  entry.continuations.clear();
  if (entry.line.content.of(text_).ends_with('\\')) {
    take_continuations(entry);
  }
  offset_ = entry.line.ending.end;
  classify(entry);
  return true;
}

void EntryReader::take_continuations(Entry& entry) const {
  const bool comment = byte_at(text_, skip_separators(text_, entry.line.content)) == '#';
  for (TextLine last = entry.line; dialect_.file.joins_lines || !comment;) {
    const std::string_view content = last.content.of(text_);
    const std::size_t backslashes = content.size() - (content.find_last_not_of('\\') + 1);
    if (backslashes == 0 || (backslashes % 2 == 0 && !dialect_.file.joins_lines)) {
      return;
    }
    const TextLine next = lines_.line_from(last.ending.end);
    const bool joined =
        last.ending.end < text_.size() && (dialect_.file.joins_lines || continues_entry(next));
    entry.continuations.push_back(
        {last.content.end - 1, joined ? last.ending.end : last.content.end});
    // So many are far past the limit on a line, and would only fill the memory.
    if (!joined || entry.continuations.size() > longest_line) {
      return;
    }
    entry.line = {{entry.line.content.begin, next.content.end}, next.ending};
    last = next;
  }
}

/// Where the daemon joins nothing, a line that can stand alone is left to do so.
bool EntryReader::continues_entry(const TextLine& line) const {
  Entry probe{.line = line};
  classify(probe);
  return probe.type == Entry::Type::unrecognized || probe.type == Entry::Type::placeholder ||
         (probe.type == Entry::Type::variable && probe.span.begin > line.content.begin) ||
         (probe.type == Entry::Type::job &&
          (probe.job_layout.form == JobLayout::Form::too_few_fields ||
           probe.job_layout.form == JobLayout::Form::opaque));
}

void EntryReader::classify(Entry& entry) const {
  entry.span = trim(text_, {skip_separators(text_, entry.line.content), entry.line.content.end});
  const std::string_view content = entry.span.of(text_);
  if (content.empty()) {
    entry.type = Entry::Type::blank;
  } else if (content.front() == '#') {
    entry.type = Entry::Type::comment;
  } else if (read_variable(entry)) {
    entry.type = Entry::Type::variable;
  } else if (lay_out_job(text_, entry.span, dialect_, kind_, may_be_template_, entry.job_layout)) {
    read_user_and_command(entry);
    const bool only_placeholders = entry.job_layout.form == JobLayout::Form::opaque &&
                                   entry.job_layout.end == entry.span.end &&
                                   has_placeholder(content);
    entry.type = only_placeholders ? Entry::Type::placeholder : Entry::Type::job;
  } else {
    entry.type =
        content.front() == opaque_byte ? Entry::Type::placeholder : Entry::Type::unrecognized;
  }
}

bool EntryReader::read_variable(Entry& entry) const {
  const std::string_view line = text_.substr(0, entry.span.end);
  std::size_t begin = entry.span.begin;
  if (line[begin] == '*' || line[begin] == '@' || !contains(line.substr(begin), '=')) {
    return false;
  }
  AssignmentParts parts;
  if (line.substr(begin).starts_with("export") && is_blank(byte_at(line, begin + 6)) &&
      byte_at(line, skip(line, begin + 6, is_blank)) != '=') {
    parts.export_keyword = Span{begin, skip(line, begin + 6, is_blank)};
    begin = parts.export_keyword->end;
  }
  Span name{begin, skip(line, begin, [](char byte) { return !is_blank(byte) && byte != '='; })};
  std::size_t after_name = name.end;
  if (const char quote = byte_at(line, begin); is_quote(quote)) {
    name = {begin + 1,
            skip(line, begin + 1, [&](char byte) { return byte != quote && byte != '='; })};
    after_name = byte_at(line, name.end) == quote ? name.end + 1 : line.size();
  }
  parts.equals_sign = skip(line, after_name, is_blank);
  // To cron, a form feed around a name or before a value is a blank, though no author means it so.
  if (name.empty() || byte_at(line, parts.equals_sign) != '=' ||
      line.substr(0, skip(line, parts.equals_sign + 1, is_blank) + 1)
              .find_first_of("\f\v", begin) != std::string_view::npos) {
    return false;
  }

  Span value = parts.written_value = trim(line, {parts.equals_sign + 1, line.size()});
  if (!value.empty() && is_quote(line[value.begin])) {
    parts.quote = line[value.begin];
    const std::size_t closer = line.find(parts.quote, value.begin + 1);
    parts.quote_is_open = closer == std::string_view::npos;
    value = {value.begin + 1, std::min(closer, line.size())};
    parts.after_quote = trim(line, {std::min(value.end + 1, line.size()), line.size()});
  }
  entry.variable = {entry.span, name, value};
  entry.assignment_parts = parts;
  return true;
}

void EntryReader::read_user_and_command(Entry& entry) const {
  Job& job = entry.job;
  job.span = entry.span;
  job.user.reset();
  Span rest{entry.job_layout.end, entry.span.end};
  if (kind_ == Kind::system && !entry.job_layout.end_is_uncertain) {
    const Span word = first_word(text_, rest);
    const Span next = first_word(text_, {word.end, rest.end});
    if (!word.empty() && !begins_command(account_in(word.of(text_), dialect_), next.of(text_))) {
      job.user = word;
      rest.begin = word.end;
    }
  }
  if (dialect_.command.reads_job_options) {
    JobLayout& layout = entry.job_layout;
    layout.options = read_job_options(text_, layout.words.front(), rest, dialect_);
    rest.begin = layout.options->span.end;
  }
  job.command = {skip_separators(text_, rest), rest.end};
}

}  // namespace cronlint
