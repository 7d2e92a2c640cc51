#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/text/span.hpp"

namespace cronlint::claim {

/// What a word may do in a claim.
enum class Sense : std::uint8_t {
  /// Nothing that the grammar knows, such as "backup" or "/etc/cron.daily".
  plain,
  /// Stands between the parts of a claim: "at", "the", a comma.
  link,
  /// The grammar goes by its spelling.
  keyword,
  number,
  ordinal,
  /// "9:30", "01h15" and "noon". The value is a minute of the day, as for the next.
  clock,
  /// ":40"
  past_the_hour,
  /// The value is a set of weekdays.
  weekday,
  month_name,
  /// The value of these two is a length of time.
  unit,
  adverb,
  /// The value is the hour from which it puts a time after noon, if any.
  part_of_day,
  /// "twice"
  count,
  zone,
  /// What follows in the sentence is not about when this job runs: "after", "older", "not".
  hedge,
  /// A hedge, if its subject is something else: "the market closes".
  verb,
  /// What a comment calls its own job: "this", "it".
  subject,
  /// What a job may bring up to date far more often than its name says: daily "totals".
  data,
  sentence_end,
  line_end,
  end,
};

struct Word {
  Sense sense = Sense::end;
  int value = 0;
  Span span;
};

inline constexpr std::size_t longest_known_word = 16;

/// The words of a text, which may be several lines of a comment. The last is an `end`.
std::vector<Word> split_words(std::string_view text);

/// A quick look that rules out most comments: false only if the text has no word for a time, a day
/// or a length of time, and no number after "at".
bool may_tell_time(std::string_view text);

}  // namespace cronlint::claim
