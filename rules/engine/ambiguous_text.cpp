#include "rules/engine/ambiguous_text.hpp"

#include <algorithm>
#include <array>

#include "core/crontab/template_tags.hpp"
#include "core/text/ascii.hpp"
#include "core/text/edits.hpp"
#include "rules/analysis/date_format.hpp"
#include "rules/engine/fix_reach.hpp"

namespace cronlint {
namespace {

bool touches(const Fix& fix, Span span) {
  return std::ranges::any_of(fix.edits, [&](const Edit& edit) {
    return edit.span.begin <= span.end && span.begin <= edit.span.end;
  });
}

/// In a file whose lines end in CR, the CR of `tr -d "<CR>"` may be meant.
bool has_return_inside_quotes(std::string_view text) {
  const LineSplitter lines(text);
  for (TextLine line = lines.line_from(0); !line.ending.empty();
       line = lines.line_from(line.ending.end)) {
    if (line.ending.of(text) == "\r" && ends_inside_quotes(trim(line.content.of(text)))) {
      return true;
    }
  }
  return false;
}

/// A `%` is plainly a date format in `date +%F`. In `--token "%TOKEN%"` it may be a placeholder.
bool changes_possible_placeholder(const Scan& scan, const Fix& fix) {
  std::vector<Span> formats;
  if (scan.entry().type == Entry::Type::job) {
    formats = find_date_formats(scan.command());
  }
  return std::ranges::any_of(fix.edits, [&](const Edit& edit) {
    const bool has_percent = contains(edit.span.of(scan.text), '%');
    const auto holds_edit = [&](Span format) { return format.contains(edit.span.begin); };
    return has_percent && std::ranges::none_of(formats, holds_edit);
  });
}

/// The tags of a line, and the delimiters on it that belong to no tag.
struct TemplateMarks {
  std::vector<std::string> tags;
  bool has_stray_delimiter = false;
};

TemplateMarks find_template_marks(std::string line) {
  TemplateMarks marks;
  const std::string whole = line;
  for (TagFinder finder(whole, {}); const auto tag = finder.next();) {
    if (tag->form != Tag::Form::dollar) {
      marks.tags.emplace_back(tag->span.of(whole));
      line.replace(tag->span.begin, tag->span.size(), tag->span.size(), '_');
    }
  }
  constexpr WordList delimiters = "{{ }} {% %} {# #} <% %> [% %] %{";
  delimiters.for_each([&](std::string_view delimiter) {
    marks.has_stray_delimiter = marks.has_stray_delimiter || contains(line, delimiter);
  });
  return marks;
}

/// What looks like a tag may be one, though nothing else in the file says so. A stray delimiter may
/// belong to a tag that spans lines, and whether it does depends on how its line begins.
bool may_change_template(const Scan& scan, const Fix& fix) {
  const Span line = scan.entry().line.content;
  const std::string_view written = line.of(scan.source.text);
  const bool has_tag_across_lines = contains(written, '\n') && !contains(line.of(scan.text), '\n');
  const TemplateMarks before = find_template_marks(std::string(written));
  const TemplateMarks after = find_template_marks(apply_edits(scan.source.text, line, fix.edits));
  return has_tag_across_lines || before.has_stray_delimiter || after.has_stray_delimiter ||
         before.tags != after.tags;
}

/// A second byte-order mark goes with the first, and a tag may then begin the first line.
bool may_uncover_tag(std::string_view text) {
  const std::string_view first_line = LineSplitter(text).line_from(0).content.of(text);
  return first_line.starts_with("\xEF\xBB\xBF") &&
         find_template_marks(std::string(first_line)).has_stray_delimiter;
}

/// Among too many fields, or after a placeholder that may be several, nobody knows which field a
/// word is.
bool changes_unknown_field(const Scan& scan, const Fix& fix) {
  const JobLayout& layout = scan.entry().job_layout;
  const bool are_fields_unknown =
      layout.form == JobLayout::Form::opaque || layout.form == JobLayout::Form::too_many_fields;
  return scan.entry().type == Entry::Type::job && are_fields_unknown &&
         fix.edits.front().span.begin < layout.end;
}

/// `0/10` as a minute is every ten minutes. But `5/2` as a weekday may mean every other Friday, and
/// `0/90`, which selects one value, every ninety minutes.
bool is_doubtful_step(std::string_view text, const Item& item, FieldKind kind) {
  const std::string_view written = item.span.of(text);
  const bool has_step = written.find_first_of("/\\") != std::string_view::npos;
  const bool has_range = written.starts_with('*') || contains(written, '-');
  if (!has_step || has_range) {
    return false;
  }
  if (kind == FieldKind::day_of_week) {
    return true;
  }
  return item.as<Step>() != nullptr && select(item, kind).values.size() <= 1;
}

bool changes_doubtful_step(const Scan& scan, const Fix& fix) {
  if (scan.entry().type != Entry::Type::job) {
    return false;
  }
  for (const Field& field : scan.entry().job.schedule.fields()) {
    for (const Item& item : field.items) {
      if (touches(fix, item.span) && is_doubtful_step(scan.text, item, field.kind)) {
        return true;
      }
    }
  }
  return false;
}

constexpr std::array doubts_about_entry{changes_unknown_field, changes_doubtful_step,
                                        changes_possible_placeholder, may_change_template};

}  // namespace

bool changes_ambiguous_text(const Scan& scan, const Fix& fix) {
  switch (reach_of(scan, fix)) {
    case FixReach::encoding:
      return may_uncover_tag(scan.source.text);
    case FixReach::line_endings:
      return has_return_inside_quotes(scan.source.text);
    case FixReach::entry:
      return scan.entry().line.content.size() > longest_reviewed_line ||
             std::ranges::any_of(doubts_about_entry, [&](auto doubt) { return doubt(scan, fix); });
    case FixReach::other:
      break;
  }
  return true;
}

}  // namespace cronlint
