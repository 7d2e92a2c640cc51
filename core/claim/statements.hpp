#pragma once

#include "core/claim/claim.hpp"
#include "core/text/span.hpp"

namespace cronlint::claim {

/// A claim, where it stands in some prose.
struct Statement {
  Claim claim;
  Span span;
  /// It is surely about when the job runs. Any other can only speak in the job's favour.
  bool is_firm = false;
};

/// `text` may be several lines of a comment, with their `#`.
std::vector<Statement> find_statements(std::string_view text);

}  // namespace cronlint::claim
