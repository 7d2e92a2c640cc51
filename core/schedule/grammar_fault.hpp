#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/schedule/schedule.hpp"
#include "core/text/diagnostic.hpp"

namespace cronlint {

enum class GrammarFaultKind : std::uint8_t {
  value_out_of_range,
  invalid_step,
  invalid_nth,
  invalid_syntax,
  unknown_name,
  reversed_range
};

/// The name of the rule that reports it.
std::string_view to_string(GrammarFaultKind kind);

/// Something that is wrong in the grammar itself, whatever a daemon makes of it.
struct GrammarFault {
  GrammarFaultKind kind = GrammarFaultKind::invalid_syntax;
  Span span;
  std::string message;
  std::optional<Fix> fix;
  /// What was probably meant. It reads best at the very end of a message.
  std::string suggestion;
};

/// Appends an item's faults, each at its own token. `sunday` is the number of the first weekday.
void find_faults(std::string_view text, const Field& field, const Item& item, int sunday,
                 std::vector<GrammarFault>& faults);

GrammarFault unknown_macro_fault(std::string_view text, Span span);

}  // namespace cronlint
