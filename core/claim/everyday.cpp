#include "core/claim/everyday.hpp"

#include "core/claim/grammar.hpp"
#include "core/phrase/comparison.hpp"
#include "core/phrase/conversion.hpp"
#include "core/schedule/english.hpp"
#include "core/schedule/parse_cron.hpp"
#include "core/text/printable.hpp"

namespace cronlint::claim {

namespace {

using phrase::Error;
using phrase::Phrase;

/// An error has the place at which the reading stopped, or none if all was read.
Result<Phrase, Error> read_everyday(std::string_view text, const Timetable& like) {
  const std::vector<Word> words = split_words(text);
  Cursor cursor(text, words);
  while (cursor.accept("run runs at @ on the")) {
  }
  const auto claim = read_claim(cursor);
  const std::size_t end = claim ? cursor.previous().word().span.end : 0;
  cursor.accept(")");
  cursor.accept(".");
  const bool is_whole = claim && cursor.is(Sense::end);
  if (!is_whole && !(claim && is_one_of(lower_case(cursor.written()),
                                        {"except", "until", "starting", "during", "in"}))) {
    while (cursor.is(Sense::link) && !cursor.next().is(Sense::end)) {
      cursor.take();
    }
    return Error{Error::Kind::parse,
                 cursor.is(Sense::end)
                     ? "expected a schedule in words, got the end"
                     : "cannot read a schedule from " + quote(cursor.written()) + " on",
                 cursor.word().span,
                 "write it like 'every 5 minutes', 'daily at 3:30' or 'mondays at noon'"};
  }
  auto made = settle(*claim, like, trim(text.substr(0, end)));

  return !made || is_whole ? made : phrase::parse_clauses(text, end, std::move(*made));
}

}  // namespace

bool is_in_words(std::string_view text) {
  const std::vector<Word> words = split_words(text.substr(0, longest_phrase));
  Cursor cursor(text, words);
  const std::string_view start = trim(text);
  if (is_letter(byte_at(start, 0))) {
    return phrase::begins_like_phrase(text) || !contains(text, '*');
  }
  return is_digit(byte_at(start, 0)) && !contains(text, '*') && !parse_cron(text).schedule &&
         (cursor.is(Sense::clock) || cursor.is(Sense::ordinal) ||
          cursor.next().is("am pm times x minutes past"));
}

Result<Phrase, Error> read_phrase(std::string_view text, const Timetable* like) {
  auto hron = phrase::parse(text);
  constexpr std::size_t longest_read = 2000;
  if (hron || text.size() > longest_read) {
    return hron;
  }
  auto everyday = read_everyday(text, like != nullptr ? *like : timetable_of(Schedule{}));
  // The one that got further knows better what was meant.
  const auto reach = [&](const Error& error) {
    return error.span.value_or(Span{text.size() + 1}).begin;
  };
  const bool is_hron_meant = !everyday && phrase::begins_like_phrase(text) &&
                             reach(hron.error()) >= reach(everyday.error());
  return is_hron_meant ? hron : everyday;
}

std::optional<std::string> exact_words(const Timetable& timetable) {
  if (const auto hron = phrase::exact_phrase(timetable);
      hron && phrase::to_string(*hron).size() <= longest_phrase) {
    return phrase::to_string(*hron);
  }
  const std::string words = describe(timetable);
  const auto read = read_phrase(words);
  return words.size() <= longest_phrase && read && !phrase::first_difference(timetable, *read, {})
             ? std::optional{words}
             : std::nullopt;
}

}  // namespace cronlint::claim
