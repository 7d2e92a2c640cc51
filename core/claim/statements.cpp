#include "core/claim/statements.hpp"

#include <functional>

#include "core/claim/grammar.hpp"

namespace cronlint::claim {

namespace {

/// "7 days of logs" and "March" tell no time of running by themselves.
bool says_enough(const Claim& claim, bool is_introduced) {
  const auto long_rates = std::ranges::count_if(claim.rates, std::not_fn(&Rate::is_within_day));
  const bool is_heading = long_rates > 1 && claim.times.empty();
  const bool has_weekdays = claim.all_weekdays() != 0 && claim.all_weekdays() != whole_week;
  return !is_heading && (!claim.rates.empty() || !claim.times.empty() || has_weekdays ||
                         (is_introduced && (!claim.minutes.empty() || claim.has_dates())));
}

/// Past any article.
Cursor word_before(const Cursor& word) {
  return word.previous().is("the") ? word.previous().previous() : word.previous();
}

/// Reads a comment from left to right, keeping track of what the sentence so far is about.
class ProseReader {
 public:
  explicit ProseReader(std::string_view text) : words_(split_words(text)), cursor_(text, words_) {}

  std::vector<Statement> read() {
    std::vector<Statement> statements;
    while (!cursor_.is(Sense::end)) {
      const Cursor first = cursor_;
      if (auto claim = read_claim(cursor_)) {
        const bool is_firm = !is_hedged_ && !is_continued() && stands_as_claim(*claim, first);
        const Cursor lead = word_before(first);
        statements.push_back({std::move(*claim),
                              {(lead.is("at on") ? lead : first).word().span.begin,
                               cursor_.previous().word().span.end},
                              is_firm});
        begins_clause_ = false;
      } else {
        pass_word();
      }
    }
    return statements;
  }

 private:
  void pass_word() {
    if (ends_sentence()) {
      is_hedged_ = has_comma_ = false;
      begins_clause_ = true;
    } else if (cursor_.is(Sense::hedge)) {
      is_hedged_ = true;
    } else if (cursor_.is(Sense::verb)) {
      is_hedged_ = is_hedged_ ||
                   ((cursor_.previous().is(Sense::plain) || cursor_.previous().is(Sense::data)) &&
                    !cursor_.is("run"));
      begins_clause_ = !has_comma_;
    } else if (cursor_.is(Sense::line_end) || cursor_.is("- – : (")) {
      begins_clause_ = true;
    } else if (!cursor_.is(Sense::link) && !cursor_.is(Sense::subject)) {
      const char first = cursor_.written().front();
      const bool is_ornament = is_ascii(first) && !is_alphanumeric(first);
      begins_clause_ = begins_clause_ && is_ornament;
    }
    has_comma_ = has_comma_ || cursor_.is(",");
    cursor_.take();
  }

  [[nodiscard]] bool ends_sentence() const {
    const Cursor next = cursor_.next();
    return cursor_.is(Sense::sentence_end) ||
           (cursor_.is(Sense::line_end) &&
            (is_upper(byte_at(next.written(), 0)) || next.is("run runs trigger")));
  }

  /// What follows changes the meaning: "every hour and a half", "Sunday = 0", "at 2:00 or so".
  [[nodiscard]] bool is_continued() const {
    return cursor_.is(Sense::number) || cursor_.is("= or is ago was would could might") ||
           Cursor(cursor_).accept_all({"and", "a", "half"});
  }

  [[nodiscard]] bool stands_as_claim(const Claim& claim, const Cursor& first) const {
    Cursor before = word_before(first);
    before = before.is(Sense::line_end) ? before.previous() : before;
    const bool has_lead = !first.is_first();
    const bool is_introduced = has_lead && before.is("at @ on");
    if (!says_enough(claim, is_introduced) || (has_lead && before.is("for of from to ="))) {
      return false;
    }
    // "Tidies up, and reports on Fridays" is about one of the job's steps.
    if (has_comma_ && !begins_clause_ && claim.rates.empty() && claim.times.empty()) {
      return false;
    }
    if (is_introduced || first.is("every each") || first.is(Sense::count) ||
        first.next().is("times x")) {
      return true;
    }
    // One word before a noun names the job ("Weekly vacuum"), but after a verb its data ("compute
    // monthly totals").
    const bool is_one_word = first.next() == cursor_;
    const bool precedes_noun = cursor_.is(Sense::plain) || cursor_.is(Sense::data) ||
                               cursor_.is(Sense::subject) || cursor_.is(Sense::verb);
    if (first.is(Sense::adverb)) {
      return !is_one_word || !precedes_noun || (begins_clause_ && !cursor_.is(Sense::data));
    }
    const bool is_abbreviation = first.is(Sense::weekday) && first.written().size() <= 4;
    return is_one_word ? begins_clause_ && !is_abbreviation
                       : begins_clause_ || !claim.rates.empty() ||
                             (!claim.times.empty() && claim.has_days());
  }

  std::vector<Word> words_;
  Cursor cursor_;
  bool is_hedged_ = false;
  bool has_comma_ = false;
  bool begins_clause_ = true;
};

}  // namespace

std::vector<Statement> find_statements(std::string_view text) {
  return ProseReader(text).read();
}

}  // namespace cronlint::claim
