#include "rules/engine/fix_review.hpp"

#include <algorithm>
#include <utility>

#include "core/crontab/template_tags.hpp"
#include "core/crontab/words.hpp"
#include "core/text/ascii.hpp"
#include "core/text/edits.hpp"
#include "rules/analysis/assignment.hpp"
#include "rules/engine/loaded_line.hpp"

namespace cronlint {
namespace {

/// Each fix takes several readings of its line.
constexpr std::size_t longest_reviewed_line = 16'384;

/// Where the daemon leaves `%` to the shell, that takes a bare one and `\%` for the same.
bool is_same_command(const LoadedLine& before, const LoadedLine& after, const Dialect& daemon) {
  if (after.command() == nullptr) {
    return false;
  }
  if (daemon.command.percent_ends_command) {
    return before.written_command() == after.written_command();
  }
  const JobScript& old = before.command()->own();
  std::string_view rest = after.command()->own().text;
  for (std::size_t offset = 0; offset < old.text.size(); ++offset) {
    if (rest.starts_with("\\%") && std::ranges::binary_search(old.syntax.bare_percents, offset)) {
      rest.remove_prefix(1);
    }
    if (!rest.starts_with(old.text[offset])) {
      return false;
    }
    rest.remove_prefix(1);
  }
  return rest.empty();
}

bool keeps_what_works_on(const Dialect& daemon, Kind kind, std::string_view old_line,
                         std::string_view new_line) {
  const LoadedLine before(old_line, daemon, kind);
  const LoadedLine after(new_line, daemon, kind);
  if (before.variable_cost() == Cost::file) {
    return true;
  }
  // The daemon may have put up with the line for the very fault that is mended.
  if (after.costs_file() && !before.costs_file()) {
    return false;
  }
  const auto [name, value] = before.variable();
  const bool mends_value =
      name == after.variable().first && find_unusable_value(name, value, daemon);
  const bool only_misread_times_change =
      before.times() == nullptr && trim(new_line).ends_with(before.written_command());
  return (before.times() == nullptr ||
          (after.times() != nullptr && *before.times() == *after.times())) &&
         (before.command() == nullptr || only_misread_times_change ||
          is_same_command(before, after, daemon)) &&
         (before.variable() == after.variable() || mends_value) &&
         after.variable_cost() != Cost::file;
}

/// Such a file is not for a daemon without one.
bool surely_has_user_column(const Scan& scan) {
  if (scan.kind != Kind::system || scan.entry().type != Entry::Type::job) {
    return scan.kind == Kind::system && !scan.is_kind_guessed;
  }
  const auto& user = scan.entry().job.user;
  return user && (!scan.is_kind_guessed || familiarity(user->of(scan.text)) == Familiarity::user);
}

/// A daemon that joins lines takes this one for more of the one above.
bool may_continue_line_above(const Scan& scan) {
  const std::string_view above = scan.text.substr(0, scan.entry().line.content.begin);
  return (above.ends_with("\\\n") || above.ends_with("\\\r\n")) && may_join_lines(scan.dialect);
}

/// Among too many fields, or after a placeholder that may be several, nobody knows which field a
/// word is.
bool touches_unknown_field(const Scan& scan, const Fix& fix) {
  const JobLayout& layout = scan.entry().job_layout;
  return scan.entry().type == Entry::Type::job &&
         (layout.form == JobLayout::Form::opaque ||
          layout.form == JobLayout::Form::too_many_fields) &&
         fix.edits.front().span.begin < layout.end;
}

bool touches_placeholder(const Scan& scan, const Edit& edit) {
  return edit.span.of(scan.text) != edit.span.of(scan.source.text);
}

/// What looks like a tag may be one, though nothing else in the file says so.
bool touches_possible_tag(const Scan& scan, const Fix& fix) {
  const Span line = scan.entry().line.content;
  auto edit = fix.edits.begin();
  for (TagFinder finder(line.of(scan.text), {}); const auto tag = finder.next();) {
    while (edit != fix.edits.end() && edit->span.end <= line.begin + tag->span.begin) {
      ++edit;
    }
    if (tag->form != Tag::Form::dollar && edit != fix.edits.end() &&
        edit->span.begin < line.begin + tag->span.end) {
      return true;
    }
  }
  return false;
}

/// Whether a tag may span lines depends on how the first of them begins.
bool has_tag_across_lines(const Scan& scan) {
  const Span line = scan.entry().line.content;
  return contains(line.of(scan.source.text), '\n') && !contains(line.of(scan.text), '\n');
}

bool breaks_command(const Scan& scan, const Fix& fix, std::string_view after) {
  return scan.entry().type == Entry::Type::job &&
         fix.edits.back().span.end > scan.entry().job.command.begin &&
         !scan.command().has_syntax_error() && scan.environment.shell().is_bourne &&
         LoadedLine(after, scan.dialect, scan.kind).has_shell_error();
}

}  // namespace

bool keeps_what_works(const Scan& scan, std::string_view before, std::string_view after) {
  const bool needs_user_column = surely_has_user_column(scan);
  return std::ranges::all_of(daemons_behind(scan.dialect), [&](const Dialect* daemon) {
    return (needs_user_column && !daemon->file.user_column) ||
           keeps_what_works_on(*daemon, scan.kind, before, after);
  });
}

void FixReview::review(std::optional<Fix>& fix) {
  const Span line = scan_.entry().line.content;
  // A fix of the whole file is its rule's to judge.
  if (fix->edits.empty() || line.empty() || scan_.entry().job_layout.stands_alone ||
      fix->edits.front().span.begin < line.begin || fix->edits.back().span.end > line.end) {
    return;
  }
  if (std::ranges::any_of(fix->edits,
                          [&](const Edit& edit) { return touches_placeholder(scan_, edit); })) {
    fix.reset();
    return;
  }
  if (line.size() > longest_reviewed_line || may_continue_line_above(scan_) ||
      has_tag_across_lines(scan_)) {
    fix->safety = Safety::unsafe;
    return;
  }
  const std::string after = apply_edits(scan_.text, line, fix->edits);
  if (breaks_command(scan_, *fix, after)) {
    fix.reset();
  } else if (fix->safety == Safety::safe &&
             (touches_possible_tag(scan_, *fix) || touches_unknown_field(scan_, *fix) ||
              !keeps_what_works(scan_, line.of(scan_.text), after) || !joins_earlier_fixes(*fix))) {
    fix->safety = Safety::unsafe;
  }
}

bool FixReview::joins_earlier_fixes(const Fix& fix) {
  const Span line = scan_.entry().line.content;
  if (safe_edits_.empty() || safe_edits_.front().span.begin < line.begin) {
    safe_edits_ = fix.edits;
    return true;
  }
  const auto touches_earlier = [&](const Edit& edit) {
    return std::ranges::any_of(safe_edits_, [&](const Edit& earlier) {
      return edit.span.begin <= earlier.span.end && earlier.span.begin <= edit.span.end;
    });
  };
  // Such a fix waits for the fixer's next round, and is reviewed again there.
  if (std::ranges::any_of(fix.edits, touches_earlier)) {
    return true;
  }
  std::vector<Edit> all;
  std::ranges::merge(
      safe_edits_, fix.edits, std::back_inserter(all),
      [](const Edit& left, const Edit& right) { return left.span.begin < right.span.begin; });
  if (!keeps_what_works(scan_, line.of(scan_.text), apply_edits(scan_.text, line, all))) {
    return false;
  }
  safe_edits_ = std::move(all);
  return true;
}

}  // namespace cronlint
