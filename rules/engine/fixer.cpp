#include "rules/engine/fixer.hpp"

#include <algorithm>

#include "core/text/edits.hpp"
#include "core/text/lines.hpp"
#include "rules/engine/engine.hpp"

namespace cronlint {
namespace {

/// Ends the work should two fixes ever undo each other.
constexpr int most_rounds = 50;
/// Bounds the memory of a round.
constexpr std::size_t most_edits_per_round = 1'000'000;
constexpr std::size_t most_told_changes = 50;

/// The edits of one round. A fix that touches an earlier one waits for the next round.
class Round {
 public:
  Round(const SourceText& source, std::vector<Change>& changes)
      : source_(source), changes_(changes), touched_(source.text.size() + 1) {}

  void offer(const Fix& fix) {
    const auto collides = [&](const Edit& edit) {
      return edit.span.end >= touched_.size() || edit.span.begin > edit.span.end ||
             std::find(at(edit.span.begin), at(edit.span.end + 1), true) != at(edit.span.end + 1);
    };
    if (std::ranges::any_of(fix.edits, collides)) {
      return;
    }
    for (const Edit& edit : fix.edits) {
      std::fill(at(edit.span.begin), at(edit.span.end + 1), true);
      edits_.push_back(edit);
    }
    if (changes_.size() < most_told_changes) {
      if (!lines_) {
        lines_.emplace(source_.text);
      }
      changes_.push_back(
          {fix.edits.empty() ? 1 : lines_->line_of(fix.edits.front().span.begin), fix.title});
    }
    reencodes_ = reencodes_ || fix.reencodes;
    ++count_;
  }

  [[nodiscard]] bool has_room() const { return edits_.size() < most_edits_per_round; }
  [[nodiscard]] std::size_t count() const { return count_; }

  [[nodiscard]] SourceText apply() {
    std::ranges::stable_sort(edits_, {}, [](const Edit& edit) { return edit.span.begin; });
    std::string text = apply_edits(source_.text, {0, source_.text.size()}, edits_);
    return reencodes_ ? decode(std::move(text))
                      : SourceText{std::move(text), source_.encoding, source_.has_byte_order_mark};
  }

 private:
  std::vector<bool>::iterator at(std::size_t offset) {
    return touched_.begin() + static_cast<std::ptrdiff_t>(offset);
  }

  const SourceText& source_;
  std::vector<Change>& changes_;
  std::optional<LineIndex> lines_;
  std::vector<bool> touched_;
  std::vector<Edit> edits_;
  bool reencodes_ = false;
  std::size_t count_ = 0;
};

}  // namespace

Result<Fixed, Refusal> fix_all(
    SourceText source, Safety boldest,
    const std::function<Result<Report, Refusal>(const SourceText&, const FixSink&)>& check) {
  Fixed fixed{std::move(source)};
  for (int rounds = 0;; ++rounds) {
    Round round(fixed.source, fixed.changes);
    auto report = check(fixed.source, [&](const Fix& fix) {
      if (fix.safety <= boldest) {
        round.offer(fix);
      }
      return round.has_room();
    });
    if (!report) {
      return report.error();
    }
    if (round.count() == 0 || rounds == most_rounds) {
      fixed.report = std::move(*report);
      fixed.changes.resize(std::min(fixed.changes.size(), fixed.count));
      std::ranges::stable_sort(fixed.changes, {}, &Change::line);
      return fixed;
    }
    fixed.source = round.apply();
    fixed.count += round.count();
  }
}

}  // namespace cronlint
