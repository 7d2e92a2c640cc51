#include <algorithm>
#include <set>
#include <utility>

#include <fmt/core.h>
#include <fmt/format.h>

#include "core/phrase/conversion.hpp"
#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"
#include "linter/lsp/features.hpp"
#include "rules/engine/fixer.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint::lsp {
namespace {

class ActionList {
 public:
  ActionList(const Document& document, const Input& params)
      : document_(document),
        wanted_(member(member(params, "context"), "only")),
        range_(document.span(params.at("range"))),
        scan_(document.source(), document.settings()) {}

  Json collect() {
    bool has_schedule_comment = false;
    const std::vector<Diagnostic>& diagnostics = document_.diagnostics();
    auto diagnostic = diagnostics.begin();
    while (actions_.size() < most_actions && scan_.advance() &&
           scan_.entry.line.content.begin <= range_.end) {
      const Entry& entry = scan_.entry;
      const bool is_selected = entry.line.content.end >= range_.begin;
      std::set<std::string_view> offered;
      for (; diagnostic != diagnostics.end() && diagnostic->span.begin <= entry.line.content.end;
           ++diagnostic) {
        if (is_selected) {
          offer_remedies(*diagnostic, offered.insert(diagnostic->rule).second);
        }
      }
      if (entry.type == Entry::Type::job && !std::exchange(has_schedule_comment, false) &&
          is_selected) {
        offer_schedule_comment();
      } else if (entry.type == Entry::Type::comment) {
        has_schedule_comment =
            has_schedule_comment || labelled_text(scan_.text, entry.span, "schedule");
      }
    }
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
      action["isPreferred"] = fix.safety == Safety::safe;
    }
    actions_.push_back(std::move(action));
  }

  [[nodiscard]] Fix comment_at(std::size_t offset, std::string title,
                               std::string_view comment) const {
    const std::string_view ending = scan_.entry.line.ending.of(scan_.text);
    return replacement(std::move(title), Safety::unsafe, {offset, offset},
                       fmt::format("# {}{}", comment, ending.empty() ? "\n" : ending));
  }

  void offer_remedies(const Diagnostic& diagnostic, bool is_first_of_rule) {
    if (const Fix* fix = reportable_fix(diagnostic, document_.lines())) {
      offer("quickfix", *fix, &diagnostic);
    }
    if (!is_first_of_rule) {
      return;
    }
    if (diagnostic.span != Span{}) {
      offer("quickfix",
            comment_at(scan_.entry.line.content.begin,
                       fmt::format("disable {} for this line", diagnostic.rule),
                       "cronlint: disable-next-line=" + diagnostic.rule),
            &diagnostic);
    }
    if (diagnostic.span == Span{} || builtin_rules().find(diagnostic.rule)->scope == Scope::file) {
      offer("quickfix",
            comment_at(0, fmt::format("disable {} for this file", diagnostic.rule),
                       "cronlint: disable-file=" + diagnostic.rule),
            &diagnostic);
    }
  }

  void offer_schedule_comment() {
    const ScheduleAnalysis& schedule = scan_.schedule;
    if (const auto exact = schedule.is_sound() && schedule.reading.windows.empty()
                               ? phrase::exact_phrase(schedule.reading.timetable)
                               : std::nullopt) {
      offer("refactor", comment_at(scan_.entry.line.content.begin, "add a schedule comment",
                                   "schedule: " + phrase::to_string(*exact)));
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
    const auto fixed = fix_all(document_.source(), document_.settings(), Safety::safe);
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
  Scan scan_;
  Json actions_ = Json::array();
};

}  // namespace

Json code_actions(const Document& document, const Input& params) {
  return ActionList(document, params).collect();
}

}  // namespace cronlint::lsp
