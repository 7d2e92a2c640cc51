#include "rules/engine/fix_review.hpp"

#include <algorithm>

#include "core/text/edits.hpp"
#include "rules/engine/ambiguous_text.hpp"
#include "rules/engine/loaded_line.hpp"

namespace cronlint {
namespace {

const FixContext& context_of(const Settings& settings) {
  static const FixContext plain_crontab;
  if (settings.fix_context == nullptr) {
    return plain_crontab;
  }
  return *settings.fix_context;
}

bool touches_placeholder(const Scan& scan, const Fix& fix) {
  return std::ranges::any_of(fix.edits, [&](const Edit& edit) {
    return edit.span.of(scan.text) != edit.span.of(scan.source.text);
  });
}

/// Whether the shell could parse the job's command before the fix, and cannot after it.
bool breaks_command(const Scan& scan, const Fix& fix) {
  const Entry& entry = scan.entry();
  const bool edits_command =
      entry.type == Entry::Type::job && fix.edits.back().span.end > entry.job.command.begin;
  if (!edits_command || entry.line.content.size() > longest_reviewed_line) {
    return false;
  }
  if (scan.command().has_syntax_error() || !scan.environment.shell().is_bourne) {
    return false;
  }
  const std::string fixed = apply_edits(scan.text, entry.line.content, fix.edits);
  return LoadedLine(fixed, scan.dialect, scan.kind).has_shell_error();
}

}  // namespace

FixReview::FixReview(const Scan& scan)
    : scan_(scan), context_(context_of(scan.settings)), daemons_(scan) {}

void FixReview::review(std::optional<Fix>& fix, RuleAuthor author) {
  const bool is_own_line_fix =
      author == RuleAuthor::cronlint && reach_of(scan_, *fix) == FixReach::entry;
  if (is_own_line_fix && (touches_placeholder(scan_, *fix) || breaks_command(scan_, *fix))) {
    fix.reset();
  } else if (fix->safety == Safety::safe && !is_safe(*fix, author)) {
    fix->safety = Safety::unsafe;
  }
}

bool FixReview::is_safe(const Fix& fix, RuleAuthor author) {
  if (!may_change_file() || has_dependents(fix)) {
    return false;
  }
  if (author == RuleAuthor::other) {
    return true;
  }
  // The daemons are asked last, because they remember each fix that they accept.
  return !changes_ambiguous_text(scan_, fix) && daemons_.accept(fix);
}

bool FixReview::may_change_file() {
  if (!may_change_file_) {
    may_change_file_ = !context_.lies_outside_given_folder && context_.is_plainly_source();
  }
  return *may_change_file_;
}

bool FixReview::has_dependents(const Fix& fix) const {
  if (context_.is_test_data || context_.is_edited_by_command()) {
    return true;
  }
  return std::ranges::any_of(
      fix.edits, [&](const Edit& edit) { return context_.is_used_elsewhere(edit.span); });
}

}  // namespace cronlint
