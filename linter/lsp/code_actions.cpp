#include <algorithm>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "core/claim/everyday.hpp"
#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"
#include "linter/lsp/comment_places.hpp"
#include "linter/lsp/features.hpp"
#include "rules/engine/fixer.hpp"

namespace cronlint::lsp {
namespace {

class ActionList {
 public:
  ActionList(const Document& document, const Input& params)
      : document_(document),
        wanted_(member(member(params, "context"), "only")),
        range_(document.span(params.at("range"))) {}

  Json collect() {
    bool has_schedule_comment = false;
    document_.for_each_entry({0, range_.end}, [&](const FileEntry& found) {
      const Entry& entry = found.scan.entry();
      const bool is_selected = found.line().end >= range_.begin;
      if (is_selected) {
        offer_remedies(found);
      }
      if (entry.type == Entry::Type::job && !std::exchange(has_schedule_comment, false) &&
          is_selected) {
        offer_schedule_comment(found);
      } else if (entry.type == Entry::Type::comment) {
        has_schedule_comment =
            has_schedule_comment || labelled_text(found.scan.text, entry.span, "schedule");
      }
      return actions_.size() < most_actions;
    });
    offer_fix_all();
    return std::move(actions_);
  }

 private:
  static constexpr std::size_t most_actions = 200;

  [[nodiscard]] bool is_wanted(const std::string& kind) const {
    return !wanted_.is_array() ||
           std::any_of(wanted_.begin(), wanted_.end(), [&](const Input& only) {
             return (kind + ".").starts_with(only.get<std::string>() + ".");
           });
  }

  void offer(const std::string& kind, const Fix& fix, const Diagnostic* diagnostic = nullptr) {
    if (!is_wanted(kind)) {
      return;
    }
    Json action{{"title", to_upper(fix.title.front()) + fix.title.substr(1)},
                {"kind", kind},
                {"edit", document_.workspace_edit(fix)}};
    if (diagnostic != nullptr) {
      action["diagnostics"].push_back(to_lsp(document_, *diagnostic));
      if (document_.client().takes_preferred_actions) {
        action["isPreferred"] = fix.safety == Safety::safe;
      }
    }
    actions_.push_back(std::move(action));
  }

  /// Above the line that begins at `offset`, and indented as that is.
  [[nodiscard]] Fix comment_at(std::size_t offset, std::string title,
                               std::string_view comment) const {
    const std::string_view text = document_.source().text;
    const TextLine line = LineSplitter(text).line_from(offset);
    const std::string_view indent = Span{offset, skip(text, offset, is_blank)}.of(text);
    return replacement(std::move(title), Safety::unsafe, {offset, offset},
                       fmt::format("{}# {}{}", indent, comment,
                                   line.ending.empty() ? "\n" : line.ending.of(text)));
  }

  [[nodiscard]] bool can_comment_at(std::size_t offset) const {
    return can_take_comment(document_.source().text, offset);
  }

  void offer_remedies(const FileEntry& found) {
    const std::vector<Diagnostic>& diagnostics = document_.diagnostics();
    const Span line = found.line();
    std::set<std::string_view> silenced;
    for (auto diagnostic = std::ranges::lower_bound(
             diagnostics, line.begin, {}, [](const Diagnostic& each) { return each.span.begin; });
         diagnostic != diagnostics.end() && diagnostic->span.begin <= line.end; ++diagnostic) {
      if (const Fix* fix = reportable_fix(*diagnostic, document_.lines())) {
        Fix labelled = *fix;
        labelled.title += fix->safety == Safety::safe ? "" : " (unsafe)";
        offer("quickfix", labelled, &*diagnostic);
      }
      if (silenced.insert(diagnostic->rule).second) {
        offer_directives(found, *diagnostic);
      }
    }
  }

  void offer_directives(const FileEntry& found, const Diagnostic& diagnostic) {
    const std::string& rule = diagnostic.rule;
    if (diagnostic.span != Span{} && can_comment_at(found.comment_place())) {
      offer("quickfix",
            comment_at(found.comment_place(), fmt::format("disable {} for this line", rule),
                       "cronlint: disable-next-line=" + rule),
            &diagnostic);
    }

    // The directive holds for the whole file wherever it stands.
    const std::size_t top = end_of_leading_directives(document_.source().text);
    for (const std::size_t place : {top, found.comment_place()}) {
      if (can_comment_at(place)) {
        offer("quickfix",
              comment_at(place, fmt::format("disable {} for this file", rule),
                         "cronlint: disable-file=" + rule),
              &diagnostic);
        return;
      }
    }
  }

  void offer_schedule_comment(const FileEntry& found) {
    const ScheduleAnalysis& schedule = found.scan.schedule();
    if (!schedule.is_sound() || !schedule.reading.windows.empty()) {
      return;
    }
    const auto exact = claim::exact_words(schedule.reading.timetable);
    if (exact && can_comment_at(found.comment_place())) {
      offer("refactor",
            comment_at(found.comment_place(), "add a schedule comment", "schedule: " + *exact));
    }
  }

  /// As one edit, from the first line that changes to the last.
  void offer_fix_all() {
    const std::string kind = "source.fixAll.cronlint";
    const auto is_safe = [](const Diagnostic& diagnostic) {
      return diagnostic.fix && diagnostic.fix->safety == Safety::safe;
    };
    if (!is_wanted(kind) || std::ranges::none_of(document_.diagnostics(), is_safe)) {
      return;
    }
    const auto fixed = document_.checker().fix(document_.source(), Safety::safe);
    if (!fixed) {
      return;
    }
    const std::string_view before = document_.source().text;
    const std::string_view after = fixed->source.text;
    const std::size_t begin =
        before
            .substr(0, static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 -
                                                before.begin()))
            .rfind('\n') +
        1;
    const auto common = static_cast<std::size_t>(
        std::mismatch(before.rbegin(), before.rend() - static_cast<std::ptrdiff_t>(begin),
                      after.rbegin(), after.rend() - static_cast<std::ptrdiff_t>(begin))
            .first -
        before.rbegin());
    const std::size_t kept =
        before.size() - std::min(before.find('\n', before.size() - common), before.size() - 1) - 1;
    Fix fix = replacement("apply all safe fixes", Safety::safe, {begin, before.size() - kept},
                          std::string(Span{begin, after.size() - kept}.of(after)));
    fix.reencodes = fixed->source.encoding != document_.source().encoding;
    offer(kind, fix);
  }

  const Document& document_;
  const Input& wanted_;
  Span range_;

  Json actions_ = Json::array();
};

}  // namespace

Json code_actions(const Document& document, const Input& params) {
  return ActionList(document, params).collect();
}

}  // namespace cronlint::lsp
