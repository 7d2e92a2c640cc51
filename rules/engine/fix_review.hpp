#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/text/diagnostic.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {

/// A built-in rule calls its fix safe if only one thing can have been meant. Whether it is also
/// harmless is decided here, for all rules alike.
class FixReview {
 public:
  explicit FixReview(const Scan& scan) : scan_(scan) {}

  /// Drops a fix of the scan's entry that would break its template or its command. Makes one unsafe
  /// that could change what works, alone or together with the line's earlier safe fixes.
  void review(std::optional<Fix>& fix);

 private:
  bool joins_earlier_fixes(const Fix& fix);

  const Scan& scan_;
  /// Of the last line that had any, in text order.
  std::vector<Edit> safe_edits_;
};

/// Whether each daemon that the file may be for takes the same from both forms of a line: the times
/// if it reads them as written, the command and its input if they run, and the variable.
bool keeps_what_works(const Scan& scan, std::string_view before, std::string_view after);

}  // namespace cronlint
