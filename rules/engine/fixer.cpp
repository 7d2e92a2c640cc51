#include "rules/engine/fixer.hpp"

#include <algorithm>
#include <map>

namespace cronlint {
namespace {

/// Ends the work should two fixes ever undo each other.
constexpr int most_rounds = 50;

/// The edits of one round. A fix that touches an earlier one waits for the next round.
class Round {
 public:
  bool take(const Fix& fix) {
    const auto collides = [&](const Edit& edit) {
      const auto after = edits_.upper_bound(edit.span.end);
      return after != edits_.begin() && std::prev(after)->second->span.end >= edit.span.begin;
    };
    if (std::ranges::any_of(fix.edits, collides)) {
      return false;
    }
    for (const Edit& edit : fix.edits) {
      edits_.emplace(edit.span.begin, &edit);
    }
    reencodes_ = reencodes_ || fix.reencodes;
    return true;
  }

  [[nodiscard]] SourceText apply(const SourceText& source) const {
    std::vector<Edit> edits;
    edits.reserve(edits_.size());
    for (const auto& [begin, edit] : edits_) {
      edits.push_back(*edit);
    }
    std::string text = apply_edits(source.text, edits);
    return reencodes_ ? decode(std::move(text))
                      : SourceText{std::move(text), source.encoding, source.has_byte_order_mark};
  }

 private:
  std::multimap<std::size_t, const Edit*> edits_;
  bool reencodes_ = false;
};

}  // namespace

std::string apply_edits(std::string_view text, std::span<const Edit> edits) {
  std::string result;
  result.reserve(text.size());
  std::size_t copied = 0;
  for (const Edit& edit : edits) {
    result += Span{copied, edit.span.begin}.of(text);
    result += edit.replacement;
    copied = edit.span.end;
  }
  return result += text.substr(copied);
}

Result<Fixed, Refusal> fix_all(SourceText source, const Settings& settings, Safety boldest,
                               const Registry& registry) {
  Fixed fixed{std::move(source)};
  for (int rounds = 0;; ++rounds) {
    auto report = lint(fixed.source, settings, registry);
    if (!report) {
      return report.error();
    }
    Round round;
    std::size_t taken = 0;
    for (const Diagnostic& diagnostic : report->diagnostics) {
      taken += diagnostic.fix && diagnostic.fix->safety <= boldest && round.take(*diagnostic.fix)
                   ? 1U
                   : 0U;
    }
    if (taken == 0 || rounds == most_rounds) {
      fixed.report = std::move(*report);
      return fixed;
    }
    fixed.source = round.apply(fixed.source);
    fixed.count += taken;
  }
}

}  // namespace cronlint
