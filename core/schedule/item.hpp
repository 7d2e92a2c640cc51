#pragma once

#include <cstdint>
#include <optional>
#include <variant>

#include "core/text/span.hpp"

// The nodes of a field. Two nodes are equal if they mean the same, wherever and however they are
// written.
namespace cronlint {

enum class Spelling : std::uint8_t {
  digits,
  /// JAN, mon.
  name,
  /// A weekday written 7, outside a range. Its number is 0.
  seven,
  /// January.
  full_name,
  /// Other letters after a name: Tues, Sept.
  extended_name,
  /// Letters that begin with no name of this field.
  unknown_word,
  /// Not written, and rightly so: the ends of `*`.
  implied,
  /// Not written, though it should be: the end of `5-`.
  missing,
};

/// A number or a name. Numbers out of range stay as written, up to 999999999.
struct Value {
  int number = 0;
  Spelling spelling = Spelling::digits;
  Span span;

  friend bool operator==(const Value& left, const Value& right) {
    return left.number == right.number;
  }
};

enum class RangeForm : std::uint8_t {
  /// `1-5`
  closed,
  /// `*`
  wildcard,
  /// The `5` of `5/10`.
  open,
  /// Nothing, before `/10`.
  omitted,
};

struct Range {
  Value first;
  Value last;
  RangeForm form = RangeForm::closed;

  friend bool operator==(const Range& left, const Range& right) {
    return left.first == right.first && left.last == right.last;
  }
};

struct Step {
  Range range;
  Value size;

  friend bool operator==(const Step&, const Step&) = default;
};

/// `?`
struct Unspecified {
  friend bool operator==(Unspecified, Unspecified) = default;
};

/// `L`, `L-3`, and with `workday`, `LW`.
struct Last {
  std::optional<Value> offset;
  bool workday = false;

  friend bool operator==(const Last&, const Last&) = default;
};

/// `5L`: the month's last Friday.
struct LastWeekday {
  Value weekday;

  friend bool operator==(const LastWeekday&, const LastWeekday&) = default;
};

/// `5#3`: the month's third Friday.
struct NthWeekday {
  Value weekday;
  Value nth;

  friend bool operator==(const NthWeekday&, const NthWeekday&) = default;
};

/// `15W`: the Monday to Friday nearest to the 15th.
struct NearestWeekday {
  Value day;

  friend bool operator==(const NearestWeekday&, const NearestWeekday&) = default;
};

/// `0~30`: one value, which the daemon picks when it loads the file.
struct Random {
  Range window;

  friend bool operator==(const Random&, const Random&) = default;
};

/// An item that holds a template's placeholder.
struct Opaque {
  friend bool operator==(Opaque, Opaque) = default;
};

/// An item that is empty, or of which nothing could be parsed.
struct Malformed {
  friend bool operator==(Malformed, Malformed) = default;
};

using Term = std::variant<Malformed, Value, Range, Step, Unspecified, Last, LastWeekday, NthWeekday,
                          NearestWeekday, Random, Opaque>;

/// What stands between two commas.
struct Item {
  Term term;
  Span span;
  /// The end of the item, from where it stops making sense. Daemons differ in what they do with it.
  Span stray;
  /// Written `W15` or `WL`, for `15W` or `LW`.
  bool transposed = false;

  template <typename Node>
  [[nodiscard]] const Node* as() const {
    return std::get_if<Node>(&term);
  }

  /// The range of a Range or a Step.
  [[nodiscard]] const Range* range() const {
    const auto* step = as<Step>();
    return step != nullptr ? &step->range : as<Range>();
  }

  friend bool operator==(const Item& left, const Item& right) { return left.term == right.term; }
};

}  // namespace cronlint
