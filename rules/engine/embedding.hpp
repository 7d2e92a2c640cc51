#pragma once

#include "core/text/diagnostic.hpp"

namespace cronlint {

/// What a source knows of crontab text that it has put together from some other kind of file.
struct Embedding {
  /// A fault that only the source can see. It is reported in the name of a rule.
  struct Fault {
    std::string_view rule;
    Span span;
    std::string message;
    Severity severity = Severity::error;
  };

  /// The text, with `opaque_byte` for what is filled in later.
  std::string masked;
  /// With the scope of a schedule, where that begins. Comment lines come before it.
  std::size_t schedule_begin = 0;
  /// Whose crontab it goes into, if that is known.
  std::string owner;
  /// What is said of the crontab as a whole points here.
  Span name;
  std::vector<Fault> faults;
};

}  // namespace cronlint
