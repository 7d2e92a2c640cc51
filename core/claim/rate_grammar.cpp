#include "core/claim/grammar.hpp"

namespace cronlint::claim {

namespace {

/// "hour", "20 min", "other day", "half an hour", "morning", in minutes.
std::optional<int> read_period(Cursor& words) {
  if (words.is("half quarter")) {
    const int parts = words.is("half") ? 2 : 4;
    words.take();
    Cursor ahead = words;
    ahead.accept("- of");
    ahead.accept("an");
    if (!ahead.accept_unit(hour)) {
      return parts == 4 ? std::optional{3 * month} : std::nullopt;
    }
    words = ahead;
    return hour / parts;
  }
  if (words.is("second") && !words.next().is(Sense::unit) && !words.next().is(Sense::weekday)) {
    words.take();
    return 0;
  }
  words.accept("single full");
  const int length = words.accept("other")                                 ? 2
                     : words.is(Sense::number) || words.is(Sense::ordinal) ? words.take()
                                                                           : 1;
  if (!Bounds{1, day}.contains(length)) {
    return std::nullopt;
  }
  // These two are left for the parts that know more of them.
  if (words.is(Sense::part_of_day) || words.is("midnight noon")) {
    return length * day;
  }
  if (words.is(Sense::weekday) && length > 1) {
    return length * week;
  }
  if (length > 1) {
    words.accept("-");
  }
  const auto unit = words.accept("day-of-month") ? day : words.accept(Sense::unit);
  if (unit == 0) {
    return length % 60 == 0 ? length / 60 : 0;
  }
  return unit ? std::optional{length * *unit} : std::nullopt;
}

/// "twice", "3 times", "4x".
std::optional<int> read_count(Cursor& words) {
  if (words.is(Sense::number) && words.next().is("times x") &&
      Bounds{1, day}.contains(words.word().value)) {
    const int count = words.take();
    words.take();
    return count;
  }
  return words.accept(Sense::count);
}

}  // namespace

bool read_rate(Cursor& words, Claim& claim) {
  const auto count = read_count(words);
  const bool is_every = words.is("every each");
  Rate rate{count.value_or(1)};
  if (words.is(Sense::adverb)) {
    rate.spares_no_day = words.is("everyday");
    claim.is_at_night = claim.is_at_night || words.is("nightly");
    rate.period = words.take();
  } else if (words.accept(count ? "every each a an per /" : "every each")) {
    rate.spares_no_day = is_every && words.is("day");
    const auto period = read_period(words);
    if (!period) {
      return false;
    }
    rate.period = *period;
  } else {
    return false;
  }
  claim.rates.push_back(rate);
  return true;
}

}  // namespace cronlint::claim
