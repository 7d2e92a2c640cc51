#pragma once

#include <cstdint>
#include <optional>

#include "core/text/diagnostic.hpp"
#include "rules/engine/daemon_review.hpp"
#include "rules/engine/fix_context.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {

enum class RuleAuthor : std::uint8_t { cronlint, other };

/// Decides whether a fix is safe. Every fix of every source passes through here, and a rule's
/// `Safety::safe` is only a proposal. A fix stays safe if all four conditions hold:
///
/// 1. The file is plainly a source of jobs, and lies inside the folder that was given.
/// 2. The fix is harmless on every daemon that the file may be for.
/// 3. The text that it changes has one plausible meaning.
/// 4. Nothing else depends on that text.
///
/// The library promises to take another author's word for conditions 2 and 3.
class FixReview {
 public:
  explicit FixReview(const Scan& scan);

  /// Reviews a fix for the entry that the scan is at, or for the whole file. A fix that would break
  /// a placeholder or the command is dropped.
  void review(std::optional<Fix>& fix, RuleAuthor author);

 private:
  bool is_safe(const Fix& fix, RuleAuthor author);
  bool may_change_file();
  [[nodiscard]] bool has_dependents(const Fix& fix) const;

  const Scan& scan_;
  const FixContext& context_;
  DaemonReview daemons_;
  /// Found out for the first fix that needs it.
  std::optional<bool> may_change_file_;
};

}  // namespace cronlint
